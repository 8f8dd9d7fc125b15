using MipToolkit.Files.Tables;
using static MipToolkit.Files.Sheets.FieldKind;

namespace MipToolkit.Files.Sheets;

/// <summary>The sheets, columns and settings of one problem. Reading and writing both follow it.</summary>
/// <param name="Settings">The rows of the sheet <c>settings</c>.</param>
/// <param name="Sheets">The other sheets, each after those that it refers to.</param>
internal sealed record Layout(IReadOnlyList<Field> Settings, IReadOnlyList<SheetLayout> Sheets)
{
    public const string MatrixCorner = "from \\ to";

    public static readonly Field Problem = new("problem", Word)
    {
        IsRequired = true,
        Note = "collaborative, selective, prodhon, multiproduct or cubes",
    };

    public static readonly Field SitesFile = new("sitesFile", Label) { Note = "A GeoJSON file with further sites" };
    public static readonly Field SiteId = new("siteId", Label) { Note = "The GeoJSON property that holds the ids" };
    public static readonly Field Site = new("site", Label, "siteid id") { IsRequired = true, Refers = "sites" };
    public static readonly Field Material = new("material", Label, "waste wastetype") { Refers = "materials" };
    public static readonly Field Schedules = new("schedules", Label, "schedule visits frequency days") { IsRequired = true };
    public static readonly Field Capacity = new("capacity");

    public static readonly SheetLayout SettingsSheet =
        new("settings", [new("setting", Label, "key parameter"), new("value", Label)]);

    public static readonly SheetLayout Sites = new(
        "sites",
        [
            new("id", Label, "site siteid") { IsRequired = true }, new("x", Number), new("y", Number),
            new("lat", Degrees, "latitude"), new("lon", Degrees, "longitude lng long"),
        ]);

    public static readonly SheetLayout ScheduleLists = new(
        "schedules",
        [new("name", Label, "schedules schedule id") { IsRequired = true }, new("days", Label, "day"), new("shares", Label),
            new("visits", Label, "frequency")]);

    private static readonly Field Id = new("id", Label) { IsRequired = true };
    private static readonly Field Cost = new("cost", Amount, "fixedcost");
    private static readonly Field CostPerDistance = new("costPerDistance");
    private static readonly Field DepotSite = Site with { Aliases = "siteid id depot" };
    private static readonly Field MaterialId = Id with { Aliases = "material" };

    private static readonly Field[] Common =
    [
        Problem,
        new("name", Label) { Note = "Any text" },
        new("days", Amount, "horizon") { IsRequired = true, Note = "The length of the horizon. Day 1 is a Monday" },
        Setting("distance.metric", Word, "euclidean (x, y), great-circle (lat, lon; km) or matrix (the sheet distances)"),
        Setting("distance.scale", Amount, "Multiplies each distance. Empty: 1"),
        Setting("distance.rounding", Word, "none, nearest, up or down. Empty: none"),
    ];

    private static readonly Field SameDepot = Setting("rules.sameDepot", Flag, "Whether a site keeps its depot. Empty: yes");
    private static readonly SheetLayout PlainDepots = new("depots", [DepotSite]);
    private static readonly SheetLayout Depots = new("depots", [DepotSite, Cost, Capacity, new("maxVehicles")]);

    public static IReadOnlyDictionary<string, Layout> Problems { get; } = new Dictionary<string, Layout>
    {
        ["collaborative"] = Collaborative(),
        ["selective"] = new(
            Common,
            [
                Sites, new("materials", [MaterialId, new("depotShare")]), ScheduleLists, Demands(Material), Depots,
                new("vehicles", [Capacity, CostPerDistance]) { Json = "vehicle", IsOneRow = true },
            ]),
        ["prodhon"] = new(
            [.. Common, SameDepot],
            [
                Sites, ScheduleLists, Demands(), Depots,
                new("vehicles", [Capacity, Cost, new("count"), new("maxDuration"), CostPerDistance])
                {
                    Json = "vehicle",
                    IsOneRow = true,
                },
            ]),
        ["multiproduct"] = MultiProduct(),
        ["cubes"] = Cubes(),
    };

