namespace MipToolkit.Files.Campaigns;

/// <summary>How a method did. Runs that are still to be done are counted, but enter no other figure.</summary>
/// <param name="Set">The set of instances, or null for all.</param>
/// <param name="Method">The method's name.</param>
/// <param name="Rows">Its runs.</param>
internal sealed record MethodSummary(string? Set, string Method, IReadOnlyList<RunRow> Rows)
{
    /// <summary>Keeps the noise of very short runs from ruling the mean.</summary>
    public const double ShiftSeconds = 1;

    public int Pending => Rows.Count(row => !row.IsDone);

    public int Solved => Rows.Count(row => row.IsSolved);

    public int Plans => Done.Count(row => row.Objective is not null);

    public int Faults => Rows.Count(row => row.IsFailed || row.Contradiction is not null);

    public double? MeanGap => Done.Average(row => row.Gap);

    public double? WorstGap => Done.Max(row => row.Gap);

    public double? MeanTravelGap => Done.Average(row => row.TravelGap);

    public double? WorstTravelGap => Done.Max(row => row.TravelGap);

    public double? MeanAboveReference => Done.Average(row => row.AboveReference);

    public double? WorstAboveReference => Done.Max(row => row.AboveReference);

    /// <summary>The shifted geometric mean. A run without a proof counts as its time limit, so giving up does not pay.</summary>
    public double? MeanSeconds => Done.Any()
        ? Math.Exp(Done.Average(row => Math.Log(Charged(row) + ShiftSeconds))) - ShiftSeconds
        : null;

    public double? TotalSeconds => Done.Any() ? Done.Sum(row => row.Result?.Seconds) : null;

    public double? MostSeconds => Done.Max(row => row.Result?.Seconds);

    public double? MostMegabytes => Done.Max(row => row.Result?.Megabytes);

    private IEnumerable<RunRow> Done => Rows.Where(row => row.IsDone);

    private static double Charged(RunRow row) => row.IsSolved ? row.Result!.Seconds : row.Run.TimeLimit;
}
