using System.Text.Json.Nodes;
using MipToolkit.Files.Sheets.Distances;
using MipToolkit.Files.Sheets.Units;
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
    private readonly SettingsTable _settings;

    public BookReader(string path, Action<string>? warn)
    {
        _faults = new(path, warn);
        (_book, _draft, _cells) = (new(path, _faults), new(_faults), new(_faults));
        _settings = new(_book["settings"] ?? throw _book.Lacks(
            "settings", ", so it is no instance; `miptk convert` with `--output FILE.xlsx` makes one of a table of sites"));
    }

    private JsonObject Root => _draft.Root;

    public Instance Read()
    {
        var layout = ReadLayout();
        _settings.RequireOnly([.. layout.Settings, .. layout.ReadingSettings], _faults);
        var source = DistanceSource.Of(_book, _settings, _faults);
        var tables = new BookTables(_book, layout, _settings, source, _faults);
        var distances = new BookDistances(source, tables, _draft, _faults);

        _cells.Observe(_settings.Sheet, layout.Settings.Where(field => field.IsNumeric).Select(field => _settings[field].Cell));
        tables.All.ToList().ForEach(table => _cells.Observe(table.Sheet, table.NumericCells()));
        distances.Observe(_cells);

        // The units of the other figures depend on the horizon and on the distances.
        var units = new BookUnits(layout, _settings, _cells.Units, _faults);
        ReadHorizon(units);
        ReadSettings(layout.Settings.Except([Fields.Horizon, .. units.MeasuredSettings]));
        var distanceUnit = distances.SettleMetric(_book.Describe(DistanceSource.Part));
        units.SettleFigures(tables, _draft.Horizon, distanceUnit);

        ReadSettings(units.MeasuredSettings);
        Root["name"] ??= Path.GetFileNameWithoutExtension(Path.TrimEndingDirectorySeparator(Path.GetFullPath(_book.Source)));
        new ListReader(_book, tables, _settings, _draft, _cells, _faults).Read(layout);
        distances.ReadValues(_cells, distanceUnit);
        new DoubtfulCoordinates(_draft, _faults).Warn(distanceUnit);
        return _draft.Build(_book.Source);
    }

    private Layout ReadLayout()
    {
        var (cell, spot) = _settings[Fields.Problem];
        return Layout.Problems.GetValueOrDefault(Names.Key(cell?.Text ?? "")) ?? throw spot.Error(cell is null
            ? $"needs a row \"problem\" with one of: {Fields.Problem.Note}"
            : $"\"{cell.Text}\" is not one of the problems{Spelling.Advice(cell.Text, [.. Layout.Problems.Keys])}");
    }

    private void ReadHorizon(BookUnits units)
    {
        var hasPlainUnit = units.TrySettleHorizon();
        ReadSettings(hasPlainUnit ? [Fields.Horizon] : []);
        if ((double?)Root["days"] is { } days && (!double.IsInteger(days) || days is < 1 or > InputLimits.Days))
        {
            _faults.Add(_draft.SpotOf(Root["days"]), $"must be a whole number from 1 to the limit of {InputLimits.Days}");
            Root.Remove("days");
        }

        Root["days"] ??= (double)AnyHorizon;
    }

    private void ReadSettings(IEnumerable<Field> fields)
    {
        foreach (var field in fields)
        {
            var (cell, spot) = _settings[field];
            if (cell is not null && _cells.Read(cell, field, spot) is { } value)
            {
                Draft.Set(Root, field.Json, _draft.From(spot, value));
            }
            else if (cell is null && field.IsRequired)
            {
                _faults.Add(spot, $"needs a row \"{field.Name}\" with a value");
            }
        }
    }
}
