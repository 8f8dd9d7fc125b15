using System.Text.Json.Nodes;
using MipToolkit.Files.Tables;
using MipToolkit.Files.Text;

namespace MipToolkit.Files.Sheets;

/// <summary>Reads distances from the site of each row to the site of each column, both in any order.</summary>
internal sealed class MatrixReader
{
    private const int MostNamed = 10;

    private readonly Sheet _sheet;
    private readonly Faults _faults;
    private readonly Ids _sites;
    private readonly Dictionary<string, int> _columns = [];
    private readonly Dictionary<string, Row> _rows = [];

    public MatrixReader(Sheet sheet, Ids sites, Faults faults)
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

        RequireAll(_columns.Keys, "column");
        RequireAll(_rows.Keys, "row");
    }

    public IEnumerable<Cell?> NumericCells()
    {
        var columns = _columns.Values.ToHashSet();
        return _rows.Values.SelectMany(row => row.Cells.Where(cell => columns.Contains(cell.Key)).Select(cell => cell.Value));
    }

    public JsonArray Read(CellReader cells)
    {
        string[] sites = [.. _sites.All.Where(id => _rows.ContainsKey(id) && _columns.ContainsKey(id))];
        return new([.. sites.Select(from => new JsonArray([.. sites.Select(to => (JsonNode)Distance(from, to, cells))]))]);
    }

    private double Distance(string from, string to, CellReader cells)
    {
        var (row, column) = (_rows[from], _columns[to]);
        if (from == to && row[column] is null or { Text: "-" })
        {
            return 0;
        }

        var spot = new Spot(_sheet, row.Number, column);
        if (row[column] is { } cell)
        {
            return cells.Number(cell, FieldKind.Amount, spot) ?? 0;
        }

        _faults.Add(spot, $"the distance from \"{from}\" to \"{to}\" is empty");
        return 0;
    }

    /// <summary>A matrix may cover more places than the instance uses.</summary>
    private void Add<T>(Dictionary<string, T> lines, Cell? label, T line, Spot spot)
    {
        if (label is not null && _sites.Find(label.Text) is { } id && !lines.TryAdd(id, line))
        {
            _faults.Add(spot, $"\"{id}\" comes twice");
        }
    }

    private void RequireAll(IEnumerable<string> present, string line)
    {
        string[] absent = [.. _sites.All.Except(present).Select(id => $"\"{id}\"")];
        if (absent.Length > 0)
        {
            var more = absent.Length > MostNamed ? $" and {absent.Length - MostNamed} more" : "";
            _faults.Add(new(_sheet), $"has no {line} for the sites {string.Join(", ", absent.Take(MostNamed))}{more}");
        }
    }
}
