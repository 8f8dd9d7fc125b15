using MipToolkit.Cli.Printing;
using MipToolkit.Files.Campaigns;
using MipToolkit.Files.Reports;

namespace MipToolkit.Cli.Pages;

/// <summary>A campaign as a web page.</summary>
internal static class CampaignPage
{
    public static ReportPage Of(CampaignSummary summary)
    {
        var tone = summary.Faults.Any() ? Tone.Bad
            : summary.Pending > 0 ? Tone.Open
            : summary.Rows.All(row => row.IsSolved) ? Tone.Good
            : Tone.Neutral;
        var times = new LineChart("Time over the fastest method's", "Runs solved, %", summary.TimeProfile())
        {
            IsStepped = true,
            IsLogarithmic = true,
        };
        var costs = new LineChart("Percent above the cheapest method's plan", "Runs, %", summary.CostProfile())
        {
            IsStepped = true,
        };
        return new ReportPage(summary.Name, "Campaign")
            .Verdict(tone, summary.Headline, summary.Faults.Concat(CampaignReport.Origin(summary)))
            .Section("Methods", HtmlReport.Of(report => CampaignReport.WriteMethods(report, summary)))
            .Section("Performance profile", Explained(times, "On the left, how often a method is fastest. On the right, solved."))
            .Section("Plans", Explained(costs, "On the left, how often a method has the cheapest plan."))
            .Section("Runs", HtmlReport.Of(report => CampaignReport.WriteRuns(report, summary)));
    }

    private static Html Explained(LineChart chart, string note) =>
        chart.ToHtml() is { IsEmpty: false } drawing ? Html.Join(drawing, Blocks.Note(note)) : Html.Empty;
}
