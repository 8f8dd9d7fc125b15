using MipToolkit.Files.Text;
using MipToolkit.Problems.Explaining;

namespace MipToolkit.Files.Benchmarks.Tsplib;

/// <summary>What the keywords and types of TSPLIB, LKH-3 and PyVRP stand for, where the toolkit does not model it.</summary>
internal static class TsplibFeatures
{
    private const string TimeWindows = "time windows";
    private const string Pickups = "pickup and delivery";
    private const string Backhauls = "backhauls";
    private const string Incomplete = "an incomplete graph";
    private const string Prizes = "optional customers with prizes";
    private const string Clusters = "clusters of nodes";
    private const string MixedFleet = "a mixed fleet";
    private const string Reloads = "several trips for each vehicle";
    private const string Barred = "customers that only some vehicles may serve";
    private const string Latency = "a cost on arrival times";
    private const string Drafts = "draft limits";
    private const string Risk = "a limit on risk";

    private static readonly (string Part, string Feature)[] InKeywords =
    [
        ("TIME_WINDOW", TimeWindows), ("PICKUP", Pickups), ("DEMAND_DIMENSION", "several commodities"),
        ("BACKHAUL", Backhauls), ("LINEHAUL", Backhauls), ("FIXED_EDGES", "fixed edges"), ("EDGE_DATA", Incomplete),
        ("RELEASE_TIME", "release times"), ("PRIZE", Prizes), ("PROFIT", Prizes), ("REQUIRED_NODES", "optional nodes"),
        ("GTSP", Clusters), ("MUTUALLY_EXCLUSIVE", Clusters), ("CAPACITY_SECTION", MixedFleet),
        ("FIXED_COST_SECTION", MixedFleet), ("DISTANCE_COST_SECTION", MixedFleet), ("RELOAD", Reloads),
        ("VEHICLES_DEPOT", "vehicles that are tied to a depot"), ("ALLOWED_CLIENTS", Barred), ("CTSP_SET", Barred),
        ("DRAFT_LIMIT", Drafts), ("RISK_THRESHOLD", Risk),
    ];

    private static readonly (string Part, string Feature)[] InTypes =
    [
        ("PD", Pickups), ("TW", TimeWindows), ("VRPB", Backhauls), ("HCP", Incomplete), ("HPP", "open routes"),
        ("OVRP", "open routes"), ("SOP", "precedence constraints"), ("GTSP", Clusters), ("GVRP", Clusters),
        ("HFVRP", MixedFleet), ("MTVRP", Reloads), ("PCVRP", Prizes), ("CCVRP", Latency), ("TRP", Latency),
        ("MLP", Latency), ("TSPDL", Drafts), ("RCTVRP", Risk),
    ];

    /// <summary>Names all such features at once, at the line of the first, since lifting one would not help.</summary>
    public static void Refuse(IEnumerable<TextLine> keywordLines)
    {
        var found = keywordLines.SelectMany(FeaturesOf, (line, feature) => (Line: line, Feature: feature))
            .DistinctBy(entry => entry.Feature)
            .ToArray();
        if (found is [var first, ..])
        {
            var features = Words.List([.. found.Select(entry => entry.Feature)]);
            throw first.Line.NotModelled(TypeOn(first.Line) ?? TsplibDocument.KeywordOf(first.Line), features);
        }
    }

    private static IEnumerable<string> FeaturesOf(TextLine line)
    {
        var (word, parts) = TypeOn(line) is { } type ? (type, InTypes) : (TsplibDocument.KeywordOf(line), InKeywords);
        return parts.Where(entry => word.Contains(entry.Part, StringComparison.Ordinal)).Select(entry => entry.Feature);
    }

    private static string? TypeOn(TextLine line) => TsplibDocument.KeywordOf(line) == "TYPE"
        ? line.Words.Skip(1).FirstOrDefault(word => word != TsplibDocument.Colon)?.ToUpperInvariant()
        : null;
}
