using static System.FormattableString;

namespace MipToolkit.Files.Tables;

/// <summary>A sheet, a row of it or a cell, as messages name it.</summary>
internal sealed record Spot(Sheet Sheet, int? Row = null, int? Column = null, string? Field = null)
{
    private const int Letters = 26;

    public InputException Error(string cause) =>
        new(Sheet.Path, cause, Sheet.Delimiter is null ? null : Row, ToString() is [_, ..] place ? place : null);

    public override string ToString()
    {
        var sheet = Sheet is { Delimiter: null, IsFeatures: false } ? $"sheet {Sheet.Name}" : null;
        var cell = (Row, Column) switch
        {
            (null, _) => null,
            _ when Sheet.IsFeatures => Invariant($"feature {Row}"),
            (_, { } column) => Invariant($"cell {ColumnName(column)}{Row}"),
            _ => Invariant($"row {Row}"),
        };
        return string.Join(", ", new[] { sheet, cell }.OfType<string>()) + (Field is null ? "" : $" ({Field})");
    }

    private static string ColumnName(int column) =>
        (column < Letters ? "" : ColumnName((column / Letters) - 1)) + (char)('A' + (column % Letters));
}
