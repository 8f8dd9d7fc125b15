using MipToolkit.Cli.Printing;
using MipToolkit.Files.Reports;

namespace MipToolkit.Cli.Pages;

/// <summary>Turns what is printed on the terminal into blocks of a page, so that the two cannot disagree.</summary>
internal sealed class HtmlReport : IReport
{
    private readonly List<Html> _blocks = [];

    public static Html Of(Action<IReport> write)
    {
        var report = new HtmlReport();
        write(report);
        return Html.Join(report._blocks);
    }

    public void Lines(IReadOnlyList<string> lines) => _blocks.AddRange(lines.Select(Blocks.Paragraph));

    public void Facts(IEnumerable<(string Label, string? Value)> facts) => _blocks.Add(Blocks.Facts(facts));

    public void Table<T>(IEnumerable<(string Heading, Func<T, string?> Cell)> columns, IReadOnlyCollection<T> items) =>
        _blocks.Add(Blocks.Table(columns, items));
}
