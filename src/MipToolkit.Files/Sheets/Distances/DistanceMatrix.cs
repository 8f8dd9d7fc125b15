using MipToolkit.Files.Sheets.Units;
using MipToolkit.Files.Tables;
using MipToolkit.Files.Text;

namespace MipToolkit.Files.Sheets.Distances;

/// <summary>Reads distances from the site of each row to the site of each column, both in any order.</summary>
internal sealed class DistanceMatrix : IDistanceTable
{
    private readonly Sheet _sheet;
    private readonly Faults _faults;
    private readonly Ids _sites;
    private readonly Dictionary<string, int> _columns = [];
    private readonly Dictionary<string, Row> _rows = [];

    public DistanceMatrix(Sheet sheet, Ids sites, Faults faults)
    {
        (_sheet, _sites, _faults) = (sheet, sites, faults);
        var header = sheet.Rows.Take(Sheet.MostTitleRows)
            .MaxBy(row => row.Cells.Values.Select(cell => sites.Find(cell.Text)).OfType<string>().Distinct().Count())!;
        Row[] body = [.. sheet.Rows.Where(row => row.Number > header.Number)];
        var labels = body.Select(row => row.Cells.Keys.Min()).DefaultIfEmpty().Min();
        foreach (var (column, cell) in header.Cells.Where(cell => cell.Key > labels))
        {
            Add(_columns, cell, column, new(sheet, header.Number, column));
        }

        foreach (var row in body)
        {
            Add(_rows, row[labels], row, new(sheet, row.Number, labels));
            if (row.Cells.Keys.Any(column => column >= header.Width))
            {
                faults.Add(new(sheet, row.Number), "has more cells than the header; put quotes around decimal commas");
            }
        }

        if (Names.BareKey(header[labels]?.Text ?? "") == "tofrom")
        {
            faults.Add(new(sheet, header.Number, labels), "the rows must be where a drive begins; transpose the matrix");
        }

        MissingSites.Report(sites.All.Except(_columns.Keys), new(sheet), "column", faults);
        MissingSites.Report(sites.All.Except(_rows.Keys), new(sheet), "row", faults);
        Unit = sheet.Rows.TakeWhile(row => row != header).SelectMany(row => row.Cells.Values).Prepend(header[labels])
            .Select(cell => cell is null ? null : UnitIn(cell.Text))
            .FirstOrDefault(unit => unit is not null);
    }

    /// <summary>That in the corner, or in a title.</summary>
    public Unit? Unit { get; }

    /// <summary>The distance between two sites, or 0 after reporting a fault. The diagonal may be left out.</summary>
    public static double ReadCell(Cell? cell, (string From, string To) pair, Spot spot, CellReader cells, Faults faults)
    {
        if (pair.From == pair.To && cell is null or { Text: "-" })
        {
            return 0;
        }

        if (cell is not null)
        {
            return cells.Number(cell, FieldKind.Amount, spot) ?? 0;
        }

        faults.Add(spot, $"the distance from \"{pair.From}\" to \"{pair.To}\" is empty");
        return 0;
    }

    public IEnumerable<Cell> NumericCells()
    {
        var columns = _columns.Values.ToHashSet();
        return _rows.Values.SelectMany(row => row.Cells.Where(cell => columns.Contains(cell.Key)).Select(cell => cell.Value));
    }

    public double[][] Read(CellReader cells)
    {
        string[] sites = [.. _sites.All.Where(id => _rows.ContainsKey(id) && _columns.ContainsKey(id))];
        var isHalf = sites.Length > 1 && sites.All(from => sites.All(to => from == to || IsEmpty(from, to) != IsEmpty(to, from)));
        if (isHalf)
        {
            _faults.Warn(new(_sheet), DistanceList.BothWays);
        }

        return [.. sites.Select(from => sites.Select(to => EitherWay(from, to)).ToArray())];

        double EitherWay(string from, string to) => isHalf && IsEmpty(from, to) ? Between(to, from) : Between(from, to);

        bool IsEmpty(string from, string to) => _rows[from][_columns[to]] is null;

        double Between(string from, string to) =>
            ReadCell(_rows[from][_columns[to]], (from, to), new(_sheet, _rows[from].Number, _columns[to]), cells, _faults);
    }

    /// <summary>A title may mention other units, as in "within 5 km", so the unit must end it and have no number.</summary>
    private static Unit? UnitIn(string text) => Phrase.Words(text) is [.. var before, var last]
        && Unit.Named(last) is { Dimension: Dimension.Length or Dimension.Time } unit
        && (before is not [.., var word] || (word != Phrase.Per && word.Any(char.IsLetter)))
            ? unit
            : null;

    /// <summary>A matrix may cover more places than the instance uses.</summary>
    private void Add<T>(Dictionary<string, T> lines, Cell? label, T line, Spot spot)
    {
        if (label is not null && _sites.Find(label.Text) is { } id && !lines.TryAdd(id, line))
        {
            _faults.Add(spot, $"\"{id}\" comes twice");
        }
    }
}
