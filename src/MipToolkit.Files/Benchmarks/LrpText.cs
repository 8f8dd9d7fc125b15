using MipToolkit.Files.Instances;
using MipToolkit.Files.Text;
using MipToolkit.Problems;
using MipToolkit.Problems.Prodhon;
using MipToolkit.Routing;
using static MipToolkit.Files.Benchmarks.BenchmarkParts;

namespace MipToolkit.Files.Benchmarks;

/// <summary>The location-routing files of Prins and others (2006), and of Barreto and others (2007).</summary>
internal static class LrpText
{
    public static InstanceFormat Format { get; } = new("lrp", Recognises, Read);

    /// <summary>Two counts on a line each, then coordinates. Where a count is lost, the closing flag tells.</summary>
    private static bool Recognises(TextFile file) => Shape(file, 6) switch
    {
        [1] or [1, 1] or [1, 1, 1] => true,
        [1, 1, .. var points] => points.Any(words => words is 2 or 4),
        [1, 2, 2, ..] => TextLine.Of(file).Last().Words is ["0" or "1"],
        _ => false,
    };

    private static ProdhonInstance Read(TextFile file)
    {
        var text = new TextCursor(file);
        var header = text.Line;
        var customerCount = text.TakeInteger("customers", least: 0);
        var depotCount = text.TakeInteger("depots", least: 1);
        header.LimitSites((long)customerCount + depotCount);
        var rows = text.Rows(
            (long)depotCount + customerCount,
            words => words > 1,
            $"the header announces {depotCount} + {customerCount} lines of depots' and customers' coordinates");
        Site[] depotSites = [.. rows[..depotCount].Select(ReadDepot)];
        Site[] customers = [.. rows[depotCount..].Select(ReadCustomer)];

        var capacity = text.TakeNumber("vehicle capacity");
        var capacities = TakeEach(text, "capacity", depotSites);
        var amounts = TakeEach(text, "demand", customers);
        var costs = TakeEach(text, "opening cost", depotSites);
        var vehicle = new ProdhonVehicle { Capacity = capacity, Cost = text.TakeNumber("cost of a route") };
        var network = new Network([.. depotSites, .. customers], TakeCostFlag(text));
        text.End();

        return new(
            file.Stem,
            new(1, network, customers.Zip(amounts, (site, amount) => new Demand(site, amount, OneDay))),
            depotSites.Select((site, index) => new Depot(site) { Capacity = capacities[index], Cost = costs[index] }),
            vehicle);
    }

    /// <summary>Barreto's Or117 has two more columns, which its published value does not use.</summary>
    private static Site ReadDepot(TextLine line, int index)
    {
        var site = TakeDepotSite(line, index);
        if (line.Left == 2)
        {
            line.TakeNumber("third column");
            line.TakeNumber("fourth column");
        }

        line.End();
        return site;
    }

    private static Site ReadCustomer(TextLine line, int index)
    {
        var site = TakeCustomerSite(line, index);
        line.End();
        return site;
    }

    private static double[] TakeEach(TextCursor text, string field, Site[] sites) =>
        [.. sites.Select(site => text.TakeNumber($"{field} of {site}"))];
}
