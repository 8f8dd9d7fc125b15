using MipToolkit.Routing.Families;

namespace MipToolkit.Routing.Bounds;

/// <summary>
/// Bounds the load of the busiest day. It is at least any weighted mean of the days' loads, and each demand adds at least what
/// its cheapest schedule does under those weights. The weights move to the days that these schedules load most.
/// </summary>
internal static class BusiestDay
{
    private const int MostRounds = 3000;
    private const int MostVisitsWeighed = 3_000_000;
    private const double BelowRounding = 1 - 1e-9;

    /// <summary>Some day has this much load, whichever schedules the demands follow.</summary>
    public static double LeastLoadOf(IReadOnlyCollection<Demand> demands)
    {
        var positions = Calendar.VisitDays(demands).Index().ToDictionary(day => day.Item, day => day.Index);
        (int Day, double Load)[][][] choices = [.. demands.GroupBy(demand => demand.ScheduleSet, (set, members) =>
            set.Schedules.Select(schedule => VisitsOf(schedule, members.Sum(demand => demand.Amount))).ToArray())];
        var visits = choices.Sum(schedules => schedules.Sum(schedule => schedule.Length));
        var rounds = positions.Count > 1 ? Math.Clamp(MostVisitsWeighed / visits, 1, MostRounds) : positions.Count;
        var (weights, best) = (positions.Select(_ => 1.0 / positions.Count).ToArray(), 0.0);
        for (var round = 1; round <= rounds; round++)
        {
            var loads = CheapestLoads(choices, weights);
            best = Math.Max(best, WeightedMean(weights, loads));
            Shift(weights, loads, step: 1 / Math.Sqrt(round));
        }

        return BelowRounding * best;

        (int, double)[] VisitsOf(Schedule schedule, double amount) =>
            [.. schedule.Split(amount).Select(visit => (positions[visit.Day], visit.Load))];
    }

    private static double WeightedMean(double[] weights, double[] loads) =>
        weights.Zip(loads, (weight, load) => weight * load).Sum();

    private static double[] CheapestLoads((int Day, double Load)[][][] choices, double[] weights)
    {
        var loads = new double[weights.Length];
        foreach (var schedules in choices)
        {
            foreach (var (day, load) in schedules.MinBy(schedule => schedule.Sum(visit => weights[visit.Day] * visit.Load))!)
            {
                loads[day] += load;
            }
        }

        return loads;
    }

    private static void Shift(double[] weights, double[] loads, double step)
    {
        var (heaviest, total) = (Math.Max(loads.Max(), double.Epsilon), 0.0);
        for (var day = 0; day < weights.Length; day++)
        {
            total += weights[day] *= Math.Exp(step * loads[day] / heaviest);
        }

        for (var day = 0; day < weights.Length; day++)
        {
            weights[day] /= total;
        }
    }
}
