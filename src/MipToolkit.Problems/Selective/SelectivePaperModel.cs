using MipToolkit.Modeling;
using MipToolkit.Routing;
using MipToolkit.Routing.Arcs;
using static MipToolkit.Modeling.Linear;
using static MipToolkit.Problems.Selective.SelectivePaperSets;
using static MipToolkit.Routing.Arcs.ScheduleVariables;

namespace MipToolkit.Problems.Selective;

/// <summary>The model of Noreña-Zapata and others (2024). models/selective.md lists each departure from it.</summary>
internal sealed class SelectivePaperModel : IArcModel
{
    private readonly SelectiveInstance _instance;
    private readonly SelectivePaperSets _sets;
    private readonly ArcVariables<Trip> _drive;
    private readonly VariableSet<(Visit Visit, double Load, Depot Depot)> _assign;
    private readonly VariableSet<Depot> _open;
    private readonly ScheduleVariables _follow;

    /// <exception cref="ModelTooLargeException">It would not fit in memory.</exception>
    public SelectivePaperModel(SelectiveInstance instance, SubtourMethod subtours)
    {
        _instance = instance;
        _sets = new(instance);
        Model = new(instance.Name);

        // The paper's X, f, y and bb, with the domains (18) to (21).
        _drive = new(Model, "drive", Trips, _sets.NodesOf, k => k.Shift);
        _assign = Model.AddBinaries("assign", from v in Visits from q in v.Loads from d in Depots select (v, q, d));
        _open = Model.AddBinaries("open", Depots);
        _follow = new(Model, Demands);

        Model.Minimize(
            _drive.Cost(instance.Workload.Network, _ => instance.Vehicle.CostPerDistance)
            + Sum(Depots, d => d.Cost * _open[d]));
        AddDepotRows();
        AddRoutingRows();
        if (subtours == SubtourMethod.Mtz)
        {
            AddLoadRows();
        }
        else
        {
            SubtourRows.Add(Model, Driving, subtours);
            AddCapacityRows();
        }

        AddScheduleRows();
        AddAssignmentRows();
        AddTighteningRows();
    }

    public Model Model { get; }

    public Driving Driving => _drive.ByShift;

    private IReadOnlyList<Depot> Depots => _instance.Depots;

    private IReadOnlyList<Demand> Demands => _instance.Workload.Demands;

    private IReadOnlyList<Visit> Visits => _sets.Visits.All;

    private IEnumerable<Trip> Trips => _sets.Visits.Shifts.SelectMany(_sets.TripsIn);

    private IEnumerable<(Visit Visit, Trip Trip)> Stops =>
        from k in Trips from v in _sets.VisitsOn(k) select (v, k);

    private IEnumerable<(Visit Visit, Trip Trip, Depot Depot)> StopsByDepot =>
        from stop in Stops from d in Depots select (stop.Visit, stop.Trip, d);

    private IEnumerable<(Depot Depot, Shift Shift)> DepotShifts => Depots.Cross(_sets.Visits.Shifts);

    public Plan ReadPlan(Point solution) => Plan.OpeningDepotsOf(_drive.RoutesAt(solution));

    private static Node NodeOf(Depot depot) => Node.Depot(depot.Site);

    private void AddDepotRows()
    {
        Model.AddConstraints("routes-out", DepotShifts, i =>
            Sum(_sets.TripsIn(i.Shift), k => _drive.Leaving(NodeOf(i.Depot), k))
            <= _sets.MostRoutes(i.Depot, i.Shift) * _open[i.Depot], equation: "2");
        Model.AddConstraints("routes-in", DepotShifts, i =>
            Sum(_sets.TripsIn(i.Shift), k => _drive.Entering(NodeOf(i.Depot), k))
            <= _sets.MostRoutes(i.Depot, i.Shift) * _open[i.Depot], equation: "3");
        Model.AddConstraints("depot-capacity", DepotShifts, i =>
            Sum(_sets.Visits.In(i.Shift), v => Sum(v.Loads, q => q * _assign[(v, q, i.Depot)]))
            <= _sets.DepotCapacity(i.Depot, i.Shift) * _open[i.Depot], equation: "4");
    }

    private void AddRoutingRows()
    {
        Model.AddConstraints("flow-balance", Stops, i =>
            _drive.Entering(i.Visit.Node, i.Trip) == _drive.Leaving(i.Visit.Node, i.Trip), equation: "5");
        Model.AddConstraints("once-a-day", Visits, v => Made(v) <= 1, equation: "6");
        Model.AddConstraints("return-to-own-depot", StopsByDepot, i =>
            _drive[new(i.Visit.Node, NodeOf(i.Depot)), i.Trip] <= Assigned(i.Visit, i.Depot), equation: "7");
        Model.AddConstraints("frequency", Demands, i =>
            Sum(_sets.Visits.Of(i), Made) == Sum(SchedulesOf(i), r => r.Days.Count * _follow[(i, r)]), equation: "8");
    }

