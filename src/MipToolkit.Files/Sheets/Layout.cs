using MipToolkit.Files.Sheets.Units;
using MipToolkit.Files.Tables;
using static MipToolkit.Files.Sheets.FieldKind;
using static MipToolkit.Files.Sheets.Fields;
using static MipToolkit.Files.Sheets.Units.Dimension;

namespace MipToolkit.Files.Sheets;

/// <summary>The sheets, columns and settings of one problem. Reading and writing both follow it.</summary>
/// <param name="Settings">The rows of the sheet <c>settings</c>.</param>
/// <param name="Sheets">The other sheets, each after those that it refers to.</param>
internal sealed record Layout(IReadOnlyList<Field> Settings, IReadOnlyList<SheetLayout> Sheets)
{
    public const string MatrixCorner = "from \\ to";

    public static readonly SheetLayout SettingsSheet =
        new("settings", [new("setting", Label, "key parameter"), new("value", Label)]);

    public static readonly SheetLayout Sites = new("sites", [SiteName, X, Y, Lat, Lon]);

    public static readonly SheetLayout ScheduleLists = new(
        "schedules",
        [
            new("name", Label, "schedules schedule id") { IsRequired = true }, Days, new("shares", Label),
            new Field("visits", Label, "frequency").Measuring(Visit),
        ]);

    private static readonly Field Id = new("id", Label) { IsRequired = true };
    private static readonly Field Cost = new Field("cost", Aliases: "fixedcost").Measuring(Money, Basis.Horizon);
    private static readonly Field CostPerDistance = new Field("costPerDistance").Measuring(Money, Basis.Distance);
    private static readonly Field MaxVehicles = new Field("maxVehicles").Measuring(Entry, Basis.Day);
    private static readonly Field ServiceTime = new Field("serviceTime").Measuring(Time, Basis.Visit);

    /// <summary>For a vehicle that drives one route a day.</summary>
    private static readonly Field DailyCapacity = Capacity.Measuring(Load, Basis.Trip | Basis.Day);

    private static readonly Field DepotSite = Site with { Aliases = "siteid id depot" };
    private static readonly Field MaterialId = Id with { Aliases = "material" };

    private static readonly Field[] Common =
    [
        Problem,
        new("name", Label) { Note = "Any text" },
        Fields.Horizon,
        Setting("distance.metric", Word, "euclidean (x, y), great-circle (lat, lon; km) or matrix (the sheet distances)"),
        Setting("distance.scale", FieldKind.Amount, "Multiplies each distance. Empty: 1"),
        Setting("distance.rounding", Word, "none, nearest, up or down. Empty: none"),
    ];

    private static readonly Field SameDepot = Setting("rules.sameDepot", Flag, "Whether a site keeps its depot. Empty: yes");
    private static readonly SheetLayout PlainDepots = new("depots", [DepotSite]);

    private static readonly SheetLayout Depots =
        new("depots", [DepotSite, Cost, Capacity.Measuring(Load, Basis.Day), MaxVehicles]);

    public static IReadOnlyDictionary<string, Layout> Problems { get; } = new Dictionary<string, Layout>
    {
        ["collaborative"] = Collaborative(),
        ["selective"] = new(
            Common,
            [
                Sites, new("materials", [MaterialId, DepotShare]), ScheduleLists, Demands(ServiceTime, Material), Depots,
                new("vehicles", [DailyCapacity, CostPerDistance]) { Json = "vehicle", IsOneRow = true },
            ]),
        ["prodhon"] = Prodhon(),
        ["multiproduct"] = MultiProduct(),
        ["cubes"] = Cubes(),
    };

    private static readonly ILookup<string, Field> Headings = Problems.Values.SelectMany(layout => layout.Sheets)
        .Append(SettingsSheet).SelectMany(sheet => sheet.Fields)
        .SelectMany(field => field.Keys, (field, key) => (field, key)).ToLookup(entry => entry.key, entry => entry.field);

    /// <summary>The names of the sheets of all problems.</summary>
    public static IReadOnlyList<string> SheetNames { get; } =
        ["settings", "distances", .. Problems.Values.SelectMany(layout => layout.Sheets).Select(sheet => sheet.Name).Distinct()];

    /// <summary>Settings that tell how to read the sheets, and are no part of the instance.</summary>
    public IEnumerable<Field> ReadingSettings =>
        [SitesFile, SiteId, DistancesFile, .. Sheets.Contains(ScheduleLists) ? [WorkingDays] : Array.Empty<Field>()];

    public static bool IsHeading(string text) => text == MatrixCorner || Headings.Contains(Names.BareKey(text));

    public static bool IsTextHeading(string text) =>
        text != "value" && Headings[Names.Key(text)].Any(field => field.Kind is Label or List);

