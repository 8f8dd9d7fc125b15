namespace MipToolkit.Problems.Cubes.Simulating;

/// <summary>The descent of Algorithm 2: swaps between days, moves to another day, and 2-opt.</summary>
/// <param name="plan">The plan that it improves in place.</param>
internal sealed class PeriodDescent(PeriodPlan plan)
{
    private readonly Period _period = plan.Period;

    /// <summary>The version of each day's route in which 2-opt last found nothing.</summary>
    private readonly long[] _untangled = new long[plan.Period.Days];

    public void Run(CancellationToken cancellation)
    {
        do
        {
            cancellation.ThrowIfCancellationRequested();
        }
        while (Sweep(swaps: true) || Sweep(swaps: false) || Untangle());
    }

    private bool Sweep(bool swaps)
    {
        var before = plan.Cost;
        for (var day = 0; day < _period.Days; day++)
        {
            for (var entry = plan.Route(day).Length; entry > 0; entry--)
            {
                if (swaps)
                {
                    Swap(day, entry);
                }
                else
                {
                    Move(day, entry);
                }
            }
        }

        return plan.Cost < before - _period.Tolerance;
    }

    /// <summary>Makes a stop's best swap with one of a later day, which covers each pair once.</summary>
    private void Swap(int day, int entry)
    {
        var stop = plan.Tour(day)[entry];
        var (best, bestDay, bestEntry) = (-_period.Tolerance, -1, 0);
        var saved = Saving(day, entry);
        for (var later = day + 1; later < _period.Days && double.IsFinite(_period.VisitOf(stop, later).Cost); later++)
        {
            var tour = plan.Tour(later);
            for (var at = 1; at < tour.Length - 1; at++)
            {
                var other = tour[at];
                if (double.IsFinite(_period.VisitOf(other, day).Cost))
                {
                    var distance = InPlaceOf(stop, later, at) + InPlaceOf(other, day, entry) - saved - Saving(later, at);
                    var onDay = _period.VisitOf(other, day) - _period.VisitOf(stop, day);
                    var onLater = _period.VisitOf(stop, later) - _period.VisitOf(other, later);
                    if (plan.Change(distance, day, onDay, later, onLater, best, out _) is var change && change < best)
                    {
                        (best, bestDay, bestEntry) = (change, later, at);
                    }
                }
            }
        }

        if (bestDay >= 0)
        {
            var other = plan.Tour(bestDay)[bestEntry];
            plan.Remove(day, entry, 1);
            plan.Remove(bestDay, bestEntry, 1);
            plan.InsertCheapest(stop, bestDay);
            plan.InsertCheapest(other, day);
        }
    }

    private void Move(int day, int entry)
    {
        var stop = plan.Tour(day)[entry];
        var (best, bestDay) = (-_period.Tolerance, -1);
        var (saved, onDay) = (Saving(day, entry), default(Visit) - _period.VisitOf(stop, day));
        for (var other = 0; other < _period.Days; other++)
        {
            ref readonly var visit = ref _period.VisitOf(stop, other);
            if (other != day && double.IsFinite(visit.Cost)
                && plan.Change(plan.CheapestPlace(stop, other).Cost - saved, day, onDay, other, visit, best, out _) is var change
                && change < best)
            {
                (best, bestDay) = (change, other);
            }
        }

        if (bestDay >= 0)
        {
            plan.Remove(day, entry, 1);
            plan.InsertCheapest(stop, bestDay);
        }
    }

    private double Saving(int day, int entry)
    {
        var tour = plan.Tour(day);
        return plan.Detour(tour[entry - 1], tour[entry], tour[entry], tour[entry + 1]);
    }

    /// <summary>The cheapest insertion into a day's route once an entry has left it.</summary>
    private double InPlaceOf(int stop, int day, int entry)
    {
        var tour = plan.Tour(day);
        var (cost, gap) = plan.CheapestPlace(stop, day);
        var elsewhere = gap == entry || gap == entry - 1 ? plan.CheapestPlace(stop, stop, day, avoid: entry).Cost : cost;
        return double.MinNative(elsewhere, plan.Detour(tour[entry - 1], stop, stop, tour[entry + 1]));
    }

    private bool Untangle()
    {
        var before = plan.Cost;
        for (var day = 0; day < _period.Days; day++)
        {
            while (_untangled[day] != plan.Version(day))
            {
                _untangled[day] = plan.Version(day);
                ReverseBestRun(day);
            }
        }

        return plan.Cost < before - _period.Tolerance;
    }

    private void ReverseBestRun(int day)
    {
        var tour = plan.Tour(day);
        var (best, bestEntry, bestCount) = (-_period.Tolerance, 0, 0);
        for (var first = 1; first < tour.Length - 2; first++)
        {
            // On one-way roads a run costs something else when driven backwards.
            var inner = -_period.Distance(tour[first - 1], tour[first]);
            for (var last = first + 1; last < tour.Length - 1; last++)
            {
                inner += _period.Distance(tour[last], tour[last - 1]) - _period.Distance(tour[last - 1], tour[last]);
                var change = inner + _period.Distance(tour[first - 1], tour[last])
                    + _period.Distance(tour[first], tour[last + 1]) - _period.Distance(tour[last], tour[last + 1]);
                if (change < best)
                {
                    (best, bestEntry, bestCount) = (change, first, last - first + 1);
                }
            }
        }

        if (bestCount > 0)
        {
            plan.Reverse(day, bestEntry, bestCount);
        }
    }
}
