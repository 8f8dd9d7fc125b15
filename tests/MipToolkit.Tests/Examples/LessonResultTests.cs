using System.Globalization;
using System.Text.RegularExpressions;
using MipToolkit.Routing;
using static Lessons.Map;

namespace MipToolkit.Tests.Examples;

/// <summary>The figures that the lessons print, against enumeration, hand calculation and GLPK.</summary>
public sealed class LessonResultTests
{
    [Fact]
    public async Task TheWorkshopsProfitsAndPricesAreRight()
    {
        var output = await LessonRun.OutputOf("first-model");
        var amounts = Enumerable.Range(0, 11).ToArray();
        var profits = from t in amounts
                      from c in amounts
                      from s in amounts
                      where (7 * t) + (2 * c) + (4 * s) <= 31 && (3 * t) + (3 * c) + (2 * s) <= 21
                      select (80 * t) + (40 * c) + (45 * s);

        // Prices of 8 and 8 cover each product's profit, and 3.4 tables and 3.6 chairs earn what they value the stock at.
        Assert.Equal([profits.Max(), 8 * (31 + 21), (3 * 80) + (3 * 40)], Figures(output, "profit"));
        Assert.Equal([8, 8], Figures(output, @"dual of \w+:"));
        Assert.Equal([0, 0, 45 - (8 * (4 + 2))], Figures(output, @"reduced cost of \w+:"));
        Assert.Equal(
            ["stock(wood)", "order(table)", "order(chair)"],
            output.Split("Infeasible\n")[1].TrimEnd().Split('\n').Select(row => row.Split(':')[0]));
    }

    [Fact]
    public async Task AllFacilityModelsFindTheBestDepots()
    {
        var output = await LessonRun.OutputOf("facility-location");
        var best = Subsets(Towns).Where(open => open.Length > 0)
            .Min(open => (40 * open.Length) + Towns.Sum(town => open.Min(depot => Distance(depot, town))));

        Assert.Equal([best, best, best], Figures(output, "optimum"));

        // In the weak relaxation each town serves itself for a tenth of the rent. The strong bound is glpsol's.
        Assert.Equal([40, 189, 189], Figures(output, "LP bound"));
    }

    [Fact]
    public async Task AllSubtourMethodsFindTheShortestTour()
    {
        var output = await LessonRun.OutputOf("subtours");
        var best = Tour(Towns[0], [.. Towns.Skip(1)]);

        // 106 is also the assignment problem's optimum. The bounds are glpsol's, with all 1,022 sets listed for lazy.
        Assert.Equal([106, best, best, best, best], Figures(output, "optimum"));
        Assert.Equal([106, 134, 134, 106.44, 116.22], Figures(output, "LP bound"));
    }

    [Fact]
    public async Task OrderingTheDaysKeepsOneOfEachSetOfEqualWeeks()
    {
        var output = await LessonRun.OutputOf("symmetry");
        int[] minutes = [210, 180, 170, 150, 110, 100, 90, 40];
        List<int[]> starts = [[]];
        for (var next = 0; starts[next].Length < minutes.Length; next++)
        {
            starts.AddRange(Enumerable.Range(0, 4).Select(day => (int[])[.. starts[next], day]));
        }

        var weeks = starts.FindAll(start => start.Length == minutes.Length);
        var best = weeks.Min(Longest);
        var optimal = weeks.Count(week => Longest(week) == best);
        var branched = starts.FindAll(start => start.Length < minutes.Length && Longest(start) <= best);

        Assert.Equal([best, best], Figures(output, "optimum"));
        Assert.Equal([minutes.Sum() / 4.0, minutes.Sum() / 4.0], Figures(output, "LP bound"));
        Assert.Equal([optimal, optimal / 24], Figures(output, "weeks:"));
        Assert.Equal([1 + (4 * branched.Count), 1 + (4 * branched.Count(IsInOrder))], Figures(output, "tree:"));

        int Longest(int[] days) =>
            Enumerable.Range(0, 4).Max(day => days.Zip(minutes).Sum(job => job.First == day ? job.Second : 0));

        static bool IsInOrder(int[] days) => days.Distinct().Index().All(first => first.Item == first.Index);
    }

    [Fact]
    public async Task TheHeuristicsAreJudgedAgainstTheTrueOptimum()
    {
        var output = await LessonRun.OutputOf("judging-a-heuristic");
        Site[] paper = Named("Birch Cedar Hazel Larch Pine"), glass = Named("Birch Elm Hazel Pine");
        var areas = Subsets([.. paper.Union(glass)]).ToList();
        var best = areas.Min(area => Cost(area, paper) + Cost(area, glass));

        // Nearest first, by hand: 72 and 43 for paper, 16 and 59 for glass.
        Assert.Equal([190, best, InTurn(paper, glass), InTurn(glass, paper)], Figures(output, "cost"));
        Assert.Equal([best], Figures(output, "exact method:"));
        Assert.InRange(Assert.Single(Figures(output, "LP bound:")), 1, best - 1);

        static double Cost(Site[] ofAsh, Site[] towns) =>
            Tour(Town("Ash"), [.. towns.Intersect(ofAsh)]) + Tour(Town("Fir"), [.. towns.Except(ofAsh)]);

        double InTurn(Site[] first, Site[] second)
        {
            var steps = areas.Min(area => (First: Cost(area, first), Second: Cost(area, second)));
            return steps.First + steps.Second;
        }
    }

    [Fact]
    public async Task EachOwnRuleLeavesTheBestPlanThatKeepsIt()
    {
        var output = await LessonRun.OutputOf("own-rule");
        var towns = Named("Ash Birch Elm Fir Maple");
        var plans = Subsets(towns).Select(first => (
            IsApart: first.Contains(Town("Ash")) != first.Contains(Town("Birch")),
            Routes: new[] { Tour(Town("Pine"), first), Tour(Town("Pine"), [.. towns.Except(first)]) })).ToList();

        Assert.Equal(
            [
                plans.Min(plan => plan.Routes.Sum()),
                plans.Where(plan => plan.IsApart).Min(plan => plan.Routes.Sum()),
                plans.Where(plan => plan.IsApart && plan.Routes.Max() <= 90).Min(plan => plan.Routes.Sum()),
            ],
            Figures(output, "cost"));
    }

    private static double[] Figures(string output, string label) =>
    [
        .. Regex.Matches(output, $@"{label} +(-?[\d.]+)")
            .Select(match => double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)),
    ];

    private static Site[] Named(string names) => [.. names.Split(' ').Select(Town)];

    private static IEnumerable<Site[]> Subsets(IReadOnlyList<Site> sites) => Enumerable.Range(0, 1 << sites.Count)
        .Select(mask => sites.Where((_, position) => (mask & (1 << position)) != 0).ToArray());

    private static double Tour(Site depot, Site[] stops)
    {
        return Rest(depot, stops);

        double Rest(Site at, Site[] left) => left.Length == 0
            ? Distance(at, depot)
            : left.Min(next => Distance(at, next) + Rest(next, Array.FindAll(left, other => other != next)));
    }
}
