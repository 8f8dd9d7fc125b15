using System.Collections;
using System.Runtime.CompilerServices;
using MipToolkit.Modeling.Matrices;
using MipToolkit.Modeling.Solving;
using MipToolkit.Routing.Cuts;

namespace MipToolkit.Routing.Bounds;

/// <summary>
/// Bounds the distance that one material needs, by a linear programme over how often each edge is driven in the whole
/// horizon. It forgets days, directions and which depot a route uses, so it stays small at any size.
/// </summary>
internal sealed class EdgeRelaxation : IDisposable
{
    private const int MostNodesToSeparate = 1500;
    private const int IdleSolves = 10;
    private const int Rings = 20;

    private readonly ILinearProgram _program;
    private readonly EdgeGraph _graph;

    // Column i joins node i to the depot. The edges between nodes follow, and are added as their reduced cost asks.
    private readonly List<(int One, int Other)> _edges = [];
    private readonly HashSet<(int, int)> _known = [];
    private readonly List<Cut> _cuts = [];
    private double[] _depotLengths;

    public EdgeRelaxation(EdgeGraph graph, Solver solver)
    {
        (_graph, _depotLengths, _program) = (graph, new double[graph.Size], solver.CreateLinearProgram());
        var degrees = new RowStore();
        Array.ForEach(graph.Visits, visits => degrees.Add([], [], 2 * visits.Least, 2 * visits.Most));
        _program.AddRows(degrees);
        AddEdges([.. Nodes.Select(node => (Size, node)), .. graph.ShortEdges]);
    }

    /// <summary>Where the routes begin and end. It must be moved to some before its first round.</summary>
    public IReadOnlyCollection<Site>? Depots { get; private set; }

    /// <summary>The work of the last round, in the unit of <see cref="WorkMeter"/>.</summary>
    public long Work => _program.Work + (WorkOf.GrowingASetByANode * Size * Math.Min(Size, MostNodesToSeparate));

    private int Size => _graph.Size;

    private IEnumerable<int> Nodes => Enumerable.Range(0, Size);

    public void Dispose() => _program.Dispose();

    /// <summary>Changes the depots. No cut depends on them, so all stay, and the first round is already strong.</summary>
    public void MoveTo(IReadOnlyCollection<Site> depots)
    {
        (Depots, _depotLengths) = (depots, _graph.LengthsFrom(depots));
        foreach (var node in Nodes)
        {
            _program.SetCost(node, _depotLengths[node]);
        }

        // All that lies beyond a ring around the depots must be carried across it. Separation would take long to find
        // these cuts.
        int[] farthestFirst = [.. Nodes.OrderByDescending(node => _depotLengths[node])];
        AddCuts([.. Enumerable.Range(0, Rings)
            .Select(ring => farthestFirst[..(Size - (Size * ring / Rings))])
            .Select(beyond => new CapacityCut(beyond, _graph.Needs.LeastEntries(beyond)))]);
    }

    /// <summary>Solves once, and adds the edges and cuts that the solution calls for.</summary>
    /// <returns>A distance that no plan from the depots stays below, and whether more rounds may raise it.</returns>
    public (double Bound, bool GoesOn) Round(CancellationToken cancellation)
    {
        var status = TrySolve(cancellation);
        cancellation.ThrowIfCancellationRequested();
        if (status != SolveStatus.Optimal)
        {
            return (0, false);
        }

        var (values, duals) = (_program.Values.ToArray(), _program.Duals.ToArray());
        var (bound, missing) = Price(duals);
        CapacityCut[] cuts = Size > MostNodesToSeparate
            ? []
            : [.. _graph.Needs.Separate(Support(values), 0.02).Take(20 + (Size / 2))];
        RemoveIdleCuts(duals);
        AddEdges(missing);
        AddCuts(cuts);
        return (bound, missing.Length + cuts.Length > 0);
    }

    // This bound is optional, so data that the simplex method cannot handle must not end the run.
    private SolveStatus TrySolve(CancellationToken cancellation)
    {
        try
        {
            return _program.Solve(cancellation);
        }
        catch (SolverException)
        {
            return SolveStatus.Unknown;
        }
    }

    // A route drives an edge at most once, except out and back to a single stop.
    private int MostUses(int one, int other) =>
        one == Size ? 2 * Visits(other).Most : Math.Min(Visits(one).Most, Visits(other).Most);

    private (int Least, int Most) Visits(int node) => _graph.Visits[node];

