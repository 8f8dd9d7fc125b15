using MipToolkit.Routing;
using MipToolkit.Routing.Families;
using static MipToolkit.Problems.Explaining.Words;

namespace MipToolkit.Problems.Explaining;

/// <summary>The causes that all periodic problems share. A problem adds its own, and lists its limits.</summary>
internal abstract class PeriodicExplainer<T>(T instance) : IExplainer
    where T : PeriodicInstance
{
    private readonly Dictionary<ScheduleSet, double> _peakShares = instance.Workload.ScheduleSets.ToDictionary(
        set => set, set => set.Schedules.Min(schedule => schedule.Split(1).Max(visit => visit.Load)));

    protected T Instance { get; } = instance;

    /// <summary>The demands that routes must visit in every plan.</summary>
    protected virtual IEnumerable<Demand> Driven => Instance.Workload.Demands;

    /// <summary>The time of a trip that a fleet's limit on the duration leaves out.</summary>
    protected virtual double TimePerTrip => 0;

    /// <summary>What the instance has of its problem's limits. With all lifted, any instance has a plan.</summary>
    protected abstract IEnumerable<Limit<T>?> OwnLimits { get; }

    public IEnumerable<string> PlainCauses(CancellationToken cancellation)
    {
        var fleets = Instance.Fleets.Where(fleet => fleet.MaxRoutesADay > 0).ToLookup(fleet => fleet.Material);
        if (fleets.Count == 0 && Driven.FirstOrDefault() is { } first)
        {
            return [$"{Name(first)} needs a visit, and no vehicle may drive: the limits allow 0 routes a day."];
        }

        return Driven.GroupBy(demand => demand.Material)
            .SelectMany(demands => CausesOf(demands.Key, [.. demands], [.. fleets[demands.Key]], cancellation))
            .Concat(OwnCauses());
    }

    public IEnumerable<string> Investigate(Inquiry inquiry) =>
        Limits.ToLift(Instance, [.. OwnLimits.OfType<Limit<T>>()], inquiry)
            .Concat(DemandConflict.In(Instance, inquiry));

    /// <summary>Bounds on a day's load of a material, the simplest first.</summary>
    protected abstract IEnumerable<DailyRoom> RoomsFor(Material? material);

    /// <summary>The most of a material that any one depot takes in a day.</summary>
    protected virtual double LargestDepot(Material? material) => double.PositiveInfinity;

    protected virtual IEnumerable<string> OwnCauses() => [];

    /// <summary>A further sentence, with a space before it, where a reader might not expect a visit.</summary>
    protected virtual string WhyDriven(Demand demand) => "";

    /// <summary>Under every schedule, some visit has at least this load.</summary>
    protected double PeakLoad(Demand demand) => demand.Amount * _peakShares[demand.ScheduleSet];

    /// <summary>Opens a sentence with the peak load, which passes the limit.</summary>
    protected string Needs(Demand demand, double limit)
    {
        var need = $"\"{demand.Site}\" needs {Above(PeakLoad(demand), limit)}{Of(demand.Material)}";
        var shares = demand.ScheduleSet.Schedules.SelectMany(schedule => schedule.Split(1), (_, visit) => visit.Load);
        return shares.Distinct().Count() == 1 ? $"{need} a visit" : $"{need} or more in one visit under every schedule";
    }

    private IEnumerable<string> CausesOf(
        Material? material, List<Demand> demands, List<Fleet> fleets, CancellationToken cancellation)
    {
        var (vehicle, depot) = (fleets.Max(fleet => fleet.Capacity), LargestDepot(material));
        var (room, holder) = vehicle <= depot
            ? (vehicle, $"the largest vehicle holds {Number(vehicle)}")
            : (depot, $"the largest depot takes {Number(depot)} a day");
        var tooLarge = demands.FindAll(demand => Excess.IsCertain(PeakLoad(demand), room));
        if (tooLarge.Count > 0 && vehicle == 0 && material is not null)
        {
            var total = Number(demands.Sum(demand => demand.Amount));
            return [$"There is {total}{Of(material)} to collect, and no vehicle carries it: each holds 0."];
        }

        var reach = new Reach(Instance.Workload.Network, demands, cancellation);
        var large = tooLarge.Select(
            demand => (PeakLoad(demand), $"{Needs(demand, room)}, and {holder}.{WhyDriven(demand)}"));
        var far = demands.Except(tooLarge).Select(demand => TooFar(demand, fleets, reach)).OfType<(double, string)>();
        List<DailyRoom> rooms = [.. RoomsFor(material)];
        return WorstFew(large, "demand")
            .Concat(Burden.Causes(demands, burden => TooMuch(burden, material, rooms)))
            .Concat(WorstFew(far, "demand"));
    }

    private static (double, string)? TooMuch(Burden burden, Material? material, List<DailyRoom> rooms)
    {
        var full = rooms.Find(room => Excess.IsCertain(burden.Load, burden.Days * room.Load, burden.MostRoutes));
        if (full is null)
        {
            return null;
        }

        var load = Above(burden.Load, burden.Days * full.Load) + Of(material);
        var need = burden.Day is null ? $"there is {load} to collect" : $"at least {load} is due under any schedules";
        return (burden.Load, $"{burden.When}, {need}, and {full.Holder} {burden.Total(full.Load)}.");
    }

    private (double, string)? TooFar(Demand demand, List<Fleet> fleets, Reach reach)
    {
        var load = PeakLoad(demand);
        var able = fleets.Where(fleet => !Excess.IsCertain(load, fleet.Capacity));

        // Detours are slow to find, so they are tried last, and from the most promising depot first.
        if (able.Any(fleet => !fleet.HasDurationLimit || IsInTime(fleet, reach.Alone(fleet, demand)))
            || able.OrderBy(fleet => reach.Alone(fleet, demand) - fleet.MaxDuration)
                .Any(fleet => IsInTime(fleet, reach.Least(fleet, demand))))
        {
            return null;
        }

        var best = able.MinBy(fleet => reach.Least(fleet, demand) - fleet.MaxDuration)!;
        var (duration, limit) = (reach.Least(best, demand) + TimePerTrip, best.MaxDuration + TimePerTrip);
        var subject = able.Count() == fleets.Count ? "trip" : $"vehicle that holds {Above(load, 0)}";
        var vehicle = best.Vehicle is null ? "" : $" with \"{best.Vehicle}\"";
        return (
            duration - limit,
            $"No {subject} can serve {Name(demand)} in time: at best, from \"{best.Depot}\"{vehicle}, a trip lasts "
            + $"{Above(duration, limit)} or more, and the limit is {Number(limit)}.");

        bool IsInTime(Fleet fleet, double time) =>
            !Excess.IsCertain(time + TimePerTrip, fleet.MaxDuration + TimePerTrip);
    }
}
