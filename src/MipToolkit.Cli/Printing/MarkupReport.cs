using System.Text.RegularExpressions;
using MipToolkit.Modeling.Formats;

namespace MipToolkit.Cli.Printing;

/// <summary>Turns what is printed on the terminal into Markdown or LaTeX, to be pasted into a document.</summary>
internal sealed partial class MarkupReport : IReport
{
    private readonly List<string> _blocks = [];
    private readonly bool _isLatex;

    private MarkupReport(bool isLatex) => _isLatex = isLatex;

    public static string Markdown(Action<IReport> write) => new MarkupReport(isLatex: false).Of(write);

    public static string Latex(Action<IReport> write) =>
        "% Needs \\usepackage[T1]{fontenc} and \\usepackage{booktabs,longtable}.\n" + new MarkupReport(isLatex: true).Of(write);

    public void Lines(IReadOnlyList<string> lines) => _blocks.AddRange(lines.Select(Escape));

    public void Facts(IEnumerable<(string Label, string? Value)> facts) =>
        Lines([.. facts.Where(fact => fact.Value is not null).Select(fact => $"{fact.Label}: {fact.Value}")]);

    public void Table<T>(IEnumerable<(string Heading, Func<T, string?> Cell)> columns, IReadOnlyCollection<T> items)
    {
        var used = columns.Where(column => items.Any(item => column.Cell(item) is not null)).ToArray();
        var areFigures = used.Select(column => items.All(item => Figure().IsMatch(column.Cell(item) ?? "0")));
        var header = Row(used.Select(column => column.Heading));
        var rows = items.Select(item => Row(used.Select(column => column.Cell(item) ?? "-")));
        string[] lines = _isLatex
            ?
            [
                $@"\begin{{longtable}}{{{string.Concat(areFigures.Select(isFigure => isFigure ? 'r' : 'l'))}}}",
                @"\toprule", header, @"\midrule", @"\endhead", .. rows, @"\bottomrule", @"\end{longtable}",
            ]
            : [header, $"|{string.Concat(areFigures.Select(isFigure => isFigure ? "--:|" : "---|"))}", .. rows];
        _blocks.Add(string.Join('\n', lines));
    }

    [GeneratedRegex(@"^[-<]?\d[-<\d.% ()]*$")]
    private static partial Regex Figure();

    /// <summary>What has a meaning within a line, and what would begin a heading or a list.</summary>
    [GeneratedRegex(@"[\\`*_\[\]<>|&~$]|^[#+]|^-(?=\s)|(?<=^\d+)[.)](?=\s)")]
    private static partial Regex MarkdownSign();

    private string Of(Action<IReport> write)
    {
        write(this);
        return string.Join("\n\n", _blocks) + "\n";
    }

    private string Row(IEnumerable<string> cells) =>
        _isLatex ? $@"{string.Join(" & ", cells.Select(Escape))} \\" : $"| {string.Join(" | ", cells.Select(Escape))} |";

    private string Escape(string text) => _isLatex ? LatexText.Escape(text) : MarkdownSign().Replace(Display.Text(text), @"\$0");
}
