using MipToolkit.Modeling;
using MipToolkit.Routing;
using MipToolkit.Routing.Arcs;
using static MipToolkit.Modeling.Linear;
using static MipToolkit.Problems.Collaborative.CollaborativePaperSets;
using static MipToolkit.Routing.Arcs.ScheduleVariables;

namespace MipToolkit.Problems.Collaborative;

/// <summary>
/// The model of Hemmelmayr, Smilowitz and de la Torre (2017). models/collaborative.md lists each departure from it.
/// </summary>
internal sealed partial class CollaborativePaperModel : IArcModel
{
    private readonly CollaborativeInstance _instance;
    private readonly CollaborativePaperSets _sets;
    private readonly VariableSet<(Demand Demand, CollaborativeDepot Depot, Schedule Schedule)> _assign;
    private readonly VariableSet<Design> _open;
    private readonly ArcVariables<Trip> _drive;
    private readonly VariableSet<Step> _level;

    /// <exception cref="ModelTooLargeException">It would not fit in memory.</exception>
    public CollaborativePaperModel(CollaborativeInstance instance, SubtourMethod subtours)
    {
        _instance = instance;
        _sets = new(instance);
        Model = new(instance.Name);

        // The paper's y, z, x and w, with the domains (1m) to (1p).
        _assign = Model.AddBinaries(
            "assign", from i in Demands from j in Depots from r in SchedulesOf(i) select (i, j, r));
        _open = Model.AddBinaries("open", Depots.SelectMany(_sets.DesignsOf));
        _drive = new(Model, "drive", _sets.Trips, _sets.NodesOf, k => new(Material: null, k.Day));
        _level = Model.AddBinaries("level", Depots.SelectMany(_sets.StepsOf));
        _laterVisit = instance.Rules.SameDepot ? null : AddLaterVisits();
        _dailyType = instance.Rules.SameVehicle ? null : AddDailyTypes();

        Model.Minimize(
            Sum(_open.Indices, z => (z.Size.Cost + z.Type.Cost) * _open[z]) + DailySurcharges()
            + _drive.Cost(instance.Workload.Network, k => k.Type.CostPerDistance)
            + Sum(_level.Indices, g => g.Level.Cost * _level[g]));
        AddVolumeRows();
        AddAssignmentRows();
        AddVisitRows();
        AddRouteRows();
        SubtourRows.Add(Model, Driving, subtours, equation: "1l");
        if (instance.Rules.MultipleTrips)
        {
            AddLoadsAlongRoutes();
        }
    }

    public Model Model { get; }

    public Driving Driving => _drive.ByShift;

    private IReadOnlyList<CollaborativeDepot> Depots => _sets.Depots;

    private IReadOnlyList<Demand> Demands => _sets.Demands;

    private IReadOnlyList<Day> Days => _sets.Days;

    public Plan ReadPlan(Point solution)
    {
        var keepsType = _instance.Rules.SameVehicle;
        var routes = _drive.RoutesAt(solution, k => keepsType ? null : k.Type.Id);
        var depots = solution.Chosen(_open).Select(design =>
            new OpenDepot(design.Depot.Site.Id) { Size = design.Size.Id, Vehicle = keepsType ? design.Type.Id : null });
        return new(routes) { Depots = [.. depots] };
    }

    private void AddVolumeRows()
    {
        Model.AddConstraints("level-reached", Depots, j =>
            Volume(j) >= Sum(_sets.StepsOf(j), g => g.LeastVolume * _level[g]), equation: "1b");
        Model.AddConstraints("level-not-exceeded", Depots, j =>
            Volume(j) <= Sum(_sets.StepsOf(j), g => g.To * _level[g]));
        var sizes = from j in Depots from p in _instance.SizesAt(j) select (Depot: j, Size: p);
        Model.AddConstraints("one-level", sizes, i =>
            Sum(_sets.DesignsOf(i.Depot).Where(z => z.Size == i.Size), z => _open[z])
            == Sum(_sets.StepsOf(i.Depot).Where(g => g.Size == i.Size), g => _level[g]), equation: "1c");
        Model.AddConstraints("depot-capacity", Depots, j =>
            Volume(j) <= Sum(_sets.DesignsOf(j), z => _sets.Finite(z.Size.Capacity) * _open[z]), equation: "1d");
    }

