using System.Text.Json.Nodes;
using MipToolkit.Files.Sheets.Units;
using MipToolkit.Files.Tables;
using MipToolkit.Files.Text;

namespace MipToolkit.Files.Sheets.Schedules;

/// <summary>Fills the named lists of schedules: from their sheet, and from what is typed beside a demand.</summary>
internal sealed class ScheduleReader
{
    private readonly Draft _draft;
    private readonly Faults _faults;
    private readonly ScheduleCells _cells;
    private readonly JsonObject _lists = [];
    private readonly Dictionary<string, int?> _visits = [];
    private Ids _names = new([]);

    public ScheduleReader(Draft draft, Faults faults, SettingsTable settings, BookTables tables)
    {
        (_draft, _faults) = (draft, faults);
        draft.Root["schedules"] = _lists;
        var (cell, spot) = settings[Fields.WorkingDays];
        var weekdays = new Weekdays(
            tables.Texts("demands", Fields.Schedules).Concat(tables.Texts("schedules", Fields.Days)).Append(cell?.Text ?? ""));
        var typed = new TypedSchedule(draft.Horizon, weekdays);
        var working = cell is null ? null : Try(cell, spot, typed.WorkingDays);
        _cells = new(typed, working ?? WorkingDays.All(draft.Horizon), faults);
    }

    public void Read(Table table)
    {
        var fields = Layout.ScheduleLists.Fields;
        var (name, days, shares, visits) = (fields[0], fields[1], fields[2], fields[3]);
        foreach (var row in table.Rows)
        {
            if (table.CellOf(row, name) is not { } id)
            {
                _faults.Add(table.SpotOf(row, name), "is empty");
                continue;
            }

            var list = (JsonArray)(_lists[id.Text] ??= _draft.From(table.SpotOf(row, name), new JsonArray()));
            var given = table.CellOf(row, days) is null && table.CellOf(row, visits) is not null ? visits : days;
            if (given == days && table.CellOf(row, visits) is not null)
            {
                _faults.Add(table.SpotOf(row, visits), "give the days or a number of visits, but not both");
            }

            var (spot, heading) = (table.SpotOf(row, given), table.CaptionOf(given));
            var schedules = Try(table.CellOf(row, given), spot, text => IsOneDay(text, heading!)
                ? _cells.Days(text)
                : _cells.Read(_cells.Complete(text, heading!), spot, heading!));
            foreach (var schedule in schedules ?? [])
            {
                list.Add(Entry(schedule, spot));
                if (table.CellOf(row, shares) is { } cell && table.SpotOf(row, shares) is var at
                    && Try(cell, at, text => TypedSchedule.Shares(text, schedule.Length)) is { } weights)
                {
                    list[^1]!["shares"] = _draft.From(at, new JsonArray([.. weights.Select(weight => (JsonNode)weight)]));
                }
            }
        }

        _names = new(_lists.Select(list => list.Key));
    }

    /// <summary>The name of the list that a demand's cell names or spells out, or null after reporting a fault.</summary>
    public string? Resolve(string typed, Spot spot, Caption heading)
    {
        if (_names.Find(typed) is { } name)
        {
            return name;
        }

        var text = Try(new(typed), spot, own => _cells.Complete(own, heading));
        if (text is null || _lists.ContainsKey(text))
        {
            return text;
        }

        if (Try(new(text), spot, own => _cells.Read(own, spot, heading), advisesLists: true) is not { } schedules)
        {
            return null;
        }

        _lists[text] = _draft.From(spot, new JsonArray([.. schedules.Select(days => Entry(days, spot))]));
        return text;
    }

    /// <summary>The number of visits in a list's schedules, or null unless all have as many, with equal shares.</summary>
    public int? EqualVisitsOf(string name)
    {
        if (!_visits.TryGetValue(name, out var visits))
        {
            var list = _lists[name]!.AsArray();
            var isEven = list.Select(schedule => schedule!["shares"]).OfType<JsonArray>()
                .All(shares => shares.DistinctBy(share => (double)share!).Count() == 1);
            int[] counts = [.. list.Select(schedule => schedule!["days"]!.AsArray().Count).Distinct()];
            visits = _visits[name] = isEven && counts is [var only] ? only : null;
        }

        return visits;
    }

    private static bool IsOneDay(string text, Caption heading) =>
        heading is { Measure.Per: null } && heading.Field == Fields.Days && text.All(char.IsAsciiDigit);

    private JsonObject Entry(int[] days, Spot spot) =>
        _draft.From(spot, new JsonObject { ["days"] = new JsonArray([.. days.Select(day => (JsonNode)day)]) });

    private T? Try<T>(Cell? cell, Spot spot, Func<string, T> parse, bool advisesLists = false)
        where T : class
    {
        var fault = cell is null ? "is empty" : cell.Fault;
        try
        {
            if (fault is null)
            {
                return parse(cell!.Text);
            }
        }
        catch (FormatException error)
        {
            var guess = advisesLists ? Spelling.Nearest(cell!.Text, _names.All) : null;
            fault = error.Message + (guess is null ? "" : $"; did you mean the list \"{guess}\"?");
        }

        _faults.Add(spot, fault);
        return null;
    }
}