    private static readonly ILookup<string, Field> Headings = Problems.Values.SelectMany(layout => layout.Sheets)
        .Append(SettingsSheet).SelectMany(sheet => sheet.Fields)
        .SelectMany(field => field.Keys, (field, key) => (field, key)).ToLookup(entry => entry.key, entry => entry.field);

    /// <summary>The names of the sheets of all problems.</summary>
    public static IReadOnlyList<string> SheetNames { get; } =
        ["settings", "distances", .. Problems.Values.SelectMany(layout => layout.Sheets).Select(sheet => sheet.Name).Distinct()];

    public static bool IsHeading(string text) => text == MatrixCorner || Headings.Contains(Names.BareKey(text));

    public static bool IsTextHeading(string text) =>
        text != "value" && Headings[Names.Key(text)].Any(field => field.Kind is Label or List);

    /// <summary>The columns of a sheet. A multi-product vehicle has a capacity for each material.</summary>
    public static Field[] Columns(SheetLayout sheet, IEnumerable<string> materials) =>
    [
        .. sheet.Fields,
        .. materials.Where(_ => sheet.HasCapacityByMaterial)
            .Select(id => new Field($"capacity {id}", Amount, $"{Names.Key(id)}capacity") { Json = $"capacity.{id}" }),
    ];

    private static Field Setting(string json, FieldKind kind, string note) =>
        new(json.Split('.')[^1], kind, Names.Key(json)) { Json = json, Note = note };

    private static SheetLayout Demands(params Field[] material) => new(
        "demands",
        [
            Site, .. material.Select(field => field with { IsRequired = true }),
            new("amount", Amount, "demand quantity") { IsRequired = true }, Schedules, new("serviceTime"),
        ]);

    private static Layout Collaborative() => new(
        [
            .. Common,
            Setting("rules.multipleTrips", Flag, "Whether a depot may drive several routes a day. Empty: no"),
            SameDepot,
            Setting("rules.sameVehicle", Flag, "Whether a depot keeps its vehicle type on all days. Empty: yes"),
        ],
        [
            Sites, ScheduleLists, Demands(),
            new("depotSizes", [Id with { Aliases = "size" }, Capacity, Cost]),
            new("vehicles", [Id with { Aliases = "vehicle type" }, Capacity, Cost, CostPerDistance]) { Json = "vehicleTypes" },
            new(
                "depots",
                [
                    DepotSite, new("sizes", List) { Refers = "depotSizes" },
                    new("vehicleTypes", List, "vehicles") { Refers = "vehicles" }, new("required", Flag),
                ]),
            new("levels", [new("from") { IsRequired = true }, new("cost", Number), new("size", Label) { Refers = "depotSizes" }]),
        ]);

    private static Layout MultiProduct() => new(
        [
            .. Common,
            Setting("timePerDistance", Amount, "The driving time for a unit of distance. Empty: 0"),
            Setting("unloadTime", Amount, "The time at the end of each trip. Empty: 0"),
        ],
        [
            Sites, new("materials", [MaterialId]), ScheduleLists, Demands(Material), PlainDepots,
            new(
                "vehicles",
                [
                    Id with { Aliases = "vehicle" }, new("depot", Label) { IsRequired = true, Refers = "depots" },
                    new("maxTrips"), new("maxDayDuration"), new("maxTripDuration"), Capacity,
                ])
            {
                HasCapacityByMaterial = true,
            },
        ]);

    private static Layout Cubes() => new(
        [
            .. Common,
            Setting("containerCapacity", Amount, "What each of the vehicle's containers holds. Empty: no limit"),
            Setting("treatmentCost.glass", Amount, "A round trip to the glass plant") with { Name = "treatmentCost glass" },
            Setting("treatmentCost.paper", Amount, "A round trip to the paper plant") with { Name = "treatmentCost paper" },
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
                    Capacity, new("fill"), new("dailyDeposit") { IsRequired = true },
                ]),
        ]);

    private static Field Service(string name, string before) =>
        Setting($"serviceCost.{name}", Amount, $"Emptying a cube after {before}") with { Name = $"serviceCost {name}" };
}
