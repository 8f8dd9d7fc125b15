namespace MipToolkit.Files.Tables;

/// <summary>A row that is not blank. It is sparse, so that a stray cell far out costs nothing.</summary>
/// <param name="Number">Its row in the sheet or its line in the file, from 1.</param>
/// <param name="Cells">The cells that are not blank, by their column from 0.</param>
/// <param name="Width">In CSV, its number of cells, blank ones included.</param>
internal sealed record Row(int Number, Dictionary<int, Cell> Cells, int? Width = null)
{
    public Cell? this[int column] => Cells.GetValueOrDefault(column);

    public static Row Of(int number, IReadOnlyList<Cell?> cells) => new(
        number,
        cells.Index().Where(entry => entry.Item is not null).ToDictionary(entry => entry.Index, entry => entry.Item!),
        cells.Count);
}
