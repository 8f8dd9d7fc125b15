using MipToolkit.Modeling;
using MipToolkit.Routing;
using MipToolkit.Routing.Arcs;
using MipToolkit.Routing.Cuts;
using MipToolkit.Routing.Families;
using static MipToolkit.Modeling.Linear;

namespace MipToolkit.Problems.Cubes.Exact;

/// <summary>The appendix of Elbek and Wøhlk (2016), linearised. models/cubes.md lists each departure from it.</summary>
internal sealed class CubesPaperModel : IArcModel
{
    private const int LongestSpellWithRow = 10;
    private const int MostCubesOfSiteWithRows = 8;

    private readonly CubesInstance _instance;
    private readonly int[] _days;
    private readonly Dictionary<Node, CubeClock> _cubes;
    private readonly Dictionary<CubeClock, double> _units;
    private readonly ArcVariables<int> _drive;
    private readonly VariableSet<(CubeClock Cube, int Day)> _empty;
    private readonly VariableSet<(CubeClock Cube, int Day)> _collect;
    private readonly VariableSet<int> _route;
    private readonly VariableSet<(Container Container, int Day)> _treat;

    /// <exception cref="ModelTooLargeException">It would not fit in memory.</exception>
    public CubesPaperModel(CubesInstance instance, SubtourMethod subtours)
    {
        var arcs = instance.Days * Math.Pow(instance.Cubes.Count + 2, 2);
        (_instance, _days) = (instance, [.. Enumerable.Range(1, instance.Days)]);
        var clocks = CubeClock.AllOf(instance);
        var nonzeros = (10 * arcs) + Math.Pow(instance.Days, 2) + clocks.Sum(clock => clock.MostSpells + (70.0 * instance.Days));
        ModelTooLargeException.ThrowUnlessFits("paper", subtours == SubtourMethod.Flow ? 2 * arcs : arcs, nonzeros);
        var containers = Container.BothOf(instance, clocks);
        _cubes = clocks.ToDictionary(clock => Node.Customer(clock.Cube.Site) with { Stop = clock.Cube.Id });
        _units = clocks.ToDictionary(clock => clock, clock => Container.UnitFor(MostHeld(clock)));
        Model = new(instance.Name);

        // The paper's y, θ, x and η, with the domains (A.4), (A.13), (A.14), (A.15e) and (A.15f).
        _drive = new(Model, "drive", _days, _ => Nodes, ShiftOf);
        _empty = Model.AddBinaries("empty", clocks.Cross(_days));
        _route = Model.AddBinaries("route", _days);
        _collect = Model.AddReals("collect", _empty.Indices);
        _treat = Model.AddBinaries("treat", containers.Cross(_days.Skip(1)));

        Model.Minimize(
            _drive.Cost(instance.Network, _ => 1)
            + Sum(_drive.Indices, i => Service(i.Arc) * _drive[i.Arc, i.Trip])
            + Sum(_treat.Indices, i => i.Container.Cost * _treat[i]));
        AddCubeRows(clocks);
        AddContainerRows(containers[0], "A.5", "A.6");
        AddContainerRows(containers[1], "A.8", "A.9");
        AddRoutingRows(subtours);
        AddTighteningRows();
        WindowRows.Add(Model, containers, _route, _treat);
        Model.SetBranchingPriority(_empty, BranchingOrder.Schedules);
    }

    public Model Model { get; }

    public Driving Driving => _drive.ByShift;

    private IEnumerable<Node> Nodes => _cubes.Keys.Prepend(Node.Depot(_instance.Depot));

    public Plan ReadPlan(Point solution) => Container.PlanOf(_drive.RoutesAt(solution), solution.Chosen(_treat));

    private static Shift ShiftOf(int day) => new(null, new(day));

    /// <summary>The paper's U, cut down to what the cube can come to hold.</summary>
    private static double MostHeld(CubeClock i) =>
        Math.Max(i.Cube.Fill, Enumerable.Range(0, i.End).Max(last => i.Load(last, i.Deadline(last))));

    private double Held(CubeClock i, int last, int next) => i.Load(last, next) / _units[i];

    private double Deposit(CubeClock i) => i.Cube.DailyDeposit / _units[i];

    private void AddCubeRows(CubeClock[] clocks)
    {
        // The upper bounds are (3).
        var most = clocks.ToDictionary(i => i, i => MostHeld(i) / _units[i]);
        var fill = Model.AddVariables(
            "fill", clocks.Cross(_days.Append(_days.Length + 1)), VariableKind.Continuous, i => (0, most[i.Item1]));
        Model.AddConstraints("first-fill", clocks, i => fill[(i, 1)] == Held(i, 0, 1), equation: "1");
        Model.AddConstraints("next-fill", _empty.Indices, i =>
            fill[(i.Cube, i.Day + 1)] == fill[i] - _collect[i] + Deposit(i.Cube), equation: "1");
        Model.AddConstraints("emptied-fully", _empty.Indices, i =>
            _collect[i] >= fill[i] - (Math.Max(0, most[i.Cube] - Deposit(i.Cube)) * (1 - _empty[i])), equation: "A.1");
        Model.AddConstraints("within-fill", _empty.Indices, i => _collect[i] <= fill[i], equation: "A.2");
        Model.AddConstraints("only-if-emptied", _empty.Indices, i => _collect[i] <= most[i.Cube] * _empty[i], equation: "A.3");
    }

