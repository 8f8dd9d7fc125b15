using System.Globalization;
using MipToolkit.Files.Csv;
using MipToolkit.Files.Json;
using MipToolkit.Problems.Studying;

namespace MipToolkit.Files;

/// <summary>A study as JSON and as CSV. Both have the same fields.</summary>
internal static class StudyFile
{
    public static string ToJson(Study study, TimeSpan elapsed) => new JsonOutput
    {
        { "instance", study.Given.Instance.Name },
        { "seconds", JsonOutput.Seconds(elapsed) },
        { "rows", Rows(study) },
    }.ToString();

    /// <summary>One table, without the columns that are empty throughout.</summary>
    public static string ToCsv(Study study)
    {
        var rows = Rows(study).Select(row => row.Select(field => (field.Name, Text: Cell(field.Value))).ToArray()).ToArray();
        int[] used = [.. Enumerable.Range(0, rows[0].Length).Where(column => rows.Any(row => row[column].Text is not null))];
        return CsvRecords.Write(
            rows.Select(row => used.Select(column => row[column].Text)).Prepend(used.Select(column => rows[0][column].Name)));
    }

    private static IEnumerable<JsonOutput> Rows(Study study) =>
        study.Tables.SelectMany(table => table.Rows, (table, row) => new JsonOutput
        {
            { "question", Name<Question>(table.Question) },
            { "order", Name(table.Order) },
            { "label", row.Label },
            { "amounts", row.Scaling?.Amounts },
            { "revenues", row.Scaling?.Revenues },
            { "capacities", row.Scaling?.Capacities },
            { "travelCosts", row.Scaling?.TravelCosts },
            { "fixedCosts", row.Scaling?.FixedCosts },
            { "sites", row.Sites },
            { "status", row.Case.Status.ToString().ToLowerInvariant() },
            { "stoppedBy", Name(row.Case.StoppedBy) },
            { "objective", row.Case.Objective },
            { "bound", row.Case.Bound },
            { "gap", row.Case.Gap },
            { "travelGap", row.Case.TravelGap },
            { "amount", row.Amount },
            Figure("costPerUnit", row.CostPerUnit),
            Figure("difference", row.Difference),
            Figure("relativeDifference", row.RelativeDifference),
            { "alone", row.Alone },
            Figure("share", table.Question == Question.Savings ? row.Share : null),
            Figure("saving", row.Saving),
            Figure("savingPerUnit", row.SavingPerUnit),
            { "depots", row.Depots },
            { "loneSites", row.LoneSites },
            { "depotsChanged", row.AreDepotsChanged },
            { "seconds", JsonOutput.Seconds(row.Case.Elapsed) },
            { "note", row.Case.Failure ?? row.Case.Note },
        });

    /// <summary>The figure itself exists only where it is proved.</summary>
    private static JsonOutput Figure(string name, Interval? range) => new()
    {
        { name, range is { IsExact: true } ? range?.Low + 0 : null },
        { $"{name}Low", range?.Low + 0 },
        { $"{name}High", range?.High + 0 },
    };

    private static string? Name<T>(T? value)
        where T : struct, Enum => value?.ToString().ToLowerInvariant();

    private static string? Cell(object? value) => value switch
    {
        string text => CellText.Guard(text),
        IReadOnlyList<string> ids => ids.Count == 0 ? null : CellText.Guard(string.Join(", ", ids)),
        bool flag => flag ? "true" : "false",
        double number => double.IsFinite(number) ? number.ToString(CultureInfo.InvariantCulture) : null,
        int count => count.ToString(CultureInfo.InvariantCulture),
        _ => null,
    };
}