    /// <summary>The columns of a sheet. A multi-product vehicle has a capacity for each material.</summary>
    public static Field[] Columns(SheetLayout sheet, IEnumerable<string> materials) =>
    [
        .. sheet.Fields,
        .. materials.Where(_ => sheet.HasCapacityByMaterial)
            .Select(id => Capacity with
            {
                Name = $"capacity {id}",
                Aliases = $"{Names.Key(id)}capacity",
                Json = $"capacity.{id}",
            }),
    ];

    private static SheetLayout Demands(Field serviceTime, params Field[] material) =>
        new("demands", [Site, .. material, Fields.Amount, Fields.Schedules, serviceTime]);

    private static Layout Prodhon()
    {
        var duration = new Quantity(Time, Basis.Trip | Basis.Day) { IsInDistances = true };
        return new(
            [.. Common, SameDepot],
            [
                Sites, ScheduleLists, Demands(ServiceTime with { Quantity = duration with { Per = Basis.Visit } }), Depots,
                new("vehicles", [DailyCapacity, Cost, new("count"), new("maxDuration") { Quantity = duration }, CostPerDistance])
                {
                    Json = "vehicle",
                    IsOneRow = true,
                },
            ]);
    }

    private static Layout Collaborative() => new(
        [
            .. Common,
            Setting("rules.multipleTrips", Flag, "Whether a depot may drive several routes a day. Empty: no"),
            SameDepot,
            Setting("rules.sameVehicle", Flag, "Whether a depot keeps its vehicle type on all days. Empty: yes"),
        ],
        [
            Sites, ScheduleLists, Demands(ServiceTime),
            new("depotSizes", [Id with { Aliases = "size" }, Capacity.Measuring(Load, Basis.Horizon), Cost]),
            new("vehicles", [Id with { Aliases = "vehicle type" }, Capacity, Cost, CostPerDistance]) { Json = "vehicleTypes" },
            new(
                "depots",
                [
                    DepotSite, new("sizes", List) { Refers = "depotSizes" },
                    new("vehicleTypes", List, "vehicles") { Refers = "vehicles" }, new("required", Flag),
                ]),
            new(
                "levels",
                [
                    new Field("from") { IsRequired = true }.Measuring(Load, Basis.Horizon),
                    new Field("cost", Number).Measuring(Money, Basis.Horizon), new("size", Label) { Refers = "depotSizes" },
                ]),
        ]);

    private static Layout MultiProduct() => new(
        [
            .. Common,
            TimePerDistance,
            Setting("unloadTime", FieldKind.Amount, "The time at the end of each trip. Empty: 0").Measuring(Time, Basis.Trip),
        ],
        [
            Sites, new("materials", [MaterialId]), ScheduleLists, Demands(ServiceTime, Material), PlainDepots,
            new(
                "vehicles",
                [
                    Id with { Aliases = "vehicle" }, new("depot", Label) { IsRequired = true, Refers = "depots" },
                    new Field("maxTrips").Measuring(Trip, Basis.Day), new Field("maxDayDuration").Measuring(Time, Basis.Day),
                    new Field("maxTripDuration").Measuring(Time, Basis.Trip), Capacity,
                ])
            {
                HasCapacityByMaterial = true,
            },
        ]);

    private static Layout Cubes() => new(
        [
            .. Common,
            Setting("containerCapacity", FieldKind.Amount, "What each of the vehicle's containers holds. Empty: no limit")
                .Measuring(Load, Basis.Trip),
            Treatment("glass"),
            Treatment("paper"),
            Service("sameMaterial", "one of the same site and material"),
            Service("sameSite", "another of the same site"),
            Service("otherSite", "a drive"),
        ],
        [
            Sites, PlainDepots,
            new(
                "cubes",
                [
                    Id with { Aliases = "cube" }, Site with { Aliases = "siteid" }, new("material", Word) { IsRequired = true },
                    Capacity.Measuring(Load), new Field("fill").Measuring(Load),
                    new("dailyDeposit") { IsRequired = true, Quantity = new(Load, Basis.Day) { Accrues = true } },
                ]),
        ]);

    private static Field Treatment(string material)
    {
        var cost = Setting($"treatmentCost.{material}", FieldKind.Amount, $"A round trip to the {material} plant");
        return cost.Measuring(Money, Basis.Trip) with { Name = $"treatmentCost {material}" };
    }

    private static Field Service(string name, string before)
    {
        var cost = Setting($"serviceCost.{name}", FieldKind.Amount, $"Emptying a cube after {before}");
        return cost.Measuring(Money, Basis.Visit) with { Name = $"serviceCost {name}" };
    }
}
