using System.Text.Json.Nodes;
using MipToolkit.Files.Tables;
using MipToolkit.Files.Text;

namespace MipToolkit.Files.Sheets;

/// <summary>Fills the named lists of schedules: from their sheet, and from what is typed beside a demand.</summary>
internal sealed class ScheduleReader(Draft draft, Faults faults, int horizon)
{
    private readonly TypedSchedule _typed = new(horizon);
    private readonly JsonObject _lists = (JsonObject)(draft.Root["schedules"] = new JsonObject());
    private Ids _names = new([]);

    public void Read(Table table)
    {
        var fields = Layout.ScheduleLists.Fields;
        var (name, days, shares, visits) = (fields[0], fields[1], fields[2], fields[3]);
        foreach (var row in table.Rows)
        {
            if (table.CellOf(row, name) is not { } id)
            {
                faults.Add(table.SpotOf(row, name), "is empty");
                continue;
            }

            var list = (JsonArray)(_lists[id.Text] ??= draft.From(table.SpotOf(row, name), new JsonArray()));
            var given = table.CellOf(row, days) is null && table.CellOf(row, visits) is not null ? visits : days;
            if (given == days && table.CellOf(row, visits) is not null)
            {
                faults.Add(table.SpotOf(row, visits), "give the days or a number of visits, but not both");
            }

            var spot = table.SpotOf(row, given);
            var schedules = Try(table.CellOf(row, given), spot, text => given == visits || !text.All(char.IsAsciiDigit)
                ? _typed.Visits(text) ?? _typed.Days(text)
                : _typed.Days(text));
            foreach (var schedule in schedules ?? [])
            {
                list.Add(Entry(schedule, spot));
                if (table.CellOf(row, shares) is { } cell && table.SpotOf(row, shares) is var at
                    && Try(cell, at, text => TypedSchedule.Shares(text, schedule.Length)) is { } weights)
                {
                    list[^1]!["shares"] = draft.From(at, new JsonArray([.. weights.Select(weight => (JsonNode)weight)]));
                }
            }
        }

        _names = new(_lists.Select(list => list.Key));
    }

    /// <summary>The name of the list that a demand's cell names or spells out, or null after reporting a fault.</summary>
    public string? Resolve(string text, Spot spot, string heading)
    {
        if (_names.Find(text) is { } name)
        {
            return name;
        }

        if (Names.BareKey(heading) == "days" && text.All(char.IsAsciiDigit))
        {
            faults.Add(spot, $"{text} may be a day or a number of visits; write \"day {text}\" or \"{text} visits\"");
            return null;
        }

        if (!_lists.ContainsKey(text))
        {
            var advice = Spelling.Nearest(text, _names.All) is { } guess ? $"; did you mean the list \"{guess}\"?" : "";
            if (Try(new(text), spot, typed => _typed.Visits(typed) ?? _typed.Days(typed), advice) is not { } schedules)
            {
                return null;
            }

            _lists[text] = draft.From(spot, new JsonArray([.. schedules.Select(days => Entry(days, spot))]));
        }

        return text;
    }

    private JsonObject Entry(int[] days, Spot spot) =>
        draft.From(spot, new JsonObject { ["days"] = new JsonArray([.. days.Select(day => (JsonNode)day)]) });

    private T? Try<T>(Cell? cell, Spot spot, Func<string, T> parse, string advice = "")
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
            fault = error.Message + advice;
        }

        faults.Add(spot, fault);
        return null;
    }
}
