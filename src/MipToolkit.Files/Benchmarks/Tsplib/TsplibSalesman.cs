using MipToolkit.Problems.Prodhon;
using MipToolkit.Routing;

namespace MipToolkit.Files.Benchmarks.Tsplib;

/// <summary>A travelling salesman's file, as vehicles with no capacity that leave from one node.</summary>
internal static class TsplibSalesman
{
    private static readonly string[] FleetKeywords = ["CAPACITY", "DISTANCE", "SERVICE_TIME", "SERVICE_TIME_SECTION"];

    public static ProdhonInstance Read(TsplibDocument document, string name, Network network, Action<string>? warn)
    {
        if ((FleetKeywords.Select(document.Optional).FirstOrDefault(entry => entry is not null)
            ?? Demands(document, network.Sites.Count)) is { } stray)
        {
            throw stray.Line.Error(stray.Keyword, $"has no meaning for a travelling salesman; is the TYPE CVRP?");
        }

        var depot = network.Sites[ReadDepot(document, network.Sites.Count)];
        var demands = network.Sites.Where(site => site != depot).Select(site => new Demand(site, 0, BenchmarkParts.OneDay));
        return new(name, new(1, network, demands), [new(depot)], new() { Count = ReadVehicles(document, warn) });
    }

    /// <summary>The section of demands, unless they are all 0 and so change nothing.</summary>
    private static TsplibEntry? Demands(TsplibDocument document, int dimension)
    {
        var section = document.Optional("DEMAND_SECTION");
        var amounts = section?.ByNode(dimension, row => row.TakeNumber("demand")) ?? [];
        return amounts.Any(amount => amount != 0) ? section : null;
    }

    private static int ReadDepot(TsplibDocument document, int dimension)
    {
        if (document.Optional("DEPOT_SECTION") is not { } section)
        {
            return 0;
        }

        // Whether the tour must also pass through the other depots, no source says.
        var depots = TsplibDepots.Read(section, dimension);
        return depots.Count > 1
            ? throw section.Line.NotModelled(section.Keyword, "a travelling salesman with several depots")
            : depots.FirstOrDefault();
    }

    /// <summary>LKH-3 gives each of several salesmen a route, while PyVRP lets vehicles stay at home.</summary>
    private static int ReadVehicles(TsplibDocument document, Action<string>? warn)
    {
        if (document.Optional("SALESMEN") is { } salesmen && salesmen.Integer(least: 1) > 1)
        {
            throw salesmen.Line.NotModelled(salesmen.Keyword, "several salesmen who must all travel");
        }

        if (document.Optional("VEHICLES") is not { } vehicles)
        {
            return 1;
        }

        var count = vehicles.Integer(least: 1);
        if (count > 1)
        {
            var doubt = vehicles.Line.Error(
                vehicles.Keyword, $"is read as at most {count} routes, of least total length; LKH-3 would use all {count}");
            warn?.Invoke(doubt.Message);
        }

        return count;
    }
}