    private void AddLoadRows()
    {
        var capacity = _sets.Visits.Shifts.ToDictionary(shift => shift, _sets.VehicleCapacity);
        var carried = Model.AddReals("carried", Stops);
        Model.AddConstraints("load-grows", _drive.Indices.Where(i => i.Arc.JoinsCustomers), i =>
        {
            var (arc, k) = i;
            var (from, to) = (_sets.Visits.At(arc.From, k.Shift), _sets.Visits.At(arc.To, k.Shift));
            var most = capacity[k.Shift];
            return carried[(from, k)] - carried[(to, k)] + (most * _drive[arc, k]) <= most - _follow.LoadOf(to);
        }, equation: "9");
        Model.AddConstraints("load-at-least-own", Stops, i => carried[i] >= _follow.LoadOf(i.Visit), equation: "10");
        Model.AddConstraints("load-fits", Stops, i => carried[i] <= capacity[i.Trip.Shift], equation: "11");
        Model.AddConstraints("vehicle-capacity", Trips, k =>
            Sum(_sets.Visits.In(k.Shift), v => v.Loads.Min() * _drive.Entering(v.Node, k))
                <= capacity[k.Shift], equation: "12");
        SubtourRows.AddForLightVisits(Model, Driving, _sets.Visits, shift => capacity[shift]);
    }

    /// <summary>Without (9) to (11), only (12) holds a vehicle to its capacity, and so needs the true loads.</summary>
    private void AddCapacityRows()
    {
        var collect = new CarrierVariables<Trip>(Model, "collect", Stops, _sets.Visits, _follow);
        Model.AddConstraints("collected-if-entered", Stops, i =>
            collect[i.Visit, i.Trip] == _drive.Entering(i.Visit.Node, i.Trip));
        Model.AddConstraints("vehicle-capacity", Trips, k =>
            collect.Load(_sets.VisitsOn(k), k) <= _sets.VehicleCapacity(k.Shift), equation: "12");
    }

    private void AddScheduleRows()
    {
        _follow.AddChoiceRows(equation: "13");
        Model.AddConstraints("schedule-kept", _follow.Indices, i =>
            i.Schedule.Days.Count * _follow[i]
            <= Sum(_sets.Visits.Of(i.Demand).Where(v => i.Schedule.Days.Contains(v.Day)), Made), equation: "14");
    }

    private void AddAssignmentRows()
    {
        Model.AddConstraints("one-depot", Visits, v => Sum(Depots, d => Assigned(v, d)) <= 1, equation: "15");
        Model.AddConstraints("assigned-if-open", DepotShifts, i =>
            Sum(_sets.Visits.In(i.Shift), v => Assigned(v, i.Depot))
            <= _sets.Visits.In(i.Shift).Count() * _open[i.Depot], equation: "16");
        Model.AddConstraints("assigned-by-route", StopsByDepot, i =>
            _drive.Leaving(NodeOf(i.Depot), i.Trip) + _drive.Entering(i.Visit.Node, i.Trip)
            <= 1 + Assigned(i.Visit, i.Depot), equation: "17");

        var choices = from v in Visits where v.SchedulesByLoad.Count > 1 from q in v.Loads select (Visit: v, Load: q);
        Model.AddConstraints("load-of-schedule", choices, i =>
            Sum(Depots, d => _assign[(i.Visit, i.Load, d)]) == _follow.Collects(i.Visit, i.Load));
    }

    /// <summary>Rows that every plan meets. Without them the relaxation opens next to nothing of any depot.</summary>
    private void AddTighteningRows()
    {
        var pairs = from v in Visits from d in Depots select (Visit: v, Depot: d);
        Model.AddConstraints("made-if-due", Visits, v => Made(v) == _follow.IsDue(v));
        Model.AddConstraints("assigned-if-made", Visits, v => Sum(Depots, d => Assigned(v, d)) == Made(v));
        Model.AddConstraints("assigned-needs-open", pairs, i => Assigned(i.Visit, i.Depot) <= _open[i.Depot]);
        Model.AddConstraints("assigned-needs-route", pairs, i =>
            Assigned(i.Visit, i.Depot) <= Sum(_sets.TripsIn(i.Visit.Shift), k => _drive.Leaving(NodeOf(i.Depot), k)));
    }

    /// <summary>Whether any vehicle makes the visit.</summary>
    private LinearExpression Made(Visit visit) => Sum(_sets.TripsIn(visit.Shift), k => _drive.Entering(visit.Node, k));

    /// <summary>The paper's f.</summary>
    private LinearExpression Assigned(Visit visit, Depot depot) => Sum(visit.Loads, q => _assign[(visit, q, depot)]);
}
