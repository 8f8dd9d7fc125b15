using System.Text.RegularExpressions;
using MipToolkit.Files.Text;
using MipToolkit.Problems.Prodhon;
using MipToolkit.Routing;

namespace MipToolkit.Files.Benchmarks.Plans;

/// <summary>
/// LKH-3's <c>MTSP_SOLUTION_FILE</c>: the name with penalty_cost, a heading, and a line for each route, from the depot
/// and back to it. Nodes are numbered from 1.
/// </summary>
internal sealed partial class SalesmenFormat : PlanFormat
{
    private const string Marks = "(";

    public override string Name => "salesmen's solution";

    protected override bool Recognises(TextFile file) => Heading().IsMatch(file.Content);

    protected override Plan ReadRoutes(TextFile file, ProdhonInstance instance)
    {
        TextLine[] lines = [.. TextLine.Of(file, Marks)];
        var length = ClaimedCost.Parse(lines[0].Words[^1].Split('_')[^1])
            ?? throw lines[0].Error("cost", $"must end the first line, as in \"Cost: 0_784\"");
        var announced = Heading().Match(file.Content).Groups["count"].Value;
        var rows = lines[2..];
        if (TextLine.AsNumber(announced) != rows.Length)
        {
            throw lines[^1].Error(null, $"the heading announces {announced} routes, but {rows.Length} follow");
        }

        var depot = DepotPosition(instance) + 1;
        var routes = rows.Select(row => RouteThrough(ReadStops(row, depot), first: 1, instance));
        return LkhLength.Claimed(new([.. routes.Where(route => route.Stops.Count > 0)]), length, instance);
    }

    /// <summary>The route's size and length follow in brackets and after them. They are recomputed, not judged.</summary>
    private static int[] ReadStops(TextLine line, int depot)
    {
        var nodes = line.TakeIntegers("node", line.Words.TakeWhile(word => word != Marks).Count(), least: 1);
        return nodes is [var start, .. var stops, var end] && start == depot && end == depot
            ? stops
            : throw line.Error("node", $"the route must begin and end at the depot, which is node {depot}");
    }

    [GeneratedRegex(
        @"\A(?>\s*)(?>.+)(?>\s+)The\s+tours\s+traveled\s+by\s+the\s+(?<count>\d+)\s+salesmen", RegexOptions.IgnoreCase)]
    private static partial Regex Heading();
}
