using System.Runtime.CompilerServices;
using MipToolkit.Routing.Pricing.MasterProblem;

namespace MipToolkit.Routing.Pricing.Separation;

/// <summary>
/// Finds violated rank-1 cuts of one group: on two and three nodes by trying all that share routes, and on four and five by local
/// search from the best of those.
/// </summary>
internal sealed class RankOneSeparator(Engine engine, RankOneLimits limits, RouteSupport support, WorkMeter meter)
{
    private const int SeedsPerShare = 16;

    // A triple that comes this near to its limit may seed a larger cut.
    private const double Nearly = 0.1;

    // Many triples are alike, and searches from the deepest alone would all end in the same few cuts.
    private const double NoiseOnSeeds = 0.2;

    private static readonly int[] Halves = [1, 1, 1];

    // All multipliers on four and five rows that no others dominate (Pecin and others 2017).
    private static readonly (int[] Numerators, int Denominator)[] Patterns =
    [
        ([2, 1, 1, 1], 3),
        ([1, 1, 1, 1, 1], 3),
        ([1, 1, 1, 1, 1], 2),
        ([2, 2, 1, 1, 1], 4),
        ([3, 1, 1, 1, 1], 4),
        ([3, 2, 2, 1, 1], 5),
        ([2, 2, 1, 1, 1], 3),
        ([3, 3, 2, 2, 1], 4),
    ];

    private readonly int _size = support.RoutesThrough.Length;

    /// <summary>Violated cuts with their limits, the deepest first, and spread over the nodes.</summary>
    public IEnumerable<(Multipliers Multipliers, int Limit)> Separate(int seed)
    {
        var parameters = engine.Parameters;
        var shared = SharedVisits();
        var triples = Triples(shared);
        var found = Pairs(shared).Concat(triples).Concat(Larger(triples, seed))
            .Where(cut => cut.Violation > parameters.LeastViolation)
            .OrderByDescending(cut => cut.Violation);

        var (uses, seen) = (new int[_size], new HashSet<IndexSet>());
        foreach (var cut in found.Where(cut => Array.TrueForAll(cut.Nodes, node => uses[node] < parameters.RankOneCutsPerNode)))
        {
            var multipliers = new Multipliers([.. cut.Nodes.Zip(cut.Numerators)], cut.Denominator);
            if (seen.Add(multipliers.Nodes))
            {
                Array.ForEach(cut.Nodes, node => uses[node]++);
                yield return (multipliers, cut.Limit);
            }
        }
    }

    // Two demands share no more routes than their schedules can share days, which may be fewer than either has visits.
    private IEnumerable<Found> Pairs(double[][] shared) =>
        from one in Enumerable.Range(0, _size)
        where limits.MostVisitsTo(one) > 1
        from other in Enumerable.Range(0, one)
        where shared[one][other] > 0
        let limit = limits.Of([one, other], Halves.AsSpan(0, 2), 2)
        where limit < Math.Min(limits.MostVisitsTo(one), limits.MostVisitsTo(other))
        select new Found([one, other], Halves[..2], 2, limit, shared[one][other] - limit);

    // Those that are violated or nearly so. At least one of the three nodes shares routes with both others.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<Found> Triples(double[][] shared)
    {
        var (search, found) = (new RankOneSearch(support, new bool[_size]), new List<Found>());
        for (var centre = 0; centre < _size; centre++)
        {
            var near = shared[centre];
            var others = Enumerable.Range(0, _size).Where(node => node != centre && near[node] > 0).ToArray();
            meter.Add(WorkOf.LookingAtATriple * others.Length * others.Length / 2);
            for (var first = 0; first < others.Length; first++)
            {
                for (var second = first + 1; second < others.Length; second++)
                {
                    var (one, other) = (others[first], others[second]);
                    var isNew = shared[one][other] == 0 || centre < one;
                    if (isNew
                        && limits.Of([centre, one, other], Halves, 2) is var limit
                        && near[one] + near[other] + shared[one][other] > limit - Nearly
                        && search.LeftSide([centre, one, other], Halves, 2) - limit is > -Nearly and var violation)
                    {
                        found.Add(new([centre, one, other], Halves, 2, limit, violation));
                    }
                }
            }
        }

        meter.Add(WorkOf.EvaluatingATriple * found.Count);
        return found;
    }

    private double[][] SharedVisits()
    {
        var shared = Array.ConvertAll(support.RoutesThrough, _ => new double[_size]);
        foreach (var (route, times) in support.Routes.Zip(support.Times))
        {
            foreach (var node in route)
            {
                foreach (var other in route)
                {
                    shared[node][other] += times;
                }
            }
        }

        return shared;
    }

    // The search raises the left-hand side alone, so it keeps to nodes with equally many visits, whose limits are alike.
    private IEnumerable<Found> Larger(List<Found> triples, int seed)
    {
        var random = new Random(seed);
        var seeds = triples.Where(triple => triple.Nodes.DistinctBy(limits.MostVisitsTo).Count() == 1)
            .OrderByDescending(triple => triple.Violation + (NoiseOnSeeds * random.NextDouble()))
            .Take(engine.Parameters.RankOneSeedsPerNode * _size)
            .GroupBy(triple => limits.MostVisitsTo(triple.Nodes[0]))
            .SelectMany(alike => alike.Chunk(SeedsPerShare))
            .ToList();
        var found = new List<Found>[seeds.Count];
        engine.Context.Crew.For(seeds.Count, share => found[share] = SearchFrom(seeds[share]));
        meter.Add(WorkOf.SearchingForARankOneCut * Patterns.Length * SeedsPerShare * seeds.Count);
        return found.SelectMany(cuts => cuts);
    }

    private List<Found> SearchFrom(Found[] seeds)
    {
        engine.Context.Cancellation.ThrowIfCancellationRequested();
        var visits = limits.MostVisitsTo(seeds[0].Nodes[0]);
        bool[] isAlike = [.. Enumerable.Range(0, _size).Select(node => limits.MostVisitsTo(node) == visits)];
        var (search, found) = (new RankOneSearch(support, isAlike), new List<Found>());
        foreach (var (numerators, denominator) in Patterns)
        {
            foreach (var triple in seeds)
            {
                var nodes = new int[numerators.Length];
                triple.Nodes.CopyTo(nodes, 0);
                var leftSide = search.Improve(nodes, triple.Nodes.Length, numerators, denominator);
                if (leftSide > 0 && limits.Of(nodes, numerators, denominator) is var limit && leftSide > limit)
                {
                    found.Add(new(nodes, numerators, denominator, limit, leftSide - limit));
                }
            }
        }

        return found;
    }

    private sealed record Found(int[] Nodes, int[] Numerators, int Denominator, int Limit, double Violation);
}
