using System.Text.RegularExpressions;
using MipToolkit.Files.Benchmarks.Tsplib;
using MipToolkit.Files.Text;
using MipToolkit.Problems.Prodhon;
using MipToolkit.Routing;

namespace MipToolkit.Files.Benchmarks.Plans;

/// <summary>
/// TSPLIB's tours: one cycle through all nodes, which are numbered from 1. LKH-3 joins several routes into one cycle,
/// with copies of the depot that it numbers after the last node.
/// </summary>
internal sealed partial class TourFormat : PlanFormat
{
    private const string Section = "TOUR_SECTION";
    private const RegexOptions OnAnyLine = RegexOptions.Multiline | RegexOptions.IgnoreCase;

    public override string Name => ".tour";

    /// <summary>An instance may hold a tour too, but also says what its distances are.</summary>
    protected override bool Recognises(TextFile file) => TourType().IsMatch(file.Content)
        || (SectionLine().IsMatch(file.Content) && !file.Content.Contains("EDGE_WEIGHT", StringComparison.OrdinalIgnoreCase));

    protected override Plan ReadRoutes(TextFile file, ProdhonInstance instance)
    {
        var document = new TsplibDocument(file, [Section]);
        document.Optional("TYPE")?.OneOf(["TOUR", "TSP", "ATSP"]);
        var sites = instance.Workload.Network.Sites.Count;
        var dimension = document.Optional("DIMENSION")?.Integer(least: 1) ?? sites;
        var section = document.Required(Section);
        var cycle = ReadCycle(section);

        // Where the tour is meant for this many sites, the checker says better which are missed or repeated.
        if (dimension != sites && cycle.Length != dimension)
        {
            throw section.LastLine.Error(Section, $"has {cycle.Length} nodes, but DIMENSION is {dimension}");
        }

        // A lone salesman has no copies, so further nodes show that the tour is for another instance.
        var lastCopy = instance.Vehicle is { Count: 1, Capacity: null } ? sites : dimension;
        var depot = DepotPosition(instance) + 1;
        var start = Array.IndexOf(cycle, depot);
        if (start < 0)
        {
            throw section.Line.Error(Section, $"lacks the depot, which is node {depot}");
        }

        var trips = Split([.. cycle[start..], .. cycle[..start]], node => node == depot || (node > sites && node <= lastCopy));
        var plan = new Plan([.. trips.Select(stops => RouteThrough(stops, first: 1, instance))]);
        return LkhLength.Claimed(plan, StatedLength(document), instance);
    }

    private static int[] ReadCycle(TsplibEntry section)
    {
        var text = new TextCursor([section.Line, .. section.Rows]);
        int[] nodes = [.. section.TakeNodes(text, "node", int.MaxValue).Select(entry => entry.Node)];

        // TSPLIB closes each tour, and then the section, in the same way.
        text.Line.TryTake(TsplibEntry.Terminator);
        if (!text.IsAtEnd)
        {
            throw text.Line.Error(Section, $"holds a second tour, but a plan is one; give each a file of its own");
        }

        return nodes is [var first, .., var last] && first == last ? nodes[..^1] : nodes;
    }

    /// <summary>The stops between the visits to the depot, of which the first node is one.</summary>
    private static IEnumerable<List<int>> Split(int[] cycle, Func<int, bool> isDepot)
    {
        var trips = new List<List<int>>();
        foreach (var node in cycle)
        {
            if (isDepot(node))
            {
                trips.Add([]);
            }
            else
            {
                trips[^1].Add(node);
            }
        }

        return trips.Where(stops => stops.Count > 0);
    }

    private static ClaimedCost? StatedLength(TsplibDocument document) => document.Comments
        .Select(comment => ClaimedCost.Parse(LengthComment().Match(comment).Groups["length"].Value))
        .FirstOrDefault(length => length is not null);

    [GeneratedRegex(@"^(?>[\t\p{Zs}]*)TYPE(?>[\t\p{Zs}:]+)TOUR(?>[\t\p{Zs}]*)$", OnAnyLine)]
    private static partial Regex TourType();

    [GeneratedRegex(@"^(?>[\t\p{Zs}]*)" + Section + @"\b", OnAnyLine)]
    private static partial Regex SectionLine();

    /// <summary>LKH-3 writes "Length = 14", or "Cost = 2_14" with a penalty before the length.</summary>
    [GeneratedRegex(@"\A(Tour )?(Length|Cost)[ =:]+(-?\d+_)?(?<length>[\d.]+)\z", RegexOptions.IgnoreCase)]
    private static partial Regex LengthComment();
}
