using MipToolkit.Files.Sheets.Units;
using MipToolkit.Files.Tables;
using MipToolkit.Files.Text;

namespace MipToolkit.Files.Sheets.Distances;

/// <summary>Distances with a row for each pair of sites: from, to, distance.</summary>
internal sealed class DistanceList : IDistanceTable
{
    public const string BothWays = "has no pair in both directions, so each distance is taken to hold both ways";

    private static readonly Field From = new(
        "from", FieldKind.Label, "fromid fromsite origin originid source sourceid start startid inputid von desde van");

    private static readonly Field To = new(
        "to", FieldKind.Label, "toid tosite destination destinationid dest target targetid end endid nach hasta naar");

    private static readonly Field Distance = new(
        "distance", FieldKind.Amount, "dist length entfernung distanz strecke distancia afstand")
    {
        Quantity = new(Dimension.Time) { IsInDistances = true },
    };

    private readonly Table _table;
    private readonly Ids _sites;
    private readonly Faults _faults;

    private DistanceList(Sheet sheet, Ids sites, Faults faults)
    {
        (_sites, _faults) = (sites, faults);
        _table = new(sheet, [From, To, Distance], faults, id => sites.Find(id) is not null);
        var caption = _table.CaptionOf(Distance)!;
        Unit = caption.Measure.Unit is { } unit && Distance.Quantity!.Takes(unit) ? unit : null;
        if (caption.Measure is { HasRemark: true } or { IsPuzzling: true })
        {
            caption.WarnOfRemark(faults);
        }
    }

    public Unit? Unit { get; }

    /// <summary>Null unless the sheet is such a list. One without headings shows by naming a site again and again.</summary>
    public static DistanceList? Find(Sheet sheet, Ids sites, Faults faults)
    {
        var header = sheet.Rows.Take(Sheet.MostTitleRows)
            .FirstOrDefault(row => Heads(row, From, sites) && Heads(row, To, sites));
        var headed = header is null ? WithHeader(sheet, sites) : WithDistanceNamed(sheet, header);
        return headed is null ? null : new(headed, sites, faults);
    }

    public IEnumerable<Cell> NumericCells() => _table.NumericCells();

    public double[][] Read(CellReader cells)
    {
        var pairs = ReadPairs(cells);
        var listed = pairs.Keys.SelectMany(pair => new[] { pair.From, pair.To }).ToHashSet();
        if (_sites.All.Count > 1 && MissingSites.Report(_sites.All.Except(listed), new(_table.Sheet), "distance", _faults))
        {
            return [];
        }

        var isOneWay = pairs.Keys.All(pair => pair.From == pair.To || !pairs.ContainsKey((pair.To, pair.From)));
        if (isOneWay && _sites.All.Count > 1)
        {
            _faults.Warn(new(_table.Sheet), BothWays);
        }

        return [.. _sites.All.Select(from => _sites.All.Select(to => Between(from, to)).ToArray())];

        double Between(string from, string to)
        {
            var pair = isOneWay && !pairs.ContainsKey((from, to)) ? (to, from) : (from, to);
            if (!pairs.TryGetValue(pair, out var distance) && from != to)
            {
                _faults.Add(new(_table.Sheet), $"has no distance from \"{from}\" to \"{to}\"");
            }

            return distance;
        }
    }

    /// <summary>The sites of a matrix may be called Start and End.</summary>
    private static bool Heads(Row row, Field field, Ids sites) =>
        row.Cells.Values.Any(cell => Field.Find([field], cell.Text) is not null && sites.Find(cell.Text) is null);

    /// <summary>The distances may stand under a unit alone, or be the only other column.</summary>
    private static Sheet WithDistanceNamed(Sheet sheet, Row header)
    {
        var others = header.Cells.Where(cell => Field.Find([From, To], cell.Value.Text) is null).ToArray();
        if (others.Any(cell => Field.Find([Distance], cell.Value.Text) is not null))
        {
            return sheet;
        }

        var lengths = others.Where(cell => Measure.Of(cell.Value.Text).Unit?.Dimension == Dimension.Length).ToArray();
        return (lengths.Length > 0 ? lengths : others) is [var (column, heading)]
            ? sheet.With(header, new(header.Cells) { [column] = new($"{Distance.Name} ({Names.Unbracketed(heading.Text)})") })
            : throw new Spot(sheet, header.Number).Error($"has no column \"{Distance.Name}\" beside \"from\" and \"to\"");
    }

    private static Sheet? WithHeader(Sheet sheet, Ids sites)
    {
        int[] columns = [.. sheet.Rows[^1].Cells.Keys.Order()];
        if (columns is not [var from, var to, var distance] || sheet.Rows.Any(row => row.Cells.Keys.Except(columns).Any()))
        {
            return null;
        }

        var repeatsASite = sheet.Rows.Skip(1).Select(row => SiteIn(row[from])).OfType<string>().CountBy(site => site)
            .Any(site => site.Value > 1);
        if (!repeatsASite || sheet.Rows.Skip(1).Any(row => SiteIn(row[to]) is null))
        {
            return null;
        }

        // A first row that names no site is a header in the user's own words.
        var first = sheet.Rows[0];
        var isHeader = SiteIn(first[from]) is null;
        var unit = (isHeader ? first[distance] : null) ?? new(Distance.Name);
        var header = new Row(
            isHeader ? first.Number : 0, new() { [from] = new(From.Name), [to] = new(To.Name), [distance] = unit });
        return WithDistanceNamed(sheet with { Rows = [header, .. sheet.Rows.Skip(isHeader ? 1 : 0)] }, header);

        string? SiteIn(Cell? cell) => cell is null ? null : sites.Find(cell.Text);
    }

    /// <summary>A list may cover more places than the instance uses.</summary>
    private Dictionary<(string From, string To), double> ReadPairs(CellReader cells)
    {
        var pairs = new Dictionary<(string From, string To), double>();
        foreach (var row in _table.Rows)
        {
            if (SiteIn(row, From) is not { } from || SiteIn(row, To) is not { } to)
            {
                continue;
            }

            var spot = _table.SpotOf(row, Distance);
            var distance = DistanceMatrix.ReadCell(_table.CellOf(row, Distance), (from, to), spot, cells, _faults);
            if (!pairs.TryAdd((from, to), distance) && pairs[(from, to)] != distance)
            {
                _faults.Add(spot, $"the distance from \"{from}\" to \"{to}\" is given twice, and differs");
            }
        }

        return pairs;
    }

    private string? SiteIn(Row row, Field field) => _table.CellOf(row, field) is { } cell ? _sites.Find(cell.Text) : null;
}
