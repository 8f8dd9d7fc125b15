using System.Globalization;
using MipToolkit.Files.Instances;
using MipToolkit.Files.Text;
using MipToolkit.Problems;
using MipToolkit.Problems.Prodhon;
using MipToolkit.Routing;
using static MipToolkit.Files.Benchmarks.BenchmarkParts;

namespace MipToolkit.Files.Benchmarks;

/// <summary>The files of Cordeau, Gendreau and Laporte (1997), and their type 8 by Vidal and others (2012).</summary>
internal static class CordeauText
{
    /// <summary>A schedule is a bit mask, which must fit an integer.</summary>
    private const int MostDays = 31;

    /// <summary>The numbers on a node's line before its schedules.</summary>
    private const int NodeWords = 7;

    private const int NodesToRecognise = 3;

    private enum Kind
    {
        Periodic = 1,
        MultiDepot = 2,
        MultiDepotPeriodic = 8,
    }

    public static InstanceFormat Format { get; } = new("cordeau", Recognises, Read);

    /// <summary>
    /// A file has a header, lines of two limits, and nodes. One of a type that we read may be faulty in any of them, but
    /// another type is refused by its features, and so must show all three.
    /// </summary>
    private static bool Recognises(TextFile file)
    {
        var shape = Shape(file, 2);
        if (shape is not [> 1, ..])
        {
            return false;
        }

        var later = TextLine.Of(file).Skip(1).SkipWhile(line => line.Words.Count <= 2);
        bool[] signs =
        [
            shape[0] is 4 or 5,
            shape is [_] or [_, 2],
            later.Take(NodesToRecognise).Any(line => line.Words.Count >= NodeWords),
        ];
        var type = TextLine.AsNumber(TextLine.Of(file).First().Words[0]);
        var allowedFaults = Enum.GetValues<Kind>().Any(kind => (int)kind == type) ? 1 : 0;
        return signs.Count(holds => !holds) <= allowedFaults;
    }

    private static ProdhonInstance Read(TextFile file)
    {
        var text = new TextCursor(file);
        var header = ReadHeader(text.Line);
        var vehicle = ReadVehicle(text.Rows(
            (long)header.Days * header.Depots,
            words => words <= 2,
            $"the header announces {(long)header.Days * header.Depots} lines of duration limit and capacity"));
        var rows = text.Rows(
            (long)header.Customers + header.Depots,
            _ => true,
            $"the header announces {header.Customers} + {header.Depots} lines of customers and depots");

        var firstDepot = header.Kind == Kind.MultiDepot ? header.Customers : 0;
        var hasWindows = header.Kind == Kind.MultiDepotPeriodic && rows[0].Words.Count > NodeWords;
        Node[] nodes = [.. rows.Select(row => ReadNode(row, hasWindows))];
        var depots = nodes[firstDepot..(firstDepot + header.Depots)];
        RequireDistinctIds(nodes.Select(node => (node.Site, node.Line)));

        var sets = new Dictionary<string, ScheduleSet>();
        var network = new Network(nodes.Select(node => node.Site), new(Metric.Euclidean));
        return new(
            file.Stem,
            new(header.Days, network, nodes.Except(depots).Select(node => DemandOf(node, header, sets))),
            depots.Select(node => DepotOf(node, header)),
            vehicle);
    }

    private static Header ReadHeader(TextLine line)
    {
        var kind = ReadKind(line);
        var vehicles = line.TakeInteger("vehicles", least: 0);
        var customers = line.TakeInteger("customers", least: 0);
        var days = kind == Kind.MultiDepot ? 1 : line.TakeInteger("days", 1, MostDays);
        var depots = kind == Kind.Periodic ? 1 : line.TakeInteger("depots", least: 1);
        line.End();
        line.LimitSites((long)customers + depots);
        return new(kind, vehicles, customers, days, depots);
    }

    private static Kind ReadKind(TextLine line) => line.TakeInteger("type", least: 0) switch
    {
        var type and (1 or 2 or 8) => (Kind)type,
        3 => throw line.NotModelled("type 3", "site-dependent vehicles"),
        4 => throw line.NotModelled("type 4", "time windows"),
        5 => throw line.NotModelled("type 5", "periods with time windows"),
        6 => throw line.NotModelled("type 6", "several depots with time windows"),
        7 => throw line.NotModelled("type 7", "site-dependent vehicles with time windows"),
        var type => throw line.Error(
            "type", $"must be 1 (periodic), 2 (multi-depot) or 8 (both) in Cordeau's format, but is {type}"),
    };

