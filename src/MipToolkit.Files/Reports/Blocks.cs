using System.Text.RegularExpressions;

namespace MipToolkit.Files.Reports;

/// <summary>What sections are made of, beside a <see cref="LineChart"/>. A block with nothing to show is empty.</summary>
internal static partial class Blocks
{
    public static Html Paragraph(string? text) => text is null ? Html.Empty : Html.Of($"<p>{text}</p>");

    /// <summary>Small print that explains the block before it.</summary>
    public static Html Note(string? text) => text is null ? Html.Empty : Html.Of($"""<p class="note">{text}</p>""");

    /// <summary>Labelled values, without those that do not exist.</summary>
    public static Html Facts(params IEnumerable<(string Label, string? Value)> facts)
    {
        var items = Html.Join(facts
            .Where(fact => fact.Value is not null)
            .Select(fact => Html.Of($"<div><dt>{fact.Label}</dt><dd>{fact.Value}</dd></div>")));
        return items.IsEmpty ? items : Html.Of($"<dl>{items}</dl>");
    }

    /// <summary>A row for each item, without the columns in which no item has a value. Figures are set flush right.</summary>
    public static Html Table<T>(IEnumerable<(string Heading, Func<T, string?> Cell)> columns, IReadOnlyCollection<T> items)
    {
        var used = columns
            .Select(column => (column.Heading, Cells: items.Select(column.Cell).ToArray()))
            .Where(column => column.Cells.Any(cell => cell is not null))
            .Select((column, at) => (column.Heading, column.Cells, IsFigure: at > 0 && column.Cells.All(IsFigure)))
            .ToArray();
        return used.Length == 0 ? Html.Empty : Grid(
            used.Select(column => column.IsFigure ? FigureHeading(column.Heading) : Heading(column.Heading)),
            Enumerable.Range(0, items.Count).Select(Row));

        Html Row(int row) => Html.Of($"<tr>{used.Select(column => Either(column.Cells[row], column.IsFigure))}</tr>");

        static Html Either(string? text, bool isFigure) => isFigure ? FigureCell(text) : Cell(text);
    }

    /// <summary>Labelled values with a bar each. That of a negative value is hollow.</summary>
    public static Html Bars(string labelHeading, string valueHeading, IEnumerable<(string Label, double Value)> values)
    {
        var shown = values.Where(item => double.IsFinite(item.Value)).ToArray();
        var most = shown.Select(item => Math.Abs(item.Value)).DefaultIfEmpty().Max();
        return shown.Length == 0 ? Html.Empty : Grid(
            [Heading(labelHeading), FigureHeading(valueHeading), Html.Of($"""<th class="wide" aria-label="Bar"></th>""")],
            shown.Select(item => Html.Of($"""
                <tr><th scope="row">{item.Label}</th>{FigureCell(Figures.Exact(item.Value))}
                <td class="{(item.Value < 0 ? "negative" : "positive")}">{Bar(Math.Abs(item.Value) / most)}</td></tr>
                """)));
    }

    /// <summary>A bar that is filled to a fraction. It stands beside a figure, so it is hidden from screen readers.</summary>
    public static Html Bar(double fraction)
    {
        var percent = fraction > 0 ? 100 * Math.Min(1, fraction) : 0;
        return Html.Of($"""<svg class="bar" aria-hidden="true"><rect width="{percent}%" height="100%"/></svg>""");
    }

    public static Html Heading(string text) => Html.Of($"""<th scope="col">{text}</th>""");

    public static Html FigureHeading(string text) => Html.Of($"""<th scope="col" class="figure">{text}</th>""");

    public static Html Cell(string? text) => Html.Of($"<td>{text ?? "–"}</td>");

    /// <summary>A cell that is not broken into lines on a screen.</summary>
    public static Html WordCell(string? text) => Html.Of($"""<td class="word">{text ?? "–"}</td>""");

    public static Html FigureCell(string? text) => Html.Of($"""<td class="figure">{text ?? "–"}</td>""");

    /// <summary>A table of ready-made heading cells and rows. It scrolls where it is too large, also by keyboard.</summary>
    public static Html Grid(IEnumerable<Html> headings, IEnumerable<Html> rows) => Html.Of($"""
        <div class="scroll" tabindex="0"><table><thead><tr>{headings}</tr></thead><tbody>{rows}</tbody></table></div>
        """);

    private static bool IsFigure(string? cell) => cell is null || Figure().IsMatch(cell);

    [GeneratedRegex(@"^[-+<]?\d[-+\d.,% ±s]*$")]
    private static partial Regex Figure();
}
