using System.Text.RegularExpressions;
using MipToolkit.Problems.Checking;

namespace MipToolkit.Files.Reports.Plans;

/// <summary>The sections that show a plan. A page has room for one plan.</summary>
internal static partial class PlanSections
{
    /// <summary>Adds those that have something to show. Without a plan, that is the map of the sites.</summary>
    /// <param name="page">The page.</param>
    /// <param name="view">The plan.</param>
    /// <param name="caption">Which plan this is, where the verdict does not say.</param>
    public static ReportPage Plan(this ReportPage page, PlanView view, string? caption = null)
    {
        var loads = new LoadTables(view);
        return page
            .Section("Costs", Costs(view.Check))
            .Section("Violations", Violations(view.Violations))
            .Section("Map", Blocks.Paragraph(caption), MapFigure.Of(view))
            .Section("Calendar", view.Plan is { } plan ? new CalendarTable(view, plan).ToHtml() : Html.Empty)
            .Section(view.Check is null ? "Routes" : "Routes and loads", loads.Routes())
            .Section("Depots", loads.Depots());
    }

    private static Html Costs(CheckResult? check) => check is null ? Html.Empty : Html.Join(
        Blocks.Bars("Part", "Cost", check.Costs.Select(part => (Words(part.Key), part.Value))),
        Blocks.Note(check.IsFeasible ? null : "The plan breaks rules, so these costs cover only what could be priced."));

    private static Html Violations(IReadOnlyList<Violation> violations) => violations.Count == 0 ? Html.Empty : Blocks.Grid(
        [Blocks.Heading("On the map"), Blocks.Heading("Rule"), Blocks.Heading("Violation")],
        violations.Select((violation, at) => Html.Of($"""
            <tr><th scope="row"><a class="flag" href="#fault{at + 1}" aria-label="Violation {at + 1} on the map">{at + 1}</a></th>
            {Blocks.WordCell(violation.Rule)}{Blocks.Cell(violation.Message)}</tr>
            """)));

    private static string Words(string key) =>
        char.ToUpperInvariant(key[0]) + Capital().Replace(key[1..], letter => $" {letter.Value.ToLowerInvariant()}");

    [GeneratedRegex("[A-Z]")]
    private static partial Regex Capital();
}
