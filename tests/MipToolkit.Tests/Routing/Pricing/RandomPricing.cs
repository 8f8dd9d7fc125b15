using System.Collections.Concurrent;
using MipToolkit.Problems.Prodhon;
using MipToolkit.Routing.Families;
using MipToolkit.Routing.Pricing;
using MipToolkit.Routing.Pricing.Branching;
using MipToolkit.Routing.Pricing.Labels;
using MipToolkit.Routing.Pricing.MasterProblem;
using MipToolkit.Tests.Problems.Planning;

namespace MipToolkit.Tests.Routing.Pricing;

/// <summary>
/// One family under random duals, cuts and branches, with every walk over its open stops. The walks' reduced costs are
/// worked out from the definitions of the rows.
/// </summary>
internal sealed class RandomPricing
{
    private const int OpenStops = 7;

    // Lighter stops would make too many walks to try.
    private const double LeastLoad = 9;

    private static readonly ConcurrentDictionary<int, RandomPricing> Drawn = [];

    private readonly Random _random;
    private readonly MasterLayout _layout;
    private readonly int[] _open;
    private readonly List<(MasterRow Row, double Dual)> _duals = [];
    private readonly List<(int[] Nodes, int[] Numerators, int Denominator, Func<int, int, bool> Spans, double Dual)> _cuts = [];
    private readonly List<(ArcRow Row, double Dual)> _arcRows = [];
    private readonly (double Unit, double Limit, double Dual) _loadCut = (2, 1, 0);
    private readonly (double Unit, double Limit, double Dual) _timeCut = (2, 1, 0);
    private readonly ConcurrentDictionary<(string Stops, bool Forgets), double> _costs = [];

    private RandomPricing(int seed)
    {
        _random = new(seed);
        var demands = seed % 5 == 0 ? 140 : seed % 5 == 1 ? 5 : 12;
        var workload = RandomRoads.Workload(_random, demands + 1, demands, material: null, isSymmetric: seed % 2 == 0);
        var vehicle = new ProdhonVehicle
        {
            Capacity = seed % 7 == 0 && demands == 5 ? null : 64,
            MaxDuration = seed % 3 == 0 ? 120 : null,
        };
        var instance = new ProdhonInstance("random", workload, [new(workload.Network.Sites[^1])], vehicle);
        _layout = new(instance.BuildRoutingModel(Calendar.AsOnePeriod(workload)));
        Family = _layout.Routing.Families.Single();
        var heavy = Enumerable.Range(0, Family.Stops.Length).Where(stop => Family.Stops[stop].Load > LeastLoad);
        _open = [.. Shuffled(heavy).Take(OpenStops)];

        var domains = new Domains([.. _layout.Matrix.Lower], [.. _layout.Matrix.Upper]);
        foreach (var closed in Enumerable.Range(0, Family.Stops.Length).Except(_open))
        {
            domains.Upper[Family.VisitIndices[closed]] = 0;
        }

        _duals.AddRange(_layout.Rows.Select(row =>
            ((MasterRow)row, row.Lower == row.Upper ? 5 + (40 * _random.NextDouble()) : 0)));
        DrawArcRows();
        DrawRankOneCuts(count: seed % 8 < 2 ? 140 : 6);
        if (seed % 5 > 1 && seed % 4 > 0)
        {
            _loadCut = (Unit: 11 + (20 * _random.NextDouble()), Limit: 150, Dual: -15 * _random.NextDouble());
            AddKnapsackCut(_loadCut, isOfTime: false);
        }

        if (vehicle.MaxDuration is not null)
        {
            _timeCut = (Unit: 25 + (50 * _random.NextDouble()), Limit: 200, Dual: -15 * _random.NextDouble());
            AddKnapsackCut(_timeCut, isOfTime: true);
        }

        Prices = new(_layout, _duals);
        var neighbourhoods = new Neighbourhoods(Family.Graph, size: 1 + (demands / 3), new HashSet<int>());
        var arcs = ArcSet.Complete(demands + 1);
        Problem = new(Prices.Of(Family, domains), new(Family), arcs, neighbourhoods, IsDurationMain: seed % 9 < 5);
    }

    public RouteFamily Family { get; }

    public DualPrices Prices { get; }

    public PricingProblem Problem { get; }

    public IReadOnlyList<ArcRow> Branches => [.. _arcRows.Select(entry => entry.Row).Where(row => row.IsBranch)];

    /// <summary>The walks that keep the limits and come back only to nodes that they have forgotten.</summary>
    public IReadOnlyList<int[]> Walks => field ??= [.. WalksAfter([], []).Where(walk => Family.Fleet.Allows(TourOf(walk)))];

    public IEnumerable<int[]> ElementaryRoutes => Walks.Where(walk => NodesOf(walk).Distinct().Count() == walk.Length);

    public static RandomPricing Of(int seed) => Drawn.GetOrAdd(seed, _ => new(seed));

    public int[] NodesOf(int[] stops) => Array.ConvertAll(stops, stop => Family.Stops[stop].Node);

    public Tour TourOf(int[] stops) => Family.TourAlong(Array.ConvertAll(stops, stop => Family.Stops[stop]));

    public MasterColumn ColumnOf(int[] stops) => new(Family, [.. stops]);

