using MipToolkit.Files.Csv;
using MipToolkit.Files.Tables;
using MipToolkit.Files.Text;
using MipToolkit.Routing;

namespace MipToolkit.Files.Campaigns;

/// <summary>A CSV file of references, with the instances' names in the column <c>instance</c>, or else the first.</summary>
/// <param name="File">Its path from the data folder.</param>
/// <param name="Column">The heading of the costs.</param>
/// <param name="Status">The status of all rows, or null to take it from the column <c>status</c>.</param>
internal sealed record ReferenceTable(string File, string Column, string? Status)
{
    /// <summary>The reference of each name. That of a row with no cost is null.</summary>
    public Dictionary<string, Reference?> Read(string folder)
    {
        var path = Path.Combine(folder, File);
        var faults = new Faults(path, null);
        var rows = CsvSheet.Read(TextFile.Read(path), text => IsHeading(text, Column), faults).Rows;
        faults.ThrowIfAny();
        var header = rows.FirstOrDefault(row => Find(row, Column) is not null)
            ?? throw new InputException(path, $"has no column \"{Column}\"");
        var names = Find(header, "instance") ?? header.Cells.Keys.Min();
        var (costs, statuses) = (Find(header, Column)!.Value, Find(header, "status") ?? -1);
        Row[] body = [.. rows.Where(row => row.Number > header.Number && row[names] is not null)];
        var numerals = new Numerals();
        Array.ForEach(body, row => numerals.Observe(row[costs]));
        var references = new Dictionary<string, Reference?>();
        foreach (var row in body)
        {
            var name = Accents.Apart(row[names]!.Text).Replace('\\', '/');
            if (row.Cells.Keys.Max() >= header.Width)
            {
                throw new InputException(path, "has more cells than the header", row.Number);
            }

            if (!references.TryAdd(name, Reference.Of(CostIn(row), Status ?? StatusIn(row))))
            {
                throw new InputException(path, $"\"{name}\" is listed twice", row.Number);
            }
        }

        return references;

        ClaimedCost? CostIn(Row row)
        {
            if (row[costs] is not { } cell)
            {
                return null;
            }

            var (value, fault) = numerals.Read(cell, isPointUsual: true);
            return value is { } cost ? AsPrinted(cost, cell.Text) : throw new InputException(path, fault!, row.Number, Column);
        }

        string? StatusIn(Row row) => row[statuses]?.Text is not { } word ? null
            : Reference.Statuses.GetValueOrDefault(word) ?? throw new InputException(
                path, $"\"{word}\" is unknown{Spelling.Advice(word, [.. Reference.Statuses.Keys])}", row.Number, "status");
    }

    /// <summary>The digits after the last mark are decimals, unless that mark only groups thousands.</summary>
    private static ClaimedCost AsPrinted(double cost, string text)
    {
        var mark = text.LastIndexOfAny(['.', ',']);
        var digits = string.Concat(text.Select((letter, at) =>
            at == mark ? "." : char.IsAsciiDigit(letter) || letter is 'e' or 'E' or '-' ? $"{letter}" : ""));
        var printed = ClaimedCost.Parse(digits);
        return new(cost, Math.Abs(printed?.Value ?? 0) == Math.Abs(cost) ? printed?.Decimals ?? 0 : 0);
    }

    private static bool IsHeading(string text, string heading) => Names.Key(text) == Names.Key(heading);

    private static int? Find(Row row, string heading) =>
        row.Cells.Where(cell => IsHeading(cell.Value.Text, heading)).Select(cell => (int?)cell.Key).FirstOrDefault();
}
