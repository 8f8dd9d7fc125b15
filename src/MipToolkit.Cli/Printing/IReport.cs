namespace MipToolkit.Cli.Printing;

/// <summary>Takes a result for people in blocks, for the terminal or for a page. All text is taken literally.</summary>
internal interface IReport
{
    /// <summary>Lines as one block, or nothing if there are none.</summary>
    void Lines(IReadOnlyList<string> lines);

    /// <summary>Labelled values, without those that do not exist.</summary>
    void Facts(IEnumerable<(string Label, string? Value)> facts);

    /// <summary>A row for each item, without the columns in which no item has a value.</summary>
    void Table<T>(IEnumerable<(string Heading, Func<T, string?> Cell)> columns, IReadOnlyCollection<T> items);
}