    private static ProdhonVehicle ReadVehicle(TextLine[] lines)
    {
        ProdhonVehicle[] vehicles =
        [
            .. lines.Select(line => new ProdhonVehicle
            {
                MaxDuration = line.TakeNumber("duration limit", 0) is > 0 and var limit ? limit : null,
                Capacity = line.TakeNumber("capacity", 0),
            }),
        ];
        return Array.FindIndex(vehicles, vehicle => vehicle != vehicles[0]) is > 0 and var other
            ? throw lines[other].NotModelled("duration limit and capacity", "vehicles that differ by day or depot")
            : vehicles[0];
    }

    private static Node ReadNode(TextLine line, bool hasWindow)
    {
        var site = TakeSite(line, line.TakeInteger("id", least: 0).ToString(CultureInfo.InvariantCulture));
        var serviceTime = line.TakeNumber("service time", 0);
        var amount = line.TakeNumber("demand", 0);
        var frequency = line.TakeInteger("frequency", 0);
        var count = line.TakeInteger("number of schedules", 0);
        var expected = count + (hasWindow ? 2L : 0);
        if (line.Left != expected)
        {
            var window = hasWindow ? " and a time window" : "";
            throw line.Error(null, $"{count} schedules{window} need {expected} more numbers, but {line.Left} follow");
        }

        return new(line, site, serviceTime, amount, frequency, line.TakeIntegers("schedule", count, least: 1));
    }

    private static Depot DepotOf(Node node, Header header) => node is { Amount: 0, ServiceTime: 0, Masks: [] }
        ? new(node.Site) { MaxVehicles = header.Vehicles }
        : throw node.Line.Error(null, $"a depot belongs here, but the line has a service time, demand or schedule");

    private static Demand DemandOf(Node node, Header header, Dictionary<string, ScheduleSet> sets)
    {
        if (node.Masks.Length == 0)
        {
            throw node.Line.Error("number of schedules", $"is 0, but a customer belongs here and needs one");
        }

        var set = header.Kind == Kind.MultiDepot ? AnyDepot(node, header.Depots) : SchedulesOf(node, header.Days);
        sets.TryAdd(set.Name, set);
        return new(node.Site, node.Amount * set.Schedules[0].Days.Count, sets[set.Name])
        {
            ServiceTime = node.ServiceTime,
        };
    }

    /// <summary>Type 2 writes depots as days, so its schedules are the depots that may serve the customer.</summary>
    private static ScheduleSet AnyDepot(Node node, int depots) =>
        node.Masks.FirstOrDefault(mask => int.Log2(mask) >= depots) is > 0 and var outside
            ? throw node.Line.Error("schedule", $"{outside} is outside the horizon, which is the {depots} depots")
            : node.Frequency > 1 || !node.Masks.All(int.IsPow2)
            ? throw node.Line.NotModelled("schedule", "customers that need several depots")
            : node.Masks.Distinct().Count() < depots
            ? throw node.Line.NotModelled("schedule", "customers that only some depots may serve")
            : OneDay;

    private static ScheduleSet SchedulesOf(Node node, int days)
    {
        // The published p11 has a frequency of 0 beside one-day schedules, which its published plan follows.
        var visits = node.Frequency > 0 ? node.Frequency : int.PopCount(node.Masks[0]);
        Schedule[] schedules = [.. node.Masks.Select(mask => Decode(node.Line, mask, visits, days))];
        return new(string.Join(" or ", schedules.AsEnumerable()), schedules);
    }

    private static Schedule Decode(TextLine line, int mask, int visits, int days)
    {
        if (mask >> days != 0)
        {
            throw line.Error("schedule", $"{mask} is outside the horizon of {days} days");
        }

        return int.PopCount(mask) == visits
            ? new(Enumerable.Range(1, days).Where(day => ((mask >> (days - day)) & 1) == 1))
            : throw line.Error("schedule", $"{mask} has {int.PopCount(mask)} days, but the frequency is {visits}");
    }

    private sealed record Header(Kind Kind, int Vehicles, int Customers, int Days, int Depots);

    private sealed record Node(TextLine Line, Site Site, double ServiceTime, double Amount, int Frequency, int[] Masks);
}
