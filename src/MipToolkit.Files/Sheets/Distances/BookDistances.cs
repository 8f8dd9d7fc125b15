using System.Text.Json.Nodes;
using MipToolkit.Files.Sheets.Units;
using MipToolkit.Files.Tables;
using MipToolkit.Files.Text;
using MipToolkit.Routing;

namespace MipToolkit.Files.Sheets.Distances;

/// <summary>How an instance in sheets measures distance: by its table if it has one, or else by its coordinates.</summary>
internal sealed class BookDistances
{
    private const string MetricField = "distance.metric";
    private const string Matrix = "matrix";

    private readonly DistanceSource? _source;
    private readonly IDistanceTable? _table;
    private readonly BookTables _tables;
    private readonly Draft _draft;
    private readonly Faults _faults;

    public BookDistances(DistanceSource? source, BookTables tables, Draft draft, Faults faults)
    {
        (_source, _tables, _draft, _faults) = (source, tables, draft, faults);
        var ids = new Ids(tables.Texts("sites", Fields.SiteName));
        _table = source switch
        {
            { Reply: { } reply } => new OsrmTable(reply, Sites(), faults),
            { Sheet: { Rows.Count: > 0 } sheet } =>
                (IDistanceTable?)DistanceList.Find(sheet, ids, faults) ?? new DistanceMatrix(sheet, ids, faults),
            _ => null,
        };
    }

    private string? Metric => (string?)Draft.Get(_draft.Root, MetricField);

    private double Scale => (double?)Draft.Get(_draft.Root, "distance.scale") ?? 1;

    private Unit? TableUnit => _table is null ? null : _table.Unit ?? PartNames.UnitOfDistances(_source!.Sheet.Name);

    /// <summary>Routing programs give metres, while rates are per km. A matrix is the user's own, and stays as it is.</summary>
    private bool IsTurnedIntoKilometres => _table is not (null or DistanceMatrix) && TableUnit == Unit.Metre
        && !new DistanceUnit(Unit.Metre, Scale).IsScaledInto(Unit.Kilometre);

    public void Observe(CellReader cells)
    {
        if (_table is not null)
        {
            cells.Observe(_source!.Sheet, _table.NumericCells());
        }
    }

    /// <summary>Fills in the metric, or tests the one in the settings, and tells the unit that it gives.</summary>
    public DistanceUnit SettleMetric(string absentTable)
    {
        if (Draft.Get(_draft.Root, MetricField) is not { } stated)
        {
            var isGeographic = CountWith(Fields.Lat) > CountWith(Fields.X);
            Draft.Set(_draft.Root, MetricField, _table is not null ? Matrix : isGeographic ? "great-circle" : "euclidean");
            _source?.ReportIfUnusable(_faults);
        }
        else if ((Metric == Matrix) != (_table is not null))
        {
            _faults.Add(_draft.SpotOf(stated), _table is not null ? $"must be matrix or empty, since {_source} holds distances"
                : _source is not null ? $"is matrix, but {_source} {_source.Flaw}"
                : $"is matrix, but there is no {absentTable}");
            Draft.Set(_draft.Root, MetricField, Matrix);
        }

        return new(
            Metric == "great-circle" || IsTurnedIntoKilometres ? Unit.Kilometre : Metric == Matrix ? TableUnit : PlanarUnit(),
            Scale);
    }

    public void ReadValues(CellReader cells, DistanceUnit unit)
    {
        if (_table is null)
        {
            return;
        }

        var factor = IsTurnedIntoKilometres ? Unit.Metre.Size : 1;
        var values = Array.ConvertAll(
            _table.Read(cells), row => Array.ConvertAll(row, value => UnitConversions.Scaled(value, factor)));
        if (_faults.Count == 0)
        {
            new DoubtfulDistances(Sites(), values, new(_source!.Sheet), _faults).Warn(unit);
        }

        var rows = values.Select(row => new JsonArray([.. row.Select(value => (JsonNode)value)]));
        Draft.Set(_draft.Root, "distance.values", _draft.From(new(_source!.Sheet), new JsonArray([.. rows])));
    }

    private int CountWith(Field coordinate) => _tables["sites"]
        .SelectMany(table => table.Rows.Where(row => table.CellOf(row, coordinate) is not null)
            .Select(row => table.CellOf(row, Fields.SiteName)?.Text))
        .Distinct()
        .Count();

    private Unit? PlanarUnit()
    {
        Caption[] axes =
        [
            .. _tables["sites"].SelectMany(table => new[] { table.CaptionOf(Fields.X), table.CaptionOf(Fields.Y) })
                .OfType<Caption>().Where(axis => axis.Measure.Unit?.Dimension == Dimension.Length),
        ];
        foreach (var axis in axes.Where(axis => axis.Measure.Unit != axes[0].Measure.Unit))
        {
            _faults.Add(axis.Spot, $"{axis} and {axes[0]} need the same unit");
        }

        return axes.FirstOrDefault()?.Measure.Unit;
    }

    private Site[] Sites() =>
    [
        .. (from table in _tables["sites"]
            from row in table.Rows
            let id = table.CellOf(row, Fields.SiteName)
            where id is not null
            let lat = Numerals.Parse(table.CellOf(row, Fields.Lat)?.Text ?? "")
            let lon = Numerals.Parse(table.CellOf(row, Fields.Lon)?.Text ?? "")
            select new Site(id.Text) { Geographic = lat is null || lon is null ? null : (lat.Value, lon.Value) })
        .DistinctBy(site => site.Id),
    ];
}
