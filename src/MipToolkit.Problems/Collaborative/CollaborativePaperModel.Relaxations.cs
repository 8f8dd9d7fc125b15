using MipToolkit.Modeling;
using MipToolkit.Routing;
using MipToolkit.Routing.Arcs;
using static MipToolkit.Modeling.Linear;
using static MipToolkit.Problems.Collaborative.CollaborativePaperSets;
using static MipToolkit.Routing.Arcs.ScheduleVariables;

namespace MipToolkit.Problems.Collaborative;

// The three relaxations, for which the paper has no rows. Its rows see them through MostRoutes, Serves and Available.
internal sealed partial class CollaborativePaperModel
{
    private readonly VariableSet<(Demand, CollaborativeDepot, Schedule, Day)>? _laterVisit;
    private readonly VariableSet<Trip>? _dailyType;

    /// <summary>The most routes of a depot in a day.</summary>
    private int MostRoutes => _instance.Rules.MultipleTrips ? Demands.Count : 1;

    /// <summary>Whether the demand follows the schedule and belongs to the depot on the day: the paper's y.</summary>
    private LinearExpression Serves(CollaborativeDepot depot, Demand demand, Schedule schedule, Day day) =>
        _laterVisit?.Contains((demand, depot, schedule, day)) == true
            ? _laterVisit[(demand, depot, schedule, day)]
            : _assign[(demand, depot, schedule)];

    /// <summary>Whether the depot has this type of vehicle on the day: the paper's z, summed over the sizes.</summary>
    private LinearExpression Available(Trip trip) => _dailyType is null
        ? Sum(_sets.DesignsOf(trip.Depot).Where(z => z.Type == trip.Type), z => _open[z])
        : _dailyType[trip];

    /// <summary>
    /// Without <c>sameDepot</c>, y names the depot of the first visit, and each later one picks its own.
    /// </summary>
    private VariableSet<(Demand, CollaborativeDepot, Schedule, Day)> AddLaterVisits()
    {
        var visits = from i in Demands from r in SchedulesOf(i) from t in r.Days.Skip(1) select (i, r, t);
        var later = Model.AddBinaries(
            "later-visit", from v in visits from j in _sets.CollectorsOf(v.i) select (v.i, j, v.r, v.t));
        Model.AddConstraints("one-depot-a-visit", visits, v =>
            Sum(_sets.CollectorsOf(v.i), j => later[(v.i, j, v.r, v.t)])
            == Sum(_sets.CollectorsOf(v.i), j => _assign[(v.i, j, v.r)]));
        return later;
    }

    /// <summary>Without <c>sameVehicle</c>, an open depot picks a type for each day.</summary>
    private VariableSet<Trip> AddDailyTypes()
    {
        var picked = Model.AddBinaries("daily-type", _sets.Trips);
        Model.AddConstraints("one-type-a-day", from j in Depots from t in Days select (Depot: j, Day: t), i =>
            Sum(_sets.TripsFrom(i.Depot, i.Day), k => picked[k]) == Open(i.Depot));
        return picked;
    }

    /// <summary>What the types picked cost beyond the cheapest one, which the depot's design pays for.</summary>
    private LinearExpression DailySurcharges() => _dailyType is null
        ? 0
        : Sum(_sets.Trips, k => (k.Type.Cost - _sets.CheapestTypeAt(k.Depot).Cost) / Days.Count * _dailyType[k]);

    /// <summary>
    /// With <c>multipleTrips</c>, (1j) no longer limits each route, so loads are followed along the arcs.
    /// </summary>
    private void AddLoadsAlongRoutes()
    {
        var most = _instance.VehicleTypes.Max(type => _sets.Finite(type.Capacity));
        var carried = Model.AddReals("carried", from i in Demands from t in Days select (Demand: i, Day: t));
        var load = carried.Indices.ToDictionary(
            i => i, i => Sum(_sets.CollectorsOf(i.Demand), j => Collected(j, i.Demand, i.Day)));

        Model.AddConstraints("load-at-least-own", carried.Indices, i => carried[i] >= load[i]);
        Model.AddConstraints("load-fits", carried.Indices, i =>
            carried[i] <= Sum(_sets.TripsOn(i.Day), k => _sets.Finite(k.Type.Capacity) * Visits(k, i.Demand)));
        Model.AddConstraints("load-grows", Demands.Cross(Demands, Days).Where(i => i.Item1 != i.Item2), index =>
        {
            var (from, to, t) = index;
            var driven = Driving[new(Node.Customer(from.Site), Node.Customer(to.Site)), new(Material: null, t)];
            return carried[(from, t)] - carried[(to, t)] + (most * driven) <= most - load[(to, t)];
        });
    }
}
