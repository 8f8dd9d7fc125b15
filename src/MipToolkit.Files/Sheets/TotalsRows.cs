using MipToolkit.Files.Tables;
using MipToolkit.Files.Text;

namespace MipToolkit.Files.Sheets;

/// <summary>Finds the rows of a table that add up others.</summary>
/// <param name="table">The table, with all its rows.</param>
/// <param name="id">The field that identifies a row.</param>
/// <param name="isSite">Whether other sheets know a site of this name. A filling station may well be called Total.</param>
internal sealed class TotalsRows(Table table, Field id, Func<string, bool> isSite)
{
    /// <summary>A sum may be shown with fewer digits than its parts.</summary>
    private const double Rounding = 1e-3;

    private static readonly HashSet<string> Labels =
    [
        "total", "totals", "grandtotal", "subtotal", "sum", "totale", "totaal", "totaux", "totalt", "summe", "gesamt",
        "gesamtsumme", "insgesamt", "zwischensumme", "suma", "summa", "somme", "soma", "som", "razem", "σ",
        "gesamtergebnis", "ialt", "average", "mittelwert",
    ];

    private readonly Field[] _figures = [.. table.Captions.Select(caption => caption.Field).Where(field => field != id)];

    /// <summary>The rows that are not totals.</summary>
    public IEnumerable<Row> Others(Faults faults)
    {
        var suspects = table.Rows.Where(IsSuspect).ToHashSet();
        if (suspects.Count == 0 || suspects.Count == table.Rows.Count)
        {
            return table.Rows;
        }

        Row[] entries = [.. table.Rows.Where(row => !suspects.Contains(row))];
        Field[] alwaysFilled = [.. _figures.Where(field => entries.All(row => table.CellOf(row, field) is not null))];
        var ofAll = SumsOf(entries);
        var (totals, sinceLast) = (new HashSet<Row>(), new List<Row>());
        foreach (var row in table.Rows)
        {
            if (!suspects.Contains(row))
            {
                sinceLast.Add(row);
                continue;
            }

            // A row that could be an entry needs more proof than being like one other row.
            var isNamed = table.CellOf(row, id) is not null;
            var looksLikeEntry = isNamed && id.Refers is null && alwaysFilled.All(field => table.CellOf(row, field) is not null);
            var isLabelled = row.Cells.Values.Any(cell => IsLabel(cell.Text));
            var fewestParts = looksLikeEntry || !(isNamed || isLabelled) ? 2 : 1;
            if (AddsUp(row, ofAll, fewestParts) || AddsUp(row, SumsOf(sinceLast), fewestParts))
            {
                totals.Add(row);
            }
            else if (isLabelled && !looksLikeEntry)
            {
                totals.Add(row);
                faults.Warn(new(table.Sheet, row.Number), "is skipped as a row of totals, but is not the sum of the other rows");
            }

            sinceLast.Clear();
        }

        return table.Rows.Where(row => !totals.Contains(row));
    }

    private static bool IsLabel(string text) => Labels.Contains(Names.BareKey(Accents.Folded(text)));

    private static bool IsNear(double sum, double stated) => stated != 0 && Math.Abs(sum - stated) <= Rounding * Math.Abs(stated);

    /// <summary>Without an id, or with one such as "Subtotal north".</summary>
    private bool IsSuspect(Row row) =>
        table.CellOf(row, id) is not { } name || (name.Text.Split(' ').Append(name.Text).Any(IsLabel) && !isSite(name.Text));

    private Sum[] SumsOf(IReadOnlyList<Row> rows) =>
        [.. _figures.Select(field => Sum.Of([.. rows.Select(row => table.CellOf(row, field)).OfType<Cell>()]))];

    private bool AddsUp(Row row, Sum[] sums, int fewestParts)
    {
        var filled = _figures.Select((field, column) => (Field: field, Cell: table.CellOf(row, field), Sum: sums[column]))
            .Where(column => column.Cell is { } cell && !IsLabel(cell.Text) && Numerals.Parse(cell.Text) != 0)
            .ToList();
        return filled.Exists(column => column.Field.IsNumeric && column.Sum.Parts >= fewestParts)
            && filled.TrueForAll(column => column.Sum.Matches(Sum.Of([column.Cell!])));
    }

    /// <summary>Whether 1,500 has decimals is not known yet, so a sum may come out either way.</summary>
    private sealed record Sum(int Parts, double AsDecimals, double AsThousands)
    {
        public static Sum Of(Cell[] cells) => new(
            cells.Length,
            cells.Sum(cell => Numerals.Parse(cell.Text) ?? 0),
            cells.Sum(cell => Numerals.ParseAsGrouped(cell) ?? 0));

        public bool Matches(Sum stated) => IsNear(AsDecimals, stated.AsDecimals) || IsNear(AsThousands, stated.AsThousands);
    }
}
