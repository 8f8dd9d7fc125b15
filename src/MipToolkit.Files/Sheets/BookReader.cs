using System.Text.Json.Nodes;
using MipToolkit.Files.Tables;
using MipToolkit.Problems;

namespace MipToolkit.Files.Sheets;

/// <summary>Reads an instance from a workbook or a folder of CSV files, by way of its JSON form.</summary>
internal sealed class BookReader
{
    /// <summary>Stands in for a faulty number of days, so that the schedules can still be checked. It is whole weeks.</summary>
    private const int AnyHorizon = 364;

    private readonly Book _book;
    private readonly Faults _faults;
    private readonly Draft _draft;
    private readonly CellReader _cells;

    public BookReader(string path, Action<string>? warn)
    {
        _faults = new(path, warn);
        (_book, _draft, _cells) = (new(path, _faults), new(_faults), new(_faults));
    }

    private JsonObject Root => _draft.Root;

    public Instance Read()
    {
        var settings = new SettingsTable(_book["settings"] ?? throw new InputException(
            _book.Source,
            $"has no {_book.Describe("settings")}, so it is no instance; `miptk convert` makes a template of any example"));
        var layout = LayoutOf(settings);
        settings.RequireOnly([.. layout.Settings, Layout.SitesFile, Layout.SiteId], _faults);
        var tables = new BookTables(_book, layout, settings, _faults);
        var matrix = _book["distances"] is { } distances
            ? new MatrixReader(distances, new(tables.Texts(Layout.Sites, 0)), _faults)
            : null;
        _cells.Observe(settings.Sheet, layout.Settings.Where(field => field.IsNumeric).Select(field => settings[field].Cell));
        tables.All.ToList().ForEach(table => _cells.Observe(table.Sheet, table.NumericCells()));
        if (matrix is not null)
        {
            _cells.Observe(_book["distances"]!, matrix.NumericCells());
        }

        ReadSettings(layout, settings);
        new ListReader(_book, tables, _draft, _cells, _faults).Read(layout);
        ReadDistances(matrix);
        SwappedCoordinates.Warn(
            [
                .. Root["sites"]!.AsArray().Where(site => site!["lat"] is not null && site["lon"] is not null)
                    .Select(site => ((double)site!["lat"]!, (double)site["lon"]!, _draft.SpotOf(site["lat"])!)),
            ],
            _faults);
        return _draft.Build(_book.Source);
    }

    private static Layout LayoutOf(SettingsTable settings)
    {
        var (cell, spot) = settings[Layout.Problem];
        return Layout.Problems.GetValueOrDefault(Names.Key(cell?.Text ?? "")) ?? throw spot.Error(cell is null
            ? $"needs a row \"problem\" with one of: {Layout.Problem.Note}"
            : $"\"{cell.Text}\" is not one of the problems{Spelling.Advice(cell.Text, [.. Layout.Problems.Keys])}");
    }

    private void ReadSettings(Layout layout, SettingsTable settings)
    {
        foreach (var field in layout.Settings)
        {
            var (cell, spot) = settings[field];
            if (cell is not null && _cells.Read(cell, field, spot) is { } value)
            {
                Draft.Set(Root, field.Json, _draft.From(spot, value));
            }
            else if (cell is null && field.IsRequired)
            {
                _faults.Add(spot, $"needs a row \"{field.Name}\" with a value");
            }
        }

        Root["name"] ??= Path.GetFileNameWithoutExtension(Path.TrimEndingDirectorySeparator(Path.GetFullPath(_book.Source)));
        if ((double?)Root["days"] is { } days && (!double.IsInteger(days) || days is < 1 or > InputLimits.Days))
        {
            _faults.Add(_draft.SpotOf(Root["days"]), $"must be a whole number from 1 to the limit of {InputLimits.Days}");
            Root.Remove("days");
        }

        Root["days"] ??= (double)AnyHorizon;
    }

    private void ReadDistances(MatrixReader? matrix)
    {
        const string Metric = "distance.metric";
        var sites = Root["sites"]!.AsArray();
        if (Draft.Get(Root, Metric) is not { } metric)
        {
            var isGeographic = sites.Count(site => site!["lat"] is not null) > sites.Count(site => site!["x"] is not null);
            Draft.Set(Root, Metric, matrix is not null ? "matrix" : isGeographic ? "great-circle" : "euclidean");
        }
        else if (matrix is null ? (string?)metric == "matrix" : (string?)metric != "matrix")
        {
            _faults.Add(_draft.SpotOf(metric), matrix is null
                ? $"is matrix, but there is no {_book.Describe("distances")}"
                : $"must be matrix or empty, since there is a {_book.Describe("distances")}");
            Draft.Set(Root, Metric, "matrix");
        }

        if (matrix is not null)
        {
            Draft.Set(Root, "distance.values", _draft.From(new(_book["distances"]!), matrix.Read(_cells)));
        }
    }
}
