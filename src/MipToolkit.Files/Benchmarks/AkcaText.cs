using System.Globalization;
using MipToolkit.Files.Instances;
using MipToolkit.Files.Text;
using MipToolkit.Problems;
using MipToolkit.Problems.Prodhon;
using MipToolkit.Routing;
using static MipToolkit.Files.Benchmarks.BenchmarkParts;

namespace MipToolkit.Files.Benchmarks;

/// <summary>The location-routing files of Akca, Berger and Ralphs (2009).</summary>
internal static class AkcaText
{
    private const int HeaderWords = 5;
    private const int BoundWords = 3;
    private const int CustomerWords = 4;
    private const int DepotWords = 6;

    /// <summary>By the number that ends the second line.</summary>
    private static readonly Rounding[] Roundings = [Rounding.None, Rounding.Up, Rounding.Nearest];

    public static InstanceFormat Format { get; } = new("akca", Recognises, Read);

    /// <summary>One of the four kinds of line may be faulty, so that it gets its own message.</summary>
    private static bool Recognises(TextFile file)
    {
        var shape = Shape(file, 3);
        if (shape is not [var first, var second, var third] || (first != HeaderWords && second != BoundWords))
        {
            return shape is [HeaderWords, BoundWords];
        }

        var last = TextLine.Of(file).Last().Words.Count;
        bool[] signs = [first == HeaderWords, second == BoundWords, third == CustomerWords, last == DepotWords];
        return signs.Count(holds => !holds) <= 1;
    }

    private static ProdhonInstance Read(TextFile file)
    {
        var text = new TextCursor(file);
        var header = text.Line;
        var customerCount = header.TakeInteger("customers", least: 0);
        var depotCount = header.TakeInteger("depots", least: 1);
        header.LimitSites((long)customerCount + depotCount);
        var vehicle = ReadVehicle(header);
        var rule = ReadRule(text.Next("lower bound"));
        var rows = text.Rows(
            (long)customerCount + depotCount,
            _ => true,
            $"the header announces {customerCount} + {depotCount} lines of customers and depots");

        Site[] sites = [.. rows.Select(ReadSite)];
        RequireDistinctIds(sites.Zip(rows));
        Demand[] demands = [.. sites[..customerCount].Zip(rows, ReadDemand)];
        Depot[] depots = [.. sites[customerCount..].Zip(rows[customerCount..], ReadDepot)];
        return new(file.Stem, new(1, new(sites, rule), demands), depots, vehicle);
    }

    private static ProdhonVehicle ReadVehicle(TextLine header)
    {
        const string UnitCost = "cost of a unit carried";
        var vehicle = new ProdhonVehicle
        {
            Capacity = header.TakeNumber("vehicle capacity", 0),
            Cost = header.TakeNumber("vehicle cost", 0),
        };
        var unitCost = header.TakeNumber(UnitCost);
        header.End();
        return unitCost == 0 ? vehicle : throw header.NotModelled(UnitCost, "a cost that depends on the load");
    }

    /// <summary>The bounds are published results, and no part of the problem.</summary>
    private static DistanceRule ReadRule(TextLine line)
    {
        line.TakeNumber("lower bound");
        line.TakeNumber("upper bound");
        var rounding = Roundings[line.TakeInteger("kind of distance", 0, Roundings.Length - 1)];
        line.End();
        return new(Metric.Euclidean) { Rounding = rounding };
    }

    private static Site ReadSite(TextLine line) =>
        TakeSite(line, line.TakeInteger("id", least: 0).ToString(CultureInfo.InvariantCulture));

    private static Demand ReadDemand(Site site, TextLine line)
    {
        var demand = new Demand(site, line.TakeNumber("demand", 0), OneDay);
        line.End();
        return demand;
    }

    /// <summary>The last column is a number of vehicles, of which the set's notes say that nothing uses it.</summary>
    private static Depot ReadDepot(Site site, TextLine line)
    {
        var depot = new Depot(site)
        {
            Cost = line.TakeNumber("opening cost", 0),
            Capacity = line.TakeNumber("depot capacity", 0),
        };
        line.TakeNumber("vehicles");
        line.End();
        return depot;
    }
}
