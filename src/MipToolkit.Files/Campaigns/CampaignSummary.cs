using MipToolkit.Files.Reports;

namespace MipToolkit.Files.Campaigns;

/// <summary>A campaign as it stands.</summary>
internal sealed class CampaignSummary
{
    /// <summary>Shorter times cannot be told apart.</summary>
    private const double LeastSeconds = 0.01;

    public CampaignSummary(string name, IReadOnlyList<RunRow> rows)
    {
        (Name, Rows) = (name, Contradictions.Mark(rows));
        var sets = Rows.GroupBy(row => row.Set).ToArray();
        Methods = [.. sets.Where(_ => sets.Length > 1).SelectMany(set => ByMethod(set.Key, set)), .. ByMethod(null, Rows)];

        static IEnumerable<MethodSummary> ByMethod(string? set, IEnumerable<RunRow> rows) =>
            rows.GroupBy(row => row.Run.Method.Name, (method, runs) => new MethodSummary(set, method, [.. runs]));
    }

    public string Name { get; }

    public IReadOnlyList<RunRow> Rows { get; }

    /// <summary>Each method on each set, and then on all sets.</summary>
    public IReadOnlyList<MethodSummary> Methods { get; }

    public int Pending => Rows.Count(row => !row.IsDone);

    public IEnumerable<string> Machines => Rows.Select(row => row.Result?.Machine).OfType<string>().Distinct();

    public IEnumerable<string> Versions => Rows.Select(row => row.Result?.Version).OfType<string>().Distinct();

    /// <summary>A sentence for each contradiction and for each failed run.</summary>
    public IEnumerable<string> Faults => Rows
        .Where(row => row.Contradiction is not null)
        .Select(row => $"Contradiction: {row.Label}, {row.Contradiction}.")
        .Concat(Rows.Where(row => row.IsFailed).Select(row => $"Failure: {row.Label}: {row.Result?.Message}"));

    public string Headline => $"{Rows.Count - Pending} of {Figures.Count(Rows.Count, "run")} done, "
        + $"{Rows.Count(row => row.IsSolved)} solved, {Rows.Count(row => row.IsFailed)} failed, "
        + $"{Rows.Count(row => row.Contradiction is not null)} contradicted";

    /// <summary>
    /// The profile of Dolan and Moré (2002): the percentage of a method's runs that it solves within a factor of the
    /// fastest method's time.
    /// </summary>
    public IReadOnlyList<Series> TimeProfile() =>
        Profile(row => row.IsSolved ? Math.Max(LeastSeconds, row.Result!.Seconds) : null, (time, best) => time / best, 1, 2);

    /// <summary>The percentage of a method's runs whose plan is within so many percent of the cheapest method's.</summary>
    public IReadOnlyList<Series> CostProfile() => Profile(
        row => row.Contradiction is null ? row.Objective : null,
        (cost, best) => cost == best ? 0 : 100 * (cost - best) / Math.Abs(best),
        start: 0,
        leastEnd: 1);

    private Series[] Profile(Func<RunRow, double?> measure, Func<double, double, double> compare, double start, double leastEnd)
    {
        RunRow[] done = [.. Rows.Where(row => row.IsDone)];
        var rivals = done.ToLookup(row => (row.Run.Instance, row.Run.Seed), measure);
        var scores = done.ToLookup(row => row.Run.Method.Name, row => measure(row) is { } own
            ? compare(own, rivals[(row.Run.Instance, row.Run.Seed)].Min()!.Value)
            : double.PositiveInfinity);
        double[] finite = [.. scores.SelectMany(method => method).Where(double.IsFinite)];
        var end = finite.Append(leastEnd).Max();
        return finite.Length == 0 ? [] : [.. scores.Select(method => new Series(method.Key, [.. Steps([.. method])]))];

        IEnumerable<(double, double)> Steps(double[] own) =>
            from limit in own.Where(double.IsFinite).Append(start).Append(end).Distinct().Order()
            select (limit, 100.0 * own.Count(score => score <= limit) / own.Length);
    }
}
