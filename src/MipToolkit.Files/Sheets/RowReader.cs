using System.Text.Json.Nodes;
using MipToolkit.Files.Sheets.Schedules;
using MipToolkit.Files.Sheets.Units;
using MipToolkit.Files.Tables;

namespace MipToolkit.Files.Sheets;

/// <summary>Turns a row into an entry of the JSON form. Only demands need the schedules.</summary>
internal sealed class RowReader(Draft draft, CellReader cells, ScheduleReader? schedules, Faults faults)
{
    private static readonly string[][] Pairs = [["x", "y"], ["y", "x"], ["lat", "lon"], ["lon", "lat"]];

    /// <summary>Null for a row that lacks a required value.</summary>
    public JsonObject? Read(SheetLayout sheet, Table table, Row row, Field[] fields)
    {
        var entry = draft.From(new(table.Sheet, row.Number), new JsonObject());
        var isWhole = true;
        foreach (var field in fields)
        {
            var (cell, spot) = (table.CellOf(row, field), table.SpotOf(row, field));
            if (sheet.HasCapacityByMaterial && field.Json.StartsWith("capacity", StringComparison.Ordinal))
            {
                // The plain column holds for each material that has no figure of its own.
                var source = cell is null ? Fields.Capacity : field;
                (cell, spot) = (field == Fields.Capacity ? null : table.CellOf(row, source), table.SpotOf(row, source));
            }

            var value = cell is null ? null : cells.Read(cell, field, spot);
            if (field == Fields.Schedules && value is not null)
            {
                value = schedules!.Resolve((string)value!, spot, table.CaptionOf(field)!);
            }

            var isPaired = Pairs.Any(pair =>
                pair[0] == field.Name && table.CellOf(row, fields.First(f => f.Name == pair[1])) is not null);
            if (cell is null && (isPaired || (field.IsRequired && table.Has(field))))
            {
                faults.Add(spot, "is empty");
            }

            // A stand-in for a faulty number keeps the row, whose other faults are still to be found.
            value ??= field.IsNumeric && (isPaired || field.IsRequired) && field.Name != "from" ? 0.0 : null;
            isWhole &= value is not null || !field.IsRequired;
            if (value is not null)
            {
                Draft.Set(entry, sheet.Name == "demands" && field == fields[0] ? "site" : field.Json, draft.From(spot, value));
            }
        }

        if (isWhole && entry["amount"] is { } amount && cells.Units.IsPerVisit(draft.SpotOf(amount)!))
        {
            AddUpVisits(entry, table.CaptionOf(Fields.Amount)!);
        }

        return isWhole ? entry : null;
    }

    private void AddUpVisits(JsonObject demand, Caption heading)
    {
        var (spot, list) = (draft.SpotOf(demand["amount"])!, (string)demand["schedules"]!);
        if (schedules!.EqualVisitsOf(list) is { } visits)
        {
            demand["amount"] = draft.From(spot, (JsonNode)UnitConversions.Scaled((double)demand["amount"]!, visits));
        }
        else
        {
            faults.Add(spot, $"{heading} is for one visit, but the visits of \"{list}\" differ in number or in their shares; "
                + "give the amount for the whole horizon");
        }
    }
}
