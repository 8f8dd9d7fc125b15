using MipToolkit.Files.Text;
using MipToolkit.Problems;
using MipToolkit.Problems.Prodhon;
using MipToolkit.Routing;

namespace MipToolkit.Files.Benchmarks.Tsplib;

/// <summary>The vehicles, demands and depots of a vehicle routing file.</summary>
internal static class TsplibFleet
{
    /// <summary>As in LKH-3, the scale of the distances also applies to their limit and to service times.</summary>
    public static ProdhonInstance Read(TsplibDocument document, string name, Network network, int scale)
    {
        var sites = network.Sites;
        var vehicle = new ProdhonVehicle
        {
            Capacity = document.Required("CAPACITY").Number(),
            Count = (document.Optional("VEHICLES") ?? document.Optional("SALESMEN"))?.Integer(least: 0),
            MaxDuration = scale * document.Optional("DISTANCE")?.Number(),
        };
        var amounts = ReadValues(document.Required("DEMAND_SECTION"), "demand", sites.Count);
        var depots = ReadDepots(document.Required("DEPOT_SECTION"), sites.Count);
        RequireNoneAtDepots(amounts, depots, "demand");
        int[] customers = [.. Enumerable.Range(0, sites.Count).Except(depots)];
        var serviceTimes = ReadServiceTimes(document, depots, customers);

        var demands = customers.Zip(serviceTimes, (node, time) =>
            new Demand(sites[node], amounts[node].Value, BenchmarkParts.OneDay) { ServiceTime = scale * time });
        return new(name, new(1, network, demands), depots.Select(node => new Depot(sites[node])), vehicle);
    }

    private static List<int> ReadDepots(TsplibEntry section, int dimension) =>
        TsplibDepots.Read(section, dimension) is [_, ..] depots
            ? depots
            : throw section.Line.Error(section.Keyword, $"names no depot");

    /// <returns>The time of each customer.</returns>
    private static double[] ReadServiceTimes(TsplibDocument document, List<int> depots, int[] customers)
    {
        var common = document.Optional("SERVICE_TIME")?.Number() ?? 0;
        if (document.Optional("SERVICE_TIME_SECTION") is not { } section)
        {
            return [.. customers.Select(_ => common)];
        }

        var times = ReadValues(section, "service time", depots.Count + customers.Length);
        RequireNoneAtDepots(times, depots, "service time");
        var other = customers.Select(node => times[node]).FirstOrDefault(time => time.Value != common);
        return common > 0 && other.Line is not null
            ? throw other.Line.Error("service time", $"is {other.Value}, but SERVICE_TIME is {common}; keep one of them")
            : [.. customers.Select(node => times[node].Value)];
    }

    private static (double Value, TextLine Line)[] ReadValues(TsplibEntry section, string field, int dimension) =>
        section.ByNode(dimension, row => (row.TakeNumber(field, least: 0), row));

    private static void RequireNoneAtDepots((double Value, TextLine Line)[] values, List<int> depots, string field)
    {
        foreach (var (value, line) in depots.Select(node => values[node]))
        {
            if (value > 0)
            {
                throw line.Error(field, $"must be 0 at a depot, but is {value}");
            }
        }
    }
}
