using MipToolkit.Problems.Planning;
using MipToolkit.Problems.Studying;
using Column = (string Heading, System.Func<MipToolkit.Problems.Studying.StudyRow, string?> Cell);

namespace MipToolkit.Cli.Printing;

/// <summary>The tables of a study, for people. The page shows the same cells as the terminal.</summary>
internal static class StudyReport
{
    private const int MostIds = 4;

    public static void Write(Report report, Study study)
    {
        foreach (var table in study.Tables)
        {
            report.Line(table.Title);
            report.Table(Columns(table, MostIds), table.Rows);
            report.Lines([.. Notes(table)]);
        }

        report.Lines([$"{Proved(study)}.", .. Caveats(study)]);
    }

    public static string Proved(Study study) => $"{study.Cases.Count(one => one.IsSettled)} of {study.Cases.Count} cases proved";

    public static IEnumerable<string> Caveats(Study study) => study.Cases.All(one => one.IsSettled) ? [] :
    [
        "Where a row or its reference is not proved, a figure is the range in which it must lie.",
        "A longer --time-limit, or fewer questions, narrows the ranges.",
    ];

    /// <summary>What rows have to say beyond their cells, each thing once.</summary>
    public static IEnumerable<string> Notes(StudyTable table) => table.Rows
        .Where(row => (row.Case.Failure ?? row.Case.Note) is not null)
        .DistinctBy(row => row.Case.Failure ?? row.Case.Note)
        .Select(row => $"{row.Label}: {row.Case.Failure ?? row.Case.Note}");

    /// <param name="table">Its question chooses the columns.</param>
    /// <param name="mostIds">How many sites a cell lists before it only counts them.</param>
    public static IEnumerable<Column> Columns(StudyTable table, int mostIds)
    {
        Column[] proof =
        [
            ("Status", Status),
            ("Gap", row => Display.Gap(row.Case.Gap, row.Case.Status == PlanStatus.Optimal) ?? "-"),
        ];
        Column[] start = [("Case", row => row.Label), ("Sites", row => Display.Number(row.Sites)), .. proof];
        Column cost = ("Cost", row => Display.Number(row.Case.Objective));
        Column[] change = [("Change", row => Range(row.Difference, signed: true)), ("In %", Percent)];
        Column[] perUnit = [("Per unit", row => Range(row.CostPerUnit)), ("Saved per unit", row => Range(row.SavingPerUnit))];
        Column depots = ("Depots", row => List(row.Depots, mostIds));
        return table.Question switch
        {
            Question.Savings =>
            [
                ("Site", row => row.Label),
                .. proof,
                ("Amount", row => Display.Number(row.Amount)),
                ("Alone", row => Display.Number(row.Alone) ?? "too much"),
                ("Share", row => Range(row.Share)),
                ("Saving", row => Range(row.Saving)),
                .. perUnit,
            ],
            Question.Growth => [.. start, cost, .. perUnit, ("Moved", row => row.AreDepotsChanged == true ? "*" : null), depots],
            Question.Sweep or Question.Dropouts => [.. start, cost, change[0], .. perUnit, depots],
            Question.Participation => [.. start, cost, .. change, depots, ("Going alone", row => List(row.LoneSites, mostIds))],
            _ => [.. start, cost, .. change, depots],
        };
    }

    /// <summary>A figure, or the ends of its range, rounded outwards so that the range stays true.</summary>
    public static string? Range(Interval? range, bool signed = false, int decimals = 4, string unit = "")
    {
        if (range is not var (low, high))
        {
            return null;
        }

        var scale = Math.Pow(10, decimals);
        var (from, to) = (Text(Math.Floor((low * scale) + 1e-6) / scale), Text(Math.Ceiling((high * scale) - 1e-6) / scale));
        return low == high ? Text(Math.Round(low, decimals)) : (double.IsFinite(low), double.IsFinite(high)) switch
        {
            (true, true) => $"{from} to {to}",
            (true, false) => $"at least {from}",
            (false, true) => $"at most {to}",
            _ => null,
        };

        string Text(double value) => $"{(signed && value > 0 ? "+" : "")}{Display.Number(value)}{unit}";
    }

    private static string? Percent(StudyRow row) =>
        Range(row.RelativeDifference?.Times(100), signed: true, decimals: 2, unit: "%");

    private static string Status(StudyRow row) => row.Case switch
    {
        { Failure: not null } => "failed",
        { Status: PlanStatus.Unknown, Elapsed.Ticks: 0, Note: null } => "not begun",
        var solved => solved.Status.ToString().ToLowerInvariant(),
    };

    private static string? List(IReadOnlyList<string>? ids, int most) =>
        ids is null or [] ? null
        : ids.Count <= most ? string.Join(", ", ids)
        : $"{string.Join(", ", ids.Take(most - 1))} and {ids.Count - most + 1} more";
}
