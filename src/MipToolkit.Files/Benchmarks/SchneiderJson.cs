using System.Globalization;
using MipToolkit.Files.Instances;
using MipToolkit.Files.Json;
using MipToolkit.Files.Text;
using MipToolkit.Problems;
using MipToolkit.Problems.Prodhon;
using MipToolkit.Routing;

namespace MipToolkit.Files.Benchmarks;

/// <summary>The location-routing files of Schneider and Löffler (2019), which are JSON of their own.</summary>
internal static class SchneiderJson
{
    private const string SetName = "schneider";

    public static InstanceFormat Format { get; } =
        new(SetName, Recognises, file => JsonInput.Read(file, root => Read(root, file)));

    /// <summary>The fields of either end will do, so that a file which is cut off gets its own message.</summary>
    private static bool Recognises(TextFile file)
    {
        return JsonText.Holds(file)
            && !Has(FormatVersion.Field)
            && !Has("sites")
            && ((Has("customers") && Has("demand") && Has("index")) || (Has("vehicle_capacity") && Has("vehicle_costs")));

        bool Has(string field) => JsonText.Mentions(file, field);
    }

    private static ProdhonInstance Read(JsonInput root, TextFile file)
    {
        root.Only("customers", "depots", "name", "type", "vehicle_capacity", "vehicle_costs");
        var customerEntries = root.Required("customers").AtMost(InputLimits.Sites, "sites").List(entry => entry);
        var depotEntries = root.Required("depots").AtMost(InputLimits.Sites, "sites").List(entry => entry);
        if (InputLimits.Excess(customerEntries.Length + depotEntries.Length, InputLimits.Sites, "sites") is { } cause)
        {
            throw root.Error(cause);
        }

        var ids = new HashSet<string>();
        Depot[] depots = [.. depotEntries.Select(entry => ReadDepot(entry, ids))];
        Demand[] demands = [.. customerEntries.Select(entry => ReadDemand(entry, ids))];
        var vehicle = new ProdhonVehicle { Capacity = Amount(root, "vehicle_capacity"), Cost = Amount(root, "vehicle_costs") };
        if (root.Optional("type") is { } type && !type.Text().Equals(SetName, StringComparison.OrdinalIgnoreCase))
        {
            var doubt = type.Error($"is not \"{SetName}\", but distances are taken as in that set: times 100, rounded up");
            file.Warn?.Invoke(doubt.Message);
        }

        Site[] sites = [.. depots.Select(depot => depot.Site), .. demands.Select(demand => demand.Site)];
        var network = new Network(sites, BenchmarkParts.HundredthsRoundedUp);
        return new(root.Optional("name")?.Text() ?? file.Stem, new(1, network, demands), depots, vehicle);
    }

    private static Depot ReadDepot(JsonInput entry, HashSet<string> ids) =>
        new(ReadSite(entry.Only("capacity", "costs", "index", "x", "y"), ids))
        {
            Capacity = Amount(entry, "capacity"),
            Cost = Amount(entry, "costs"),
        };

    private static Demand ReadDemand(JsonInput entry, HashSet<string> ids) =>
        new(ReadSite(entry.Only("demand", "index", "x", "y"), ids), Amount(entry, "demand"), BenchmarkParts.OneDay);

    private static Site ReadSite(JsonInput entry, HashSet<string> ids)
    {
        var index = entry.Required("index");
        var id = index.Integer().ToString(CultureInfo.InvariantCulture);
        if (!ids.Add(id))
        {
            throw index.Error($"{id} is already the index of another customer or depot");
        }

        return new(id) { Planar = (entry.Required("x").Number(), entry.Required("y").Number()) };
    }

    /// <summary>The instance would refuse a negative number too, but under a name that this file does not have.</summary>
    private static double Amount(JsonInput owner, string field)
    {
        var value = owner.Required(field);
        return value.Number() >= 0 ? value.Number() : throw value.Error($"must be at least 0, but is {value.Digits()}");
    }
}
