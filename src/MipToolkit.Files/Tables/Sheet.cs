namespace MipToolkit.Files.Tables;

/// <summary>A grid of cells, from a workbook, a CSV file or the features of a GeoJSON file.</summary>
/// <param name="Name">The name of the sheet, or of the file without its extension.</param>
/// <param name="Rows">The rows that are not blank, in their order.</param>
internal sealed record Sheet(string Name, IReadOnlyList<Row> Rows)
{
    /// <summary>A header is looked for in so many rows that are not blank.</summary>
    public const int MostTitleRows = 30;

    /// <summary>The file that it was read from.</summary>
    public string Path { get; init; } = "";

    /// <summary>In CSV, what stands between the cells.</summary>
    public string? Delimiter { get; init; }

    /// <summary>Whether the rows are GeoJSON features, numbered from 1 under a header of their properties.</summary>
    public bool IsFeatures { get; init; }

    public IEnumerable<string> Texts => Rows.SelectMany(row => row.Cells.Values).Select(cell => cell.Text);

    /// <summary>A sheet to be written, whose first row is its header.</summary>
    public static Sheet Of(string name, IEnumerable<IEnumerable<Cell?>> rows) =>
        new(name, [.. rows.Select((cells, index) => Row.Of(index + 1, [.. cells]))]);

    /// <summary>Stands for a file that has no cells to give.</summary>
    public static Sheet Unread(string path) =>
        new(System.IO.Path.GetFileNameWithoutExtension(path), []) { Path = path, Delimiter = "," };

    /// <summary>The sheet with other cells in one row.</summary>
    public Sheet With(Row row, Dictionary<int, Cell> cells) =>
        this with { Rows = [.. Rows.Select(other => other == row ? row with { Cells = cells } : other)] };

    /// <summary>Whether both have the same text in the same cells.</summary>
    public bool Matches(Sheet other) => Name == other.Name && PlacedTexts().ToHashSet().SetEquals(other.PlacedTexts());

    private IEnumerable<(int, int, string)> PlacedTexts() =>
        Rows.SelectMany(row => row.Cells.Select(cell => (row.Number, cell.Key, cell.Value.Text)));
}
