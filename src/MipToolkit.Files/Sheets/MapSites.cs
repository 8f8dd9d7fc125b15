using MipToolkit.Files.Tables;

namespace MipToolkit.Files.Sheets;

/// <summary>Chooses which property of GeoJSON features holds the ids of the sites.</summary>
internal static class MapSites
{
    private static readonly string[] Likely = ["id", "site", "name", "title"];

    /// <summary>The features with the chosen property, or else their numbers, under the heading <c>id</c>.</summary>
    /// <param name="features">The features.</param>
    /// <param name="property">The user's choice.</param>
    /// <param name="used">The ids that other sheets name. Failing a choice, the property with most of them is taken.</param>
    public static Sheet WithIds(Sheet features, string? property, IReadOnlyCollection<string> used)
    {
        var (header, rows) = (features.Rows[0], features.Rows.Skip(1).ToArray());
        string[] names = [.. header.Cells.Values.Select(cell => cell.Text)];
        var chosen = property is null ? Guess(header, rows, used)
            : header.Cells.Where(cell => cell.Value.Text.Equals(property, StringComparison.OrdinalIgnoreCase))
                .Select(cell => (int?)cell.Key).FirstOrDefault()
                ?? throw new InputException(
                    features.Path, $"no feature has the property \"{property}\"{Spelling.Advice(property, names)}");
        return features with
        {
            Rows =
            [
                Extend(header, new("id"), cell => cell.Key < 2 || Field.Find(Layout.Sites.Fields, cell.Value.Text) is null),
                .. rows.Select(row => Extend(row, chosen is { } column ? row[column] : Cell.Of(row.Number), _ => true)),
            ],
        };

        Row Extend(Row row, Cell? id, Func<KeyValuePair<int, Cell>, bool> keep) => row with
        {
            Cells = new([.. row.Cells.Where(keep), .. id is null ? [] : new[] { KeyValuePair.Create(names.Length, id) }]),
        };
    }

    private static int? Guess(Row header, Row[] rows, IReadOnlyCollection<string> used) => header.Cells
        .Where(heading => heading.Key >= 2)
        .Select(heading => (
            Column: heading.Key,
            Rank: Array.IndexOf(Likely, Names.Key(heading.Value.Text)),
            Values: rows.Select(row => row[heading.Key]?.Text).OfType<string>().ToHashSet(StringComparer.OrdinalIgnoreCase)))
        .Select(column => (column.Column, column.Rank, column.Values, Used: used.Count(column.Values.Contains)))
        .Where(column => (column.Rank >= 0 || column.Used > 0) && (column.Values.Count == rows.Length || column.Used > 0))
        .OrderByDescending(column => column.Used)
        .ThenBy(column => column.Values.Any(value => value.Contains("://", StringComparison.Ordinal)))
        .ThenBy(column => column.Rank < 0 ? Likely.Length : column.Rank)
        .Select(column => (int?)column.Column)
        .FirstOrDefault();
}
