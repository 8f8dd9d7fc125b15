using MipToolkit.Files.Tables;

namespace MipToolkit.Files.Sheets.Units;

/// <summary>Gathers the units that an instance's headings and settings name, and has them converted.</summary>
internal sealed class BookUnits(Layout layout, SettingsTable settings, UnitConversions conversions, Faults faults)
{
    /// <summary>The settings whose numbers can be read only once the units are settled.</summary>
    public IReadOnlyList<Field> MeasuredSettings { get; } =
        [.. layout.Settings.Where(field => field.Quantity is not null && field != Fields.Horizon)];

    /// <summary>"horizon (weeks)" counts weeks, while "days (2 weeks)" only explains its 14.</summary>
    public bool TrySettleHorizon()
    {
        if (settings.CaptionOf(Fields.Horizon) is not { Measure: { IsPlain: true, Unit: { } unit } } caption)
        {
            return true;
        }

        var daysInUnit = Periods.DaysIn(unit);
        var countsUnits = !Phrase.HasNumber(caption.Text) && Names.BareKey(caption.Text) != Fields.Horizon.Name;
        var isOneUnitLong = Numerals.Parse(settings[Fields.Horizon].Cell!.Text) is >= 1 and <= InputLimits.Days and var days
            && Periods.CountIn((int)days, unit) == 1;
        if (countsUnits && daysInUnit is not null)
        {
            conversions.Multiply(caption, daysInUnit.Value);
        }
        else if (countsUnits || !(daysInUnit == 1 || isOneUnitLong))
        {
            faults.Add(caption.Spot, $"{caption} is no plain number of days; give the horizon in days alone");
            return false;
        }

        return true;
    }

    public void SettleFigures(BookTables tables, int horizon, DistanceUnit distances)
    {
        Caption[] figures =
        [
            .. from table in tables.All
               from caption in table.Captions
               where caption.Field is { IsNumeric: true, Quantity.Dimension: not (Dimension.Length or Dimension.Angle) }
               where table.Cells(caption.Field).Any(NeedsUnit)
               select caption,
            .. MeasuredSettings.Where(field => NeedsUnit(settings[field].Cell)).Select(field => settings.CaptionOf(field)!),
        ];
        conversions.Settle(figures, horizon, distances);
        WarnOfTimesWithoutSpeed(figures);
        tables.All.ToList().ForEach(SettlePercentages);
    }

    /// <summary>Zero is the same in every unit.</summary>
    private static bool NeedsUnit(Cell? cell) => cell is not null && Numerals.Parse(cell.Text) != 0;

    private void WarnOfTimesWithoutSpeed(Caption[] figures)
    {
        var lacksSpeed = layout.Settings.Contains(Fields.TimePerDistance) && !NeedsUnit(settings[Fields.TimePerDistance].Cell);
        var limit = figures.Where(caption => caption.Field.Name.EndsWith("Duration", StringComparison.Ordinal))
            .FirstOrDefault(caption => caption.Measure.Unit?.Dimension == Dimension.Time);
        if (lacksSpeed && limit is not null)
        {
            faults.Warn(limit.Spot, $"{limit} counts no driving, since there is no speed; set {Fields.TimePerDistance.Name}");
        }
    }

    /// <summary>A cell that shows 50% holds 0.5 already, whatever its heading says.</summary>
    private void SettlePercentages(Table table)
    {
        if (table.CaptionOf(Fields.DepotShare) is { } caption && caption.Measure.Unit == Unit.Percent
            && table.Cells(Fields.DepotShare).Any(cell => !cell.Text.EndsWith('%') && Numerals.Parse(cell.Text) > 1))
        {
            conversions.Multiply(caption, Unit.Percent.Size);
        }
    }
}
