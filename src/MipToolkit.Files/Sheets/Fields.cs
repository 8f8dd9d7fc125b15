using MipToolkit.Files.Sheets.Units;
using MipToolkit.Files.Tables;
using static MipToolkit.Files.Sheets.FieldKind;
using static MipToolkit.Files.Sheets.Units.Dimension;

namespace MipToolkit.Files.Sheets;

/// <summary>The settings and columns that get special treatment in reading. The others are named only in their layout.</summary>
internal static class Fields
{
    public static readonly Field Problem = new("problem", Word)
    {
        IsRequired = true,
        Note = "collaborative, selective, prodhon, multiproduct or cubes",
    };

    public static readonly Field Horizon = new("days", FieldKind.Amount, "horizon")
    {
        IsRequired = true,
        Note = "The length of the horizon. Day 1 is a Monday",
        Quantity = new(Period),
    };

    public static readonly Field WorkingDays = new("workingDays", Label, "workdays weekdays")
    {
        Note = "The days on which routes may be driven, such as Mon-Fri. Empty: all",
    };

    public static readonly Field TimePerDistance =
        Setting("timePerDistance", FieldKind.Amount, "The driving time for a unit of distance. Empty: 0")
            .Measuring(Time, Basis.Distance);

    public static readonly Field SitesFile = new("sitesFile", Label);
    public static readonly Field SiteId = new("siteId", Label);
    public static readonly Field DistancesFile = new("distancesFile", Label);

    public static readonly Field SiteName = new("id", Label, "site siteid") { IsRequired = true };
    public static readonly Field X = new Field("x", Number).Measuring(Length);
    public static readonly Field Y = new Field("y", Number).Measuring(Length);
    public static readonly Field Lat = new Field("lat", Degrees, "latitude").Measuring(Angle);
    public static readonly Field Lon = new Field("lon", Degrees, "longitude lng long").Measuring(Angle);

    public static readonly Field Site = new("site", Label, "siteid id") { IsRequired = true, Refers = "sites" };
    public static readonly Field Material = new("material", Label, "waste wastetype") { IsRequired = true, Refers = "materials" };
    public static readonly Field DepotShare = new("depotShare");
    public static readonly Field Days = new Field("days", Label, "day").Measuring(Visit);
    public static readonly Field Capacity = new Field("capacity").Measuring(Load, Basis.Trip);

    public static readonly Field Schedules =
        new Field("schedules", Label, "schedule visits frequency days") { IsRequired = true }.Measuring(Visit);

    public static readonly Field Amount = new("amount", FieldKind.Amount, "demand quantity")
    {
        IsRequired = true,
        Quantity = new(Load, Basis.Horizon) { Accrues = true },
    };

    /// <summary>A setting that is named after the last part of its JSON path.</summary>
    public static Field Setting(string json, FieldKind kind, string note) =>
        new(json.Split('.')[^1], kind, Names.Key(json)) { Json = json, Note = note };
}
