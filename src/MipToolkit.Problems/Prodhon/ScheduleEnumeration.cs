using System.Runtime.CompilerServices;
using MipToolkit.Routing;
using MipToolkit.Routing.Columns;
using MipToolkit.Routing.Families;

namespace MipToolkit.Problems.Prodhon;

/// <summary>
/// Tries every choice of schedules from one depot, looking each day's cost up in a table. Linear relaxations dodge the
/// choice by taking a little of each schedule, so for a dozen or so sites this is far faster than branching.
/// </summary>
internal sealed class ScheduleEnumeration
{
    private const int MostDemands = 15;
    private const double MostChoices = 1e7;

    private readonly SolveContext _context;
    private readonly ProdhonVehicle _vehicle;
    private readonly Depot _depot;
    private readonly DayTable[] _days;
    private readonly (int Day, int Stop, double Load)[][][] _schedules;
    private readonly int[] _stops;
    private readonly double[] _room;
    private int _fleet;
    private (double Length, int[]? Stops) _best;

    private ScheduleEnumeration(ProdhonInstance instance, Depot depot, RoutingModel routing, SolveContext context)
    {
        (_context, _vehicle, _depot) = (context, instance.Vehicle, depot);
        _days = [.. routing.FamiliesAt(depot.Site).Select(family => new DayTable(family, context.Cancellation))];
        _stops = new int[_days.Length];
        _room = [.. _days.Select(_ => (depot.Capacity ?? double.PositiveInfinity) + Fleet.Tolerance)];
        _schedules = [.. instance.Workload.Demands.Select((demand, node) => demand.ScheduleSet.Schedules
            .Select(schedule => (Visits: VisitsOf(node, schedule), schedule.Days.Count))
            .Where(option => option.Visits.Length == option.Count)
            .Select(option => option.Visits)
            .ToArray())];
    }

    /// <summary>Whether the choices and the tables are few enough, and there is a choice at all.</summary>
    public static bool Suits(Workload workload)
    {
        var graph = new DemandGraph(workload.Network, workload.Demands);
        return workload.Demands.Count <= MostDemands
            && Choices() is > 1 and <= MostChoices
            && SetsOfStops() <= 1 << DayTable.MostStops;

        double Choices() =>
            workload.Demands.Aggregate(1.0, (choices, demand) => choices * demand.ScheduleSet.Schedules.Count);

        double SetsOfStops() =>
            Calendar.Daily(workload).PeriodsOf(null).Sum(day => Math.Pow(2, graph.StopsIn(day).Count()));
    }

    /// <summary>Offers the ledger the best plan that uses just one depot, if there is such a plan.</summary>
    /// <returns>
    /// False if the checker refuses one, as it may a huge duration that meets its limit but for rounding. The best plan
    /// that it accepts is then unknown.
    /// </returns>
    public static bool TryOfferBestWithOneDepot(ProdhonInstance instance, SolveContext context)
    {
        var routing = new RoutingModel(instance.Name, Calendar.Daily(instance.Workload), instance.Fleets);
        var cheapestFirst = instance.Depots.OrderBy(depot => depot.Cost);
        foreach (var depot in cheapestFirst.Where(depot => depot.Cost < context.Ledger.Cutoff))
        {
            foreach (var plan in new ScheduleEnumeration(instance, depot, routing, context).BestPlansByFleet())
            {
                if (!context.Ledger.Offer(plan))
                {
                    return false;
                }
            }
        }

        return true;
    }

    private (int, int, double)[] VisitsOf(int node, Schedule schedule) =>
    [..
        from day in _days.Index()
        let family = day.Item.Family
        from stop in family.Graph.StopsOf(node, schedule, family.Period)
        where family.Visits.Contains(stop)
        select (day.Index, day.Item.Bit(stop), stop.Load),
    ];

    // A smaller fleet never drives less, so after the largest, only those below the one that a plan needs are worth
    // trying.
    private IEnumerable<Plan> BestPlansByFleet()
    {
        for (_fleet = _days.FirstOrDefault()?.Family.Fleet.MaxRoutesADay ?? 0; _fleet > 0;)
        {
            _best = (double.PositiveInfinity, null);
            Choose(0);
            if (_best.Stops is not { } stops)
            {
                yield break;
            }

            var routes = _days
                .Zip(stops, (day, set) =>
                    day.Tours(set, _fleet).Select(tour => tour.On(day.Family.Period.Days.Single())).ToList())
                .ToList();
            yield return Plan.OpeningDepotsOf([.. routes.SelectMany(day => day)]);
            var leastCost = _depot.Cost + _vehicle.Cost + (_vehicle.CostPerDistance * _best.Length);
            _fleet = leastCost < _context.Ledger.Cutoff ? routes.Max(day => day.Count) - 1 : 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Choose(int demand)
    {
        if (demand == _schedules.Length)
        {
            var length = 0.0;
            for (var day = 0; day < _days.Length && length < _best.Length; day++)
            {
                length += _days[day].Length(_stops[day], _fleet);
            }

            _best = length < _best.Length ? (length, [.. _stops]) : _best;
            return;
        }

        _context.Cancellation.ThrowIfCancellationRequested();
        Span<double> room = stackalloc double[_room.Length];
        _room.CopyTo(room);
        foreach (var visits in _schedules[demand])
        {
            var fits = true;
            foreach (var (day, stop, load) in visits)
            {
                _stops[day] ^= stop;
                fits &= (_room[day] -= load) >= 0;
            }

            if (fits)
            {
                Choose(demand + 1);
            }

            foreach (var (day, stop, _) in visits)
            {
                (_stops[day], _room[day]) = (_stops[day] ^ stop, room[day]);
            }
        }
    }
}