    private void AddAssignmentRows()
    {
        var ownDemands = from j in Depots join i in Demands on j.Site equals i.Site select (Demand: i, Depot: j);
        Model.AddConstraints("one-depot-and-schedule", Demands, i =>
            Sum(Depots, j => Assigned(i, j)) == 1, equation: "1e");
        Model.AddConstraints("depot-keeps-own", ownDemands, i =>
            Open(i.Depot) == Assigned(i.Demand, i.Depot), equation: "1f");
        Model.AddConstraints("one-design", Depots, j => Open(j).Between(j.IsRequired ? 1 : 0, 1));
    }

    private void AddVisitRows()
    {
        var byCandidacy = Demands.ToLookup(i => Depots.Any(j => j.Site == i.Site));
        Model.AddConstraints("customer-visited", byCandidacy[false].Cross(Days), VisitedIfDue, equation: "1g");
        Model.AddConstraints("closed-depot-visited", byCandidacy[true].Cross(Days), VisitedIfDue, equation: "1h");
        Model.AddConstraints("vehicle-of-own-depot", Demands.Cross(Depots, Days), index =>
        {
            var (i, j, t) = index;
            return Sum(SchedulesOf(i), r => Serves(j, i, r, t))
                + Sum(_sets.TripsOn(t).Where(k => k.Depot != j), k => Visits(k, i)) <= 1;
        }, equation: "1i");

        LinearConstraint VisitedIfDue((Demand Demand, Day Day) index)
        {
            var (i, t) = index;
            var due = SchedulesOf(i).Where(r => r.Days.Contains(t));
            return Sum(_sets.TripsOn(t), k => Visits(k, i))
                == Sum(_sets.CollectorsOf(i), j => Sum(due, r => _assign[(i, j, r)]));
        }
    }

    private void AddRouteRows()
    {
        Model.AddConstraints("vehicle-capacity", Depots.Cross(Days), index =>
        {
            var (j, t) = index;
            return Sum(_sets.CustomersOf(j), i => Collected(j, i, t))
                <= Sum(_sets.TripsFrom(j, t), k => _sets.Finite(MostRoutes * k.Type.Capacity) * Available(k));
        }, equation: "1j");
        var nodes = from k in _sets.Trips from node in _sets.NodesOf(k) select (Node: node, Trip: k);
        Model.AddConstraints("flow-balance", nodes, i =>
            _drive.Entering(i.Node, i.Trip) == _drive.Leaving(i.Node, i.Trip), equation: "1k");

        // This is (1l) for the sets that hold the vehicle's depot. The subtour rows cover the other sets.
        Model.AddConstraints("routes-a-day", _sets.Trips, k =>
            _drive.Leaving(Node.Depot(k.Depot.Site), k) <= MostRoutes * Available(k));
    }

    private LinearExpression Open(CollaborativeDepot depot) => Sum(_sets.DesignsOf(depot), z => _open[z]);

    private LinearExpression Assigned(Demand demand, CollaborativeDepot depot) =>
        Sum(SchedulesOf(demand), r => _assign[(demand, depot, r)]);

    private LinearExpression Visits(Trip trip, Demand demand) => _drive.Leaving(Node.Customer(demand.Site), trip);

    /// <summary>What a depot receives of a demand on a day.</summary>
    private LinearExpression Collected(CollaborativeDepot depot, Demand demand, Day day) =>
        Sum(SchedulesOf(demand), r => LoadOn(day, demand, r) * Serves(depot, demand, r, day));

    private LinearExpression Volume(CollaborativeDepot depot) =>
        Sum(Demands, i => Sum(Days, t => Collected(depot, i, t)));
}
