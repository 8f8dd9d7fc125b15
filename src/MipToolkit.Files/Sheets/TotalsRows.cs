using System.Text.RegularExpressions;
using MipToolkit.Files.Tables;
using MipToolkit.Files.Text;

namespace MipToolkit.Files.Sheets;

/// <summary>Finds the rows of a table that add up others.</summary>
/// <param name="table">The table, with all its rows.</param>
/// <param name="id">The field that identifies a row.</param>
/// <param name="isSite">Whether other sheets know a site of this name. A filling station may well be called Total.</param>
internal sealed partial class TotalsRows(Table table, Field id, Func<string, bool> isSite)
{
    /// <summary>A sum may be shown with fewer digits than its parts.</summary>
    private const double Rounding = 1e-3;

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
        var (ofAll, totals, group) = (SumsOf(entries), new HashSet<Row>(), new List<Row>());
        foreach (var row in table.Rows)
        {
            if (!suspects.Contains(row))
            {
                group.Add(row);
                continue;
            }

            var isLabelled = HasLabel(row);
            var isWhole = id.Refers is null && table.CellOf(row, id) is not null
                && alwaysFilled.All(field => table.CellOf(row, field) is not null);
            if ((AddsUp(row, ofAll) || AddsUp(row, SumsOf(group))) && (isLabelled || entries.Length > 1))
            {
                totals.Add(row);
            }
            else if (isLabelled && !isWhole)
            {
                totals.Add(row);
                faults.Warn(new(table.Sheet, row.Number), "is skipped as a row of totals, but is not the sum of the other rows");
            }

            group.Clear();
        }

        return table.Rows.Where(row => !totals.Contains(row));
    }

    private static bool IsLabel(string text) => Label().IsMatch(Accents.Folded(text));

    /// <summary>Whether 1,500 has decimals is not known yet, so a sum may come out either way.</summary>
    private static (double AsDecimals, double AsThousands) Readings(Cell? cell) => cell is null
        ? (0, 0)
        : (Numerals.Parse(cell.Text) ?? 0, Numerals.ParseAsGrouped(cell) ?? 0);

    private static bool IsNear(double sum, double stated) => stated != 0 && Math.Abs(sum - stated) <= Rounding * Math.Abs(stated);

    private bool IsSuspect(Row row) => !id.IsNumeric && table.CellOf(row, id) is { } name
        ? IsLabel(name.Text) && !isSite(name.Text)
        : !id.IsNumeric || HasLabel(row);

    private static bool HasLabel(Row row) => row.Cells.Values.Any(cell => IsLabel(cell.Text));

    private (double AsDecimals, double AsThousands)[] SumsOf(IReadOnlyList<Row> rows) =>
    [
        .. _figures.Select(field => rows.Select(row => Readings(table.CellOf(row, field))).ToArray())
            .Select(column => (column.Sum(cell => cell.AsDecimals), column.Sum(cell => cell.AsThousands))),
    ];

    private bool AddsUp(Row row, (double AsDecimals, double AsThousands)[] sums)
    {
        var filled = _figures.Select(field => table.CellOf(row, field)).Zip(sums)
            .Where(column => column.First is { } cell && !IsLabel(cell.Text) && Numerals.Parse(cell.Text) != 0)
            .Select(column => (Stated: Readings(column.First), Sum: column.Second))
            .ToList();
        return filled.Count > 0 && filled.TrueForAll(column =>
            IsNear(column.Sum.AsDecimals, column.Stated.AsDecimals) || IsNear(column.Sum.AsThousands, column.Stated.AsThousands));
    }

    [GeneratedRegex(@"\A\W*(?:(?:grand|sub)\W?)?(?:totals?|totale|totaal|totaux|totalt|sum|summe|suma|summa|somme|soma|som"
        + @"|gesamt|gesamtsumme|insgesamt|zwischensumme|razem|σ|∑)(?:\W|\z)|\stotal\W*\z")]
    private static partial Regex Label();
}
