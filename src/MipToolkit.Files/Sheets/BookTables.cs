using MipToolkit.Files.Sheets.Distances;
using MipToolkit.Files.Tables;
using MipToolkit.Files.Text;

namespace MipToolkit.Files.Sheets;

/// <summary>The tables that hold each list of a problem. Sites may come from GeoJSON, and may carry their demands.</summary>
internal sealed class BookTables
{
    private readonly Dictionary<string, List<Table>> _tables = [];
    private readonly Faults _faults;
    private readonly Field[] _demandFields;
    private readonly bool _hasDemandSheet;
    private readonly Lazy<Ids> _inDistances;

    public BookTables(Book book, Layout layout, SettingsTable settings, DistanceSource? distances, Faults faults)
    {
        _faults = faults;
        _inDistances = new(() => new(distances?.Sheet.Texts ?? []));
        Sheet[] maps = [.. MapFiles(book, settings).Select(file => GeoJsonSheet.Read(TextFile.Read(file), faults))];
        var sites = new Lazy<Ids>(() => new(Texts("sites", Fields.SiteName).Concat(maps.SelectMany(map => map.Texts))));
        var demands = layout.Sheets.FirstOrDefault(sheet => sheet.Name == "demands");
        _demandFields = [.. demands?.Fields.Skip(1) ?? []];
        _hasDemandSheet = book["demands"] is not null;
        foreach (var sheet in layout.Sheets)
        {
            _tables[sheet.Name] = [];
            if (book[sheet.Name] is { } found && !sheet.HasCapacityByMaterial)
            {
                _tables[sheet.Name].Add(sheet == Layout.Sites ? SiteTable(found) : new(found, sheet.Fields, faults, IsSite));
            }
        }

        AddMaps(maps, layout, settings);
        if (demands is not null)
        {
            _tables["demands"].AddRange(this["sites"].Where(table => _demandFields.Any(table.Has)));
            Materials = !_tables.ContainsKey("materials") ? []
                : this["materials"].Count > 0 ? [.. Texts(layout.Sheets.First(sheet => sheet.Name == "materials"), 0).Distinct()]
                : [.. Texts(demands, 1).DistinctBy(Accents.Apart, StringComparer.OrdinalIgnoreCase)];
        }

        if (layout.Sheets.FirstOrDefault(sheet => sheet.HasCapacityByMaterial) is { } fleet && book[fleet.Name] is { } vehicles)
        {
            _tables[fleet.Name].Add(new(vehicles, Layout.Columns(fleet, Materials), faults));
        }

        var unused = book.Parts.Except([.. _tables.Keys, "settings", DistanceSource.Part]);
        foreach (var part in unused.Where(part => book[part] is not null))
        {
            faults.Warn(new(book[part]!), $"is ignored, since this problem has no {part}");
        }

        bool IsSite(string id) => sites.Value.Find(id) is not null;
    }

    /// <summary>Those of the sheet <c>materials</c>, or else those that the demands name.</summary>
    public IReadOnlyList<string> Materials { get; } = [];

    public IEnumerable<Table> All => _tables.Values.SelectMany(tables => tables).Distinct();

    public IReadOnlyList<Table> this[string name] => _tables[name];

    /// <summary>The texts under one of a sheet's fields.</summary>
    public IEnumerable<string> Texts(string sheet, Field field) =>
        this[sheet].SelectMany(table => table.Cells(field)).Select(cell => cell.Text);

    public IEnumerable<string> Texts(SheetLayout sheet, int field) => Texts(sheet.Name, sheet.Fields[field]);

    private static IEnumerable<string> MapFiles(Book book, SettingsTable settings) =>
        settings[Fields.SitesFile].Cell is { } named ? [book.Beside(named.Text)]
        : book.IsFolder ? BookFolder.MapsIn(book.Source)
        : [];

    /// <summary>Beside a sheet of demands, sites carry demands only if they have amounts.</summary>
    private Table SiteTable(Sheet sheet)
    {
        var hasDemands = !_hasDemandSheet || sheet.Rows.Take(sheet.IsFeatures ? 1 : Sheet.MostTitleRows)
            .Any(row => row.Cells.Values.Any(cell => HeadingMatch.Of([Fields.Amount], cell.Text) is { IsLoose: false }));
        var fields = hasDemands ? [.. Layout.Sites.Fields, .. _demandFields] : Layout.Sites.Fields;
        return new(sheet, fields, _faults, id => _inDistances.Value.Find(id) is not null);
    }

    private void AddMaps(Sheet[] maps, Layout layout, SettingsTable settings)
    {
        var used = layout.Sheets
            .SelectMany(sheet => sheet.Fields.Index()
                .Where(field => field.Item.Refers == "sites")
                .SelectMany(field => Texts(sheet, field.Index)))
            .Except(Texts(Layout.Sites, 0));
        foreach (var features in maps)
        {
            _tables["sites"].Add(SiteTable(MapSites.WithIds(features, settings[Fields.SiteId].Cell?.Text, [.. used])));
        }
    }
}
