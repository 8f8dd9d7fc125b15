using System.Globalization;
using MipToolkit.Files.Csv;
using MipToolkit.Files.Json;
using MipToolkit.Routing;

namespace MipToolkit.Files.Campaigns;

/// <summary>A campaign's summary as JSON and as CSV. Both have the same fields.</summary>
internal static class CampaignFile
{
    public static string ToJson(CampaignSummary summary) => new JsonOutput
    {
        { FormatVersion.Field, FormatVersion.Current },
        { "suite", summary.Name },
        { "versions", summary.Versions },
        { "machines", summary.Machines },
        { "methods", summary.Methods.Select(Write) },
        { "runs", summary.Rows.Select(Write) },
    }.ToString();

    /// <summary>A row for each run.</summary>
    public static string ToCsv(CampaignSummary summary) => CsvRecords.Write(summary.Rows
        .Select(row => Write(row).Select(field => Cell(field.Value)))
        .Prepend(Write(summary.Rows[0]).Select(field => field.Name)));

    private static JsonOutput Write(RunRow row) => new()
    {
        { "set", row.Set },
        { "instance", row.Run.Instance },
        { "method", row.Run.Method.Name },
        { "seed", row.Run.Seed },
        { "status", row.Status },
        { "objective", row.Objective },
        { "bound", row.Result?.Bound?.Value },
        { "gap", row.Gap },
        { "travelGap", row.TravelGap },
        { "distance", row.Result?.Distance },
        { "reference", row.Reference?.Cost },
        { "referenceStatus", row.Reference?.Status },
        { "aboveReference", row.AboveReference },
        { "seconds", row.Result?.Seconds },
        { "timeLimit", row.Run.TimeLimit },
        { "megabytes", row.Result?.Megabytes },
        { "message", row.Result?.Message },
        { "contradiction", row.Contradiction },
        { "id", row.Run.Id },
        ResultJson.Write(row.Result?.Proof),
    };

    private static JsonOutput Write(MethodSummary method) => new()
    {
        { "set", method.Set },
        { "method", method.Method },
        { "runs", method.Rows.Count },
        { "pending", method.Pending },
        { "solved", method.Solved },
        { "plans", method.Plans },
        { "faults", method.Faults },
        { "meanGap", method.MeanGap },
        { "worstGap", method.WorstGap },
        { "meanTravelGap", method.MeanTravelGap },
        { "worstTravelGap", method.WorstTravelGap },
        { "meanAboveReference", method.MeanAboveReference },
        { "worstAboveReference", method.WorstAboveReference },
        { "meanSeconds", method.MeanSeconds },
        { "totalSeconds", method.TotalSeconds },
        { "mostSeconds", method.MostSeconds },
        { "mostMegabytes", method.MostMegabytes },
    };

    private static string? Cell(object? value) => value switch
    {
        null => null,
        string text => CellText.Guard(text),
        ClaimedCost cost => JsonOutput.Digits(cost),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };
}
