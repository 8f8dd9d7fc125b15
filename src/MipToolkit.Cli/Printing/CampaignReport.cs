using System.Globalization;
using MipToolkit.Files.Campaigns;

namespace MipToolkit.Cli.Printing;

/// <summary>A campaign for people. The terminal, Markdown, LaTeX and the page all show these tables.</summary>
internal static class CampaignReport
{
    public static void Write(IReport report, CampaignSummary summary)
    {
        WriteRuns(report, summary);
        WriteMethods(report, summary);
        report.Lines([$"{summary.Name}: {summary.Headline}.", .. Origin(summary)]);
    }

    public static void WriteRuns(IReport report, CampaignSummary summary)
    {
        var (hasMethods, hasSeeds) = (Varies(row => row.Run.Method.Name), Varies(row => row.Run.Seed));
        report.Table<RunRow>(
            [
                ("Instance", row => row.Run.Instance),
                ("Method", row => hasMethods ? row.Run.Method.Name : null),
                ("Seed", row => hasSeeds ? Display.Number(row.Run.Seed) : null),
                ("Status", StatusOf),
                ("Plan", row => Display.Number(row.Objective)),
                ("Bound", row => Display.Number(row.Result?.Bound?.Value)),
                ("Gap", row => Percent(row.Gap)),
                ("Travel gap", row => Percent(row.TravelGap)),
                ("Reference", row => row.Reference is { } known ? known.Cost?.ToString() ?? known.Status : null),
                ("Above it", row => Percent(row.AboveReference)),
                ("Root bound", row => Display.Number(row.Result?.Proof?.RootBound)),
                ("Root s", row => Fixed(row.Result?.Proof?.RootTime?.TotalSeconds, "0.00")),
                ("Nodes", row => Display.Number(row.Result?.Proof?.Nodes)),
                ("Columns", row => Display.Number(row.Result?.Proof?.Columns)),
                ("Cuts", row => Display.Number(row.Result?.Proof?.Cuts)),
                ("Seconds", row => Fixed(row.Result?.Seconds, "0.00")),
                ("MB", row => Fixed(row.Result?.Megabytes, "0")),
            ],
            summary.Rows);

        bool Varies<T>(Func<RunRow, T> value) => summary.Rows.DistinctBy(value).Skip(1).Any();
    }

    public static void WriteMethods(IReport report, CampaignSummary summary)
    {
        report.Table<MethodSummary>(
            [
                ("Set", method => summary.Methods[0].Set is null ? null : method.Set ?? "All"),
                ("Method", method => method.Method),
                ("Runs", method => Display.Number(method.Rows.Count)),
                ("Solved", method => Display.Number(method.Solved)),
                ("Plans", method => Display.Number(method.Plans)),
                ("Faults", method => method.Faults > 0 ? Display.Number(method.Faults) : null),
                ("Pending", method => method.Pending > 0 ? Display.Number(method.Pending) : null),
                ("Gap", method => Spread(method.MeanGap, method.WorstGap)),
                ("Travel gap", method => Spread(method.MeanTravelGap, method.WorstTravelGap)),
                ("Above reference", method => Spread(method.MeanAboveReference, method.WorstAboveReference)),
                ("Mean s", method => Fixed(method.MeanSeconds, "0.00")),
                ("Most s", method => Fixed(method.MostSeconds, "0.00")),
                ("Total s", method => Fixed(method.TotalSeconds, "0.0")),
                ("Most MB", method => Fixed(method.MostMegabytes, "0")),
            ],
            summary.Methods);
        report.Lines(
        [
            "Solved is proved optimal or infeasible. Percentages are means, with the worst in brackets.",
            $"Mean s is geometric, shifted by {MethodSummary.ShiftSeconds} s, with the time limit for each unsolved run.",
        ]);
    }

    public static IEnumerable<string> Origin(CampaignSummary summary) => summary.Machines.Any()
        ? [$"MipToolkit {string.Join(" and ", summary.Versions)} on {string.Join("; ", summary.Machines)}."]
        : [];

    /// <summary>A line of progress.</summary>
    public static string Describe(RunRow row) => $"{row.Label}: {StatusOf(row)}"
        + (row.Objective is { } cost ? $" {Display.Number(cost)}" : "")
        + (row.Result is { } result ? $", {Fixed(result.Seconds, "0.00")} s" : "")
        + (row.Note is { } note ? $" ({note})" : "");

    private static string StatusOf(RunRow row) => row.Contradiction is null ? row.Status : "CONTRADICTED";

    private static string? Fixed(double? value, string format) => value?.ToString(format, CultureInfo.InvariantCulture);

    private static string? Percent(double? fraction) => Display.Gap(fraction, isOptimal: fraction == 0);

    private static string? Spread(double? mean, double? worst) => mean is null ? null : $"{Percent(mean)} ({Percent(worst)})";
}