    /// <summary>The Lagrangian bound over all edges, listed or not, and the unlisted ones that lower it most.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Bound, (int, int)[] Missing) Price(double[] duals)
    {
        var active = _cuts.Select((cut, row) => (cut.Members, cut.LeastEntries, Dual: duals[Size + row]))
            .Where(cut => cut.Dual > 0)
            .ToList();
        var cutsAt = Nodes.Select(node => active.FindAll(cut => cut.Members[node])).ToArray();
        var prizes = Nodes.Select(node => duals[node] + cutsAt[node].Sum(cut => cut.Dual)).ToArray();
        var bound = active.Sum(cut => 2 * cut.LeastEntries * cut.Dual)
            + Nodes.Sum(node => 2 * duals[node] * (duals[node] > 0 ? Visits(node).Least : Visits(node).Most));
        var missing = new List<(double ReducedCost, (int, int) Edge)>();
        for (var one = 0; one < Size; one++)
        {
            bound += MostUses(Size, one) * Math.Min(0, _depotLengths[one] - prizes[one]);
            var lengths = _graph.Lengths[one];
            for (var other = 0; other < one; other++)
            {
                // An edge inside a set does not cross its border, and so gives back what both its ends were paid.
                var reducedCost = lengths[other] - prizes[one] - prizes[other];
                for (var cut = 0; reducedCost < 0 && cut < cutsAt[one].Count; cut++)
                {
                    reducedCost += cutsAt[one][cut].Members[other] ? 2 * cutsAt[one][cut].Dual : 0;
                }

                bound += MostUses(one, other) * Math.Min(0, reducedCost);
                if (reducedCost < -1e-6 && !_known.Contains((one, other)))
                {
                    missing.Add((reducedCost, (one, other)));
                }
            }
        }

        var roundingError = 1e-12 * (Math.Abs(bound) + duals.Sum(Math.Abs));
        return (bound - roundingError, [.. missing.Order().Take(2 * Size).Select(entry => entry.Edge)]);
    }

    private SupportGraph Support(double[] values)
    {
        var support = new SupportGraph(Size);
        foreach (var ((one, other), uses) in _edges.Zip(values))
        {
            support.Visits[other] += uses / 2;
            if (one < Size)
            {
                support.Visits[one] += uses / 2;
                support.AddLink(one, other, uses);
            }
        }

        return support;
    }

    private void AddEdges((int One, int Other)[] edges)
    {
        var columns = new RowStore();
        foreach (var edge in edges)
        {
            var crossed = Enumerable.Range(0, _cuts.Count).Where(cut => _cuts[cut].IsCrossedBy(edge));
            int[] rows =
            [
                .. edge.One == Size ? [edge.Other] : new[] { edge.Other, edge.One },
                .. crossed.Select(cut => Size + cut),
            ];
            columns.Add(rows, [.. rows.Select(_ => 1.0)], 0, MostUses(edge.One, edge.Other));
        }

        _edges.AddRange(edges);
        _known.UnionWith(edges);
        _program.AddColumns(columns, Array.ConvertAll(
            edges, edge => edge.One == Size ? _depotLengths[edge.Other] : _graph.Lengths[edge.One][edge.Other]));
    }

    private void AddCuts(CapacityCut[] cuts)
    {
        var rows = new RowStore();
        foreach (var (nodes, leastEntries) in cuts)
        {
            var cut = new Cut(new(Size + 1), leastEntries);
            Array.ForEach(nodes, node => cut.Members[node] = true);
            int[] columns = [.. Enumerable.Range(0, _edges.Count).Where(column => cut.IsCrossedBy(_edges[column]))];
            rows.Add(columns, [.. columns.Select(_ => 1.0)], 2 * leastEntries, double.PositiveInfinity);
            _cuts.Add(cut);
        }

        _program.AddRows(rows);
    }

    private void RemoveIdleCuts(double[] duals)
    {
        for (var cut = 0; cut < _cuts.Count; cut++)
        {
            _cuts[cut].SolvesIdle = duals[Size + cut] > 0 || cut == 0 ? 0 : _cuts[cut].SolvesIdle + 1;
        }

        var idle = Enumerable.Range(0, _cuts.Count).Where(cut => _cuts[cut].SolvesIdle > IdleSolves);
        _program.DeleteRows([.. idle.Select(cut => Size + cut)]);
        _cuts.RemoveAll(cut => cut.SolvesIdle > IdleSolves);
    }

    private sealed record Cut(BitArray Members, double LeastEntries)
    {
        public int SolvesIdle { get; set; }

        public bool IsCrossedBy((int One, int Other) edge) => Members[edge.One] != Members[edge.Other];
    }
}
