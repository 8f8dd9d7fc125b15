using System.Text.Json.Nodes;
using MipToolkit.Files.Sheets.Schedules;
using MipToolkit.Files.Tables;

namespace MipToolkit.Files.Sheets;

/// <summary>Turns the rows of each table into the entries of a list in the JSON form.</summary>
internal sealed class ListReader(
    Book book, BookTables tables, SettingsTable settings, Draft draft, CellReader cells, Faults faults)
{
    private ScheduleReader? _schedules;

    public void Read(Layout layout)
    {
        foreach (var sheet in layout.Sheets)
        {
            var own = tables[sheet.Name];
            if (sheet == Layout.ScheduleLists)
            {
                _schedules = new(draft, faults, settings, tables);
                own.ToList().ForEach(_schedules.Read);
            }
            else if (sheet.Name == "materials" && own.Count == 0)
            {
                draft.Root[sheet.Json] = new JsonArray([.. tables.Materials.Select(id => new JsonObject { ["id"] = id })]);
                cells.Known[sheet.Name] = new(tables.Materials);
            }
            else
            {
                ReadSheet(sheet, own);
            }
        }
    }

    private void ReadSheet(SheetLayout sheet, IReadOnlyList<Table> own)
    {
        var faultsBefore = faults.Count;

        // Missing sites may have been meant to carry the demands.
        var isOptional = sheet.Name == "levels" || sheet.IsOneRow || (sheet.Name == "demands" && tables["sites"].Count == 0);
        if (own.Count == 0 && !isOptional)
        {
            faults.Add(book.Lacks(sheet.Name));
        }

        List<JsonObject> entries = [.. own.SelectMany(table => ReadTable(sheet, table))];
        if (sheet.Name == "levels")
        {
            entries.ForEach(AddLevel);
        }
        else if (sheet.IsOneRow)
        {
            draft.Root[sheet.Json] = entries.FirstOrDefault() ?? [];
            if (entries.Count == 0)
            {
                faults.Warn($"has no row in a {book.Describe(sheet.Name)}, so vehicles have no limits");
            }

            foreach (var entry in entries.Skip(1))
            {
                faults.Add(draft.SpotOf(entry), "this problem has one kind of vehicle; keep one row");
            }
        }
        else
        {
            var list = new JsonArray([.. sheet == Layout.Sites ? WithoutRepeats(entries) : entries]);
            draft.Root[sheet.Json] = own.Count == 0 ? list : draft.From(new(own[0].Sheet), list);
            if (own.Count > 0 && own.All(table => table.Has(sheet.Fields[0])))
            {
                var named = cells.Known.GetValueOrDefault(sheet.Fields[0].Refers ?? "");
                cells.Known[sheet.Name] = new(tables.Texts(sheet, 0).Select(id => named?.Find(id) ?? id));
            }

            if (entries.Count == 0 && faults.Count == faultsBefore && sheet.Name is not ("demands" or "cubes"))
            {
                faults.Add(draft.SpotOf(list), "needs at least one row under its header");
            }
        }
    }

    private IEnumerable<JsonObject> ReadTable(SheetLayout sheet, Table table)
    {
        var (fields, rows) = (Layout.Columns(sheet, tables.Materials), table.Rows);
        var isBesideSites = sheet != Layout.Sites && tables["sites"].Contains(table);
        if (isBesideSites)
        {
            // A site without a demand leaves these cells empty.
            rows = [.. rows.Where(row => fields.Skip(1).Any(field => table.CellOf(row, field) is not null))];
            fields[0] = Fields.SiteName;
        }

        foreach (var field in fields.Where(field => field.IsRequired && !table.Has(field) && (rows.Count > 0 || !isBesideSites)))
        {
            faults.Add(new(table.Sheet), $"has no column \"{field.Name}\"");
        }

        if (sheet.IsOneRow && !fields.Any(table.Has))
        {
            faults.Add(new(table.Sheet), $"has none of the columns {string.Join(", ", fields.Select(field => field.Name))}");
        }

        if (sheet.Name == "demands" && rows.Count == 0 && tables["demands"].Count == 1)
        {
            faults.Warn(new(table.Sheet), "has no amounts, so nothing is to be collected");
        }

        var reader = new RowReader(draft, cells, _schedules, faults);
        return rows.Select(row => reader.Read(sheet, table, row, fields)).OfType<JsonObject>();
    }

    /// <summary>A sheet of sites and demands repeats a site for each material, with or without its coordinates.</summary>
    private IEnumerable<JsonObject> WithoutRepeats(List<JsonObject> sites)
    {
        var seen = new Dictionary<string, JsonObject>();
        return tables.Materials.Count == 0 ? sites : sites.Where(site => seen.TryAdd((string)site["id"]!, site)
            || !(site.Count == 1 || JsonNode.DeepEquals(site, seen[(string)site["id"]!])));
    }

    /// <summary>A level that names a size belongs to that size alone.</summary>
    private void AddLevel(JsonObject level)
    {
        var owner = level["size"] is { } size && level.Remove("size")
            ? draft.Root["depotSizes"]!.AsArray().FirstOrDefault(entry => JsonNode.DeepEquals(entry!["id"], size))
            : draft.Root;
        if (owner is not null)
        {
            (owner["levels"] ??= new JsonArray()).AsArray().Add(level);
        }
    }
}
