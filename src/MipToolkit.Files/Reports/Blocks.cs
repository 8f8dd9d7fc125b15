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
            .Select(column => (column.Heading, column.Cells, Class: column.Cells.All(IsFigure) ? "figure" : "text"))
            .ToArray();
        return used.Length == 0 ? Html.Empty : Grid(
            used.Select(column => Html.Of($"""<th scope="col" class="{column.Class}">{column.Heading}</th>""")),
            Enumerable.Range(0, items.Count).Select(Row));

        Html Row(int row) => Html.Of($"<tr>{used.Select(column => Cell(column.Class, column.Cells[row]))}</tr>");

        static Html Cell(string kind, string? text) => Html.Of($"""<td class="{kind}">{text ?? "–"}</td>""");
    }

    /// <summary>A table of ready-made heading cells and rows. It scrolls where it is too large, also by keyboard.</summary>
    public static Html Grid(IEnumerable<Html> headings, IEnumerable<Html> rows) => Html.Of($"""
        <div class="scroll" tabindex="0"><table><thead><tr>{headings}</tr></thead><tbody>{rows}</tbody></table></div>
        """);

    private static bool IsFigure(string? cell) => cell is null || Figure().IsMatch(cell);

    [GeneratedRegex(@"^[-+<]?\d[-+\d.,% ±s]*$")]
    private static partial Regex Figure();
}