    private void AddContainerRows(Container c, string fitting, string carrying)
    {
        // The bounds are (A.7) and (A.10). Less room never helps, so upper limits on it can stand for the equation.
        var room = Model.AddReals($"{c}-room", _days, upper: c.PerTreatment / c.Unit);
        Model.AddConstraints($"{c}-fits-room", _days, t => Load(t) <= room[t], fitting);
        Model.AddConstraints($"{c}-fits-route", _days, t => Load(t) <= c.PerRoute / c.Unit * _route[t], fitting);
        Model.AddConstraints($"{c}-room-left", _days.Skip(1), t =>
            room[t] <= room[t - 1] - Load(t - 1) + (c.PerTreatment / c.Unit * _treat[(c, t)]), carrying);

        LinearExpression Load(int day) => Sum(c.Clocks, i => _units[i] / c.Unit * _collect[(i, day)]);
    }

    private void AddRoutingRows(SubtourMethod subtours)
    {
        (Node Node, int Day)[] ends = [.. Nodes.Cross(_days)];
        Model.AddConstraints("enter", ends, i => _drive.Entering(i.Node, i.Day) == Visited(i.Node, i.Day), equation: "A.11");
        Model.AddConstraints("leave", ends, i => _drive.Leaving(i.Node, i.Day) == Visited(i.Node, i.Day), equation: "A.11");
        if (subtours is SubtourMethod.Mtz or SubtourMethod.Flow)
        {
            SubtourRows.Add(Model, Driving, subtours);
            return;
        }

        // A subtour that moves to another day would cost a whole further solve, but within a tree only a further cut.
        var forAllDays = subtours == SubtourMethod.Resolve;
        Model.AddLazyConstraints(
            "subtour", point => _days.SelectMany(t => Cuts(point, t, forAllDays)), atFractionalPoints: true, equation: "A.12");
    }

    private IEnumerable<LinearConstraint> Cuts(Point point, int day, bool forAllDays)
    {
        Node[] nodes = [.. _cubes.Keys];
        var graph = new SupportGraph(nodes.Length);
        foreach (var (one, node) in nodes.Index())
        {
            graph.Visits[one] = point[Visited(node, day)];
            foreach (var (other, next) in nodes.Index())
            {
                graph.AddLink(one, other, point[_drive[new(node, next), day]]);
            }
        }

        return from set in Subtours.In(graph, graph.Visits)
               from t in forAllDays ? _days : [day]
               select NoSubtour(Array.ConvertAll(set, node => nodes[node]), nodes[set[0]], t);
    }

    private LinearConstraint NoSubtour(Node[] set, Node member, int day) =>
        Sum(Arc.Among(set), arc => _drive[arc, day]) <= Sum(set, i => Visited(i, day)) - Visited(member, day);

    /// <summary>Every plan keeps these, but the linear relaxation would not.</summary>
    private void AddTighteningRows()
    {
        Model.AddConstraints("emptied-needs-route", _empty.Indices, i => _empty[i] <= _route[i.Day]);
        _drive.AddNoReturnRows(Model, Visited);
        var spells = _cubes.Values.SelectMany(i => i.Spells, (i, s) => (Cube: i, s.Last, s.Next))
            .Where(s => s.Next < s.Cube.End && s.Next - s.Last <= LongestSpellWithRow);
        Model.AddConstraints("collects-deposits", spells, s =>
            _collect[(s.Cube, s.Next)] >= (Held(s.Cube, s.Last, s.Next) * _empty[(s.Cube, s.Next)])
                - Sum(_days[s.Last..(s.Next - 1)], t => Held(s.Cube, s.Last, t) * _empty[(s.Cube, t)]));
        var crowded = _cubes.Keys.GroupBy(node => node.Site, (_, nodes) => nodes.ToArray())
            .Where(nodes => nodes.Length is > 2 and <= MostCubesOfSiteWithRows);
        var sites = crowded.SelectMany(nodes => nodes, (nodes, node) => (node, nodes)).ToDictionary();
        Model.AddConstraints("site-is-entered", sites.Keys.Cross(_days), i => NoSubtour(sites[i.Item1], i.Item1, i.Item2));
        var windows = from i in _cubes.Values from t in _days where i.Deadline(t - 1) < i.End select (Cube: i, First: t);
        Model.AddConstraints("emptied-in-time", windows, w =>
            Sum(_days[(w.First - 1)..w.Cube.Deadline(w.First - 1)], t => _empty[(w.Cube, t)]) >= 1);
    }

    private LinearExpression Visited(Node node, int day) => node.IsDepot ? _route[day] : _empty[(_cubes[node], day)];

    private double Service(Arc arc) => arc.To.IsDepot ? 0
        : arc.From.IsDepot || arc.From.Site != arc.To.Site ? _instance.ServiceCost.OtherSite
        : _cubes[arc.From].Cube.Material == _cubes[arc.To].Cube.Material ? _instance.ServiceCost.SameMaterial
        : _instance.ServiceCost.SameSite;
}
