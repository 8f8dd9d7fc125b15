using System.Globalization;
using MipToolkit.Problems.Planning;
using MipToolkit.Routing;

namespace MipToolkit.Problems.CrossChecking;

/// <summary>The numbers in a verdict's sentence.</summary>
internal static class Figures
{
    // Keeps a difference that is round on paper from being rounded a step up.
    private const double Slack = 1e-6;

    private const int UsualDecimals = 4;
    private const int MostDecimals = 10;

    public static string Cost(double? value) => Rounded(value.GetValueOrDefault(), UsualDecimals);

    /// <summary>A true cost with enough digits to show where a claim departs from it.</summary>
    public static string CostBeside(ClaimedCost? claim, double cost) =>
        Rounded(cost, Math.Clamp(claim?.Decimals ?? 0, UsualDecimals, MostDecimals));

    public static string Rival(PlanningResult best) =>
        $"{(best.Status == PlanStatus.Optimal ? "an optimal" : "a")} plan that costs {Cost(best.Objective)}";

    /// <summary>Rounds up, so that "at most" stays true.</summary>
    public static string AtMost(double value, int decimals = UsualDecimals)
    {
        var scale = Math.Pow(10, decimals);
        return Cost(Math.Max(1, Math.Ceiling((value * scale) - Slack)) / scale);
    }

    private static string Rounded(double value, int decimals) =>
        (Math.Round(value, decimals) + 0).ToString("0." + new string('#', decimals), CultureInfo.InvariantCulture);
}
