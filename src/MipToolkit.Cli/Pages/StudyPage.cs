using MipToolkit.Cli.Printing;
using MipToolkit.Files.Reports;
using MipToolkit.Problems.Planning;
using MipToolkit.Problems.Studying;

namespace MipToolkit.Cli.Pages;

/// <summary>A study as a web page.</summary>
internal static class StudyPage
{
    private const string ChartNote = "The chart shows the best plans found. The tables say which of them are proved.";

    public static ReportPage Of(Study study)
    {
        var given = new StudyRow("", study.Given);
        var tone = study.Cases.Any(one => one.Failure is not null) || study.Cases.All(IsInfeasible) ? Tone.Bad
            : study.Cases.All(one => one.IsSettled) ? Tone.Good
            : study.Cases.Any(one => one.Plan is not null) ? Tone.Neutral
            : Tone.Open;
        var page = new ReportPage(study.Given.Instance.Name, "What-if study").Verdict(
            tone,
            StudyReport.Proved(study),
            StudyReport.Caveats(study),
            ("Least cost as given", IsInfeasible(study.Given) ? "infeasible" : StudyReport.Range(study.Given.Optimum)),
            ("Per unit of amount", StudyReport.Range(given.CostPerUnit)));
        foreach (var table in study.Tables)
        {
            if (table == study.Tables.FirstOrDefault(other => other.Question == Question.Growth))
            {
                page.Section("Cost per unit as the network grows", GrowthChart(study));
            }

            page.Section(
                table.Title,
                table.Question == Question.Sweep ? AmountChart(table) : Html.Empty,
                Blocks.Table(StudyReport.Columns(table, int.MaxValue), table.Rows),
                Html.Join(StudyReport.Notes(table).Prepend(Explain(table.Question)).Select(Blocks.Note)));
        }

        return page;
    }

    private static bool IsInfeasible(StudyCase solved) => solved.Status == PlanStatus.Infeasible;

    private static string Explain(Question question) => question switch
    {
        Question.Savings => "A site that goes alone is a depot for itself. A negative saving is a loss from taking part.",
        Question.Participation => "To take part is to be served, or to serve another site. Changes are from the first row.",
        Question.Growth => "A star marks a plan with other depots than the one above it.",
        _ => "Cost is that of the best plan found. Change is the optimum's, from the instance as given.",
    };

    private static Html GrowthChart(Study study) => Chart(
        "Sites",
        from table in study.Tables
        where table.Order is not null
        select Line($"{table.Order}".ToLowerInvariant(), table.Rows, row => row.Sites ?? 0));

    /// <summary>A line for each choice of the other factors that has several amounts.</summary>
    private static Html AmountChart(StudyTable table) => Chart(
        "Factor on the amounts",
        from row in table.Rows.OrderBy(row => row.Scaling!.Amounts)
        group row by row.Scaling! with { Amounts = 1 } into line
        where line.Count() > 1
        select Line(Sweep.Describe(line.Key) ?? "all else as given", line, row => row.Scaling!.Amounts));

    private static Series Line(string name, IEnumerable<StudyRow> rows, Func<StudyRow, double> across) =>
        new(name, [.. rows.Select(row => (across(row), (row.Case.Objective / row.Amount) ?? double.NaN))]);

    private static Html Chart(string across, IEnumerable<Series> lines) =>
        new LineChart(across, "Cost per unit", [.. lines]).ToHtml() is { IsEmpty: false } chart
            ? Html.Join(chart, Blocks.Note(ChartNote))
            : Html.Empty;
}
