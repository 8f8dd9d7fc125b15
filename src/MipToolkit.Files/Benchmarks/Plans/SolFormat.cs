using System.Text.RegularExpressions;
using MipToolkit.Files.Text;
using MipToolkit.Problems.Prodhon;
using MipToolkit.Routing;
using static System.FormattableString;

namespace MipToolkit.Files.Benchmarks.Plans;

/// <summary>
/// The solutions of VRPLIB and of SINTEF: a line for each route, and perhaps the cost, among any lines of remarks.
/// Nodes are numbered from 0.
/// </summary>
internal sealed partial class SolFormat : WritablePlanFormat
{
    private const string Marks = "#:=";

    /// <summary>What solvers call the cost. These count only where no line is called just that.</summary>
    private static readonly string[][] OtherCostLabels =
        [["Total", "cost"], ["Solution", "cost"], ["Objective", "value"], ["Objective"]];

    public override string Name => ".sol";

    protected override bool Recognises(TextFile file) => RouteLine().IsMatch(file.Content) || CostAlone().IsMatch(file.Content);

    protected override Plan ReadRoutes(TextFile file, ProdhonInstance instance)
    {
        TextLine[] lines = [.. TextLine.Of(file, Marks)];
        var depot = DepotPosition(instance);
        var routes = new List<Route>();
        ClaimedCost? claim = null;
        foreach (var line in lines)
        {
            if (Begins(line, "Route"))
            {
                routes.Add(RouteThrough(ReadStops(line, depot), first: 0, instance));
            }
            else if (Begins(line, "Cost"))
            {
                claim = claim is null ? ReadCost(line) : throw line.Error("cost", $"is given twice");
            }
            else if (MayBePartOfRoute(line))
            {
                throw line.Error(null, $"the line should begin with \"Route\" or \"Cost\", not \"{line.Words[0]}\"");
            }
        }

        // SINTEF's form, which has this heading, never states a cost, so the lack of one is no sign of a cut.
        var isSintef = lines.Any(line => line.Words.Count == 1 && Begins(line, "Solution"));
        claim ??= lines.Select(CostByOtherLabel).LastOrDefault(cost => cost is not null);
        return claim is null && !isSintef && routes.Sum(route => route.Stops.Count) < instance.Workload.Demands.Count
            ? throw lines[^1].Error(null, $"the file ends early: it lacks the cost and some customers")
            : new(routes.FindAll(route => route.Stops.Count > 0)) { Claim = claim };
    }

    protected override IEnumerable<string> WriteLines(Route[] routes, double cost, ProdhonInstance instance)
    {
        var numbers = instance.Workload.Network.Sites.Index().ToDictionary(site => site.Item.Id, site => site.Index);
        return routes
            .Select((route, index) => Invariant(
                $"Route #{index + 1}: {string.Join(' ', route.Stops.Select(stop => numbers[stop]))}"))
            .Append(Invariant($"Cost {cost:0.######}"));
    }

    private static bool Begins(TextLine line, params string[] words) =>
        line.Words.Take(words.Length).SequenceEqual(words, StringComparer.OrdinalIgnoreCase);

    /// <summary>Solvers add lines of their own, such as the time taken, but a damaged route must not pass for one.</summary>
    private static bool MayBePartOfRoute(TextLine line)
    {
        var text = string.Join(' ', line.Words);
        var isMisspelt = line.Words is [var word, _, ":", ..] && Spelling.Nearest(word, ["Route"]) is not null;
        return RoutePart().IsMatch(text) || (isMisspelt && TextLine.AsNumber(line.Words[1]) is not null);
    }

    private static int[] ReadStops(TextLine line, int depot)
    {
        line.TakeWord("keyword");
        line.TryTake("#");
        if (line.Words is not [_, ":", ..])
        {
            line.TakeInteger("route number", least: 0);
        }

        if (!line.TryTake(":"))
        {
            throw line.Error("route number", $"must be followed by a colon");
        }

        // Some writers put the depot at both ends.
        var nodes = line.TakeIntegers("customer", line.Left, least: 0);
        return nodes is [var start, .. var stops, var end] && start == depot && end == depot ? stops : nodes;
    }

    private static ClaimedCost ReadCost(TextLine line)
    {
        line.TakeWord("keyword");
        line.TryTake(":");
        line.TryTake("=");
        return TakeClaim(line);
    }

    private static ClaimedCost? CostByOtherLabel(TextLine line)
    {
        var label = Array.Find(OtherCostLabels, words => Begins(line, words));
        if (label is null || line.Words.Skip(label.Length).ToArray() is not ([_] or [":" or "=", _]))
        {
            return null;
        }

        // An objective may also be named in words.
        var value = line.Words[^1];
        return char.IsDigit(value[0])
            ? ClaimedCost.Parse(value) ?? throw line.Error("cost", $"must be a number with a decimal point, but is \"{value}\"")
            : null;
    }

    [GeneratedRegex(
        """
        ^ (?>[^\S\n]*) Route (?>[^\S\n]*)
        (?: \# (?>[^\S\n]*) \d                           # Route #1
          | (?>[\d\t\p{Zs}]*) : (?>[^\S\n]*) (?: \d | $ )  # Route 1 : 2 3
          | \d (?>[\d\t\p{Zs}]*) $ )                      # Route 1 2 3, which has lost its colon
        """,
        RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex RouteLine();

    [GeneratedRegex(
        """
        ^\#[ ]\d+[ ]:                                    # A route's number alone,
        | ^(?!\#) (?: (?>\W*) (?: \d | Route\b | Cost\b )  # or, in no comment: stops alone, a mark before a keyword,
                    | .*? \#[ ]\d+[ ]: )                  # or a route's number after other words.
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex RoutePart();

    /// <summary>The plan of an instance with no customers, or one that has lost its routes.</summary>
    [GeneratedRegex(@"\A(?>\s*)Cost(?>[\s:=]*)(?>[-\d.]+)\s*\z", RegexOptions.IgnoreCase)]
    private static partial Regex CostAlone();
}