    public int Uses(ArcRow row, int[] stops)
    {
        int[] path = [Family.Graph.Size, .. NodesOf(stops), Family.Graph.Size];
        return path.Zip(path.Skip(1))
            .Count(arc => row.Nodes.Contains(arc.Second) && row.Nodes.Contains(arc.First) == row.IsInside);
    }

    public double ReducedCost(int[] stops, bool forgets = true) =>
        _costs.GetOrAdd((string.Join(' ', stops), forgets), _ => WorkOutReducedCost(stops, forgets));

    private double WorkOutReducedCost(int[] stops, bool forgets) =>
        TourOf(stops).Length
        - stops.SelectMany(stop => _layout.EntriesOf(Family.VisitIndices[stop]).ToArray())
            .Sum(entry => entry.Value * _duals[entry.Row].Dual)
        - RoundedPrice(_loadCut, stops.Sum(stop => Family.Stops[stop].Load))
        - RoundedPrice(_timeCut, TourOf(stops).Duration)
        - _arcRows.Sum(entry => entry.Dual * Uses(entry.Row, stops))
        - _cuts.Sum(cut => cut.Dual * Stretches(NodesOf(stops), forgets ? cut.Spans : (_, _) => true).Sum(stretch =>
            stretch.Sum(node => cut.Numerators.ElementAtOrDefault(Array.IndexOf(cut.Nodes, node))) / cut.Denominator));

    private static double RoundedPrice((double Unit, double Limit, double Dual) cut, double use)
    {
        var (units, remainder) = (use / cut.Unit, cut.Limit / cut.Unit % 1);
        return cut.Dual * ((int)units + (Math.Max(0, (units % 1) - remainder) / (1 - remainder)));
    }

    private static List<List<int>> Stretches(int[] nodes, Func<int, int, bool> spans)
    {
        List<List<int>> stretches = [[nodes[0]]];
        foreach (var (tail, head) in nodes.Zip(nodes.Skip(1)))
        {
            stretches.AddRange(spans(tail, head) ? [] : [[]]);
            stretches[^1].Add(head);
        }

        return stretches;
    }

    private IEnumerable<int[]> WalksAfter(int[] start, int[] remembered) =>
        from next in _open
        let node = Family.Stops[next].Node
        let walk = (int[])[.. start, next]
        where !remembered.Contains(node) && Family.Fleet.Holds(walk.Sum(stop => Family.Stops[stop].Load))
        where !Family.Fleet.Holds(Family.HeaviestLoad) || walk.Length <= Family.Graph.Size
        let kept = Array.FindAll(remembered, other => Problem.Neighbourhoods.BitOf(other, node) != 0)
        from longer in WalksAfter(walk, [.. kept, node]).Prepend(walk)
        select longer;

    private int[] Shuffled(IEnumerable<int> items) => [.. items.OrderBy(_ => _random.Next())];

    private void AddKnapsackCut((double Unit, double Limit, double Dual) cut, bool isOfTime) =>
        _duals.Add((new KnapsackRow(new(Family.Index), new([Family], Days: 1, cut.Limit, isOfTime), cut.Unit), cut.Dual));

    private void DrawArcRows()
    {
        var families = new IndexSet(Family.Index);
        for (var round = 0; round < 4; round++)
        {
            var nodes = Shuffled(NodesOf(_open).Distinct().Append(Family.Graph.Size));
            var entering = ArcRow.Entering(families, nodes.Take(round + 1));
            _arcRows.Add((entering with { Lower = 1, Upper = 2, IsBranch = round == 2 }, _random.Next(-15, 15)));
            var between = ArcRow.Between(families, nodes[^1], nodes[^2]);
            _arcRows.Add((between with { Lower = 0, Upper = 1, IsBranch = true }, _random.Next(-15, 15)));
        }

        _duals.AddRange(_arcRows.Select(entry => ((MasterRow)entry.Row, entry.Dual)));
    }

    private void DrawRankOneCuts(int count)
    {
        for (var cut = 0; cut < count; cut++)
        {
            var (nodes, denominator) = (Shuffled(NodesOf(_open).Distinct()), _random.Next(2, 6));
            int[] members = [.. nodes.Take(_random.Next(3, 6))];
            var numerators = Array.ConvertAll(members, _ => _random.Next(1, denominator));
            var remembered = nodes.Take(members.Length + 1).ToHashSet();
            var edges = nodes.SelectMany(_ => nodes, (one, other) => (one, other))
                .Where(edge => edge.one < edge.other && _random.Next(3) == 0)
                .ToHashSet();
            var isByNodes = cut % 2 == 0;
            var memory = isByNodes ? CutMemory.OfNodes(remembered) : CutMemory.OfEdges(edges);
            var dual = -60.0 / count * _random.NextDouble();
            _duals.Add((new RankOneRow(new(Family.Index), new([.. members.Zip(numerators)], denominator), memory, 1), dual));
            _cuts.Add((members, numerators, denominator, Spans, dual));

            bool Spans(int one, int other) => isByNodes
                ? remembered.Contains(one) && remembered.Contains(other)
                : edges.Contains((one, other)) || edges.Contains((other, one));
        }
    }
}
