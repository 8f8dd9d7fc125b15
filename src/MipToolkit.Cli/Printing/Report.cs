using Spectre.Console;

namespace MipToolkit.Cli.Printing;

/// <summary>Prints a result for people, in blocks set apart by a blank line. All text is taken literally.</summary>
/// <param name="output">Where to print.</param>
/// <param name="width">The width to wrap tables at, or null never to wrap.</param>
internal sealed class Report(TextWriter output, int? width) : IReport
{
    private const int Unlimited = 1 << 24;

    private bool _hasBegun;

    public void Line(string text) => Lines([text]);

    public void Lines(IReadOnlyList<string> lines)
    {
        if (lines.Count > 0)
        {
            BeginBlock();
            output.WriteLine(string.Join(output.NewLine, lines.Select(Display.Text)));
        }
    }

    public void Facts(IEnumerable<(string Label, string? Value)> facts) =>
        Align([.. facts.Where(fact => fact.Value is not null).Select(fact => new[] { fact.Label, fact.Value })]);

    public void Table<T>(IEnumerable<(string Heading, Func<T, string?> Cell)> columns, IReadOnlyCollection<T> items)
    {
        var used = columns.Where(column => items.Any(item => column.Cell(item) is not null)).ToArray();
        if (used.Length > 0)
        {
            Align(
            [
                [.. used.Select(column => column.Heading)],
                .. items.Select(item => used.Select(column => column.Cell(item)).ToArray()),
            ]);
        }
    }

    private void Align(IReadOnlyList<string?[]> rows)
    {
        var grid = new Grid().AddColumns(rows[0].Length);
        foreach (var row in rows)
        {
            grid.AddRow([.. row.Select(cell => new Text(Display.Text(cell ?? "-")))]);
        }

        using var padded = new StringWriter();
        var console = AnsiConsole.Create(new()
        {
            Out = new AnsiConsoleOutput(padded),
            Ansi = AnsiSupport.No,
            ColorSystem = ColorSystemSupport.NoColors,
            Interactive = InteractionSupport.No,
            Enrichment = new() { UseDefaultEnrichers = false },
        });
        console.Profile.Width = width ?? Unlimited;
        console.Write(grid);

        BeginBlock();
        foreach (var line in padded.ToString().AsSpan().TrimEnd().EnumerateLines())
        {
            output.WriteLine(line.TrimEnd());
        }
    }

    private void BeginBlock()
    {
        if (_hasBegun)
        {
            output.WriteLine();
        }

        _hasBegun = true;
    }
}
