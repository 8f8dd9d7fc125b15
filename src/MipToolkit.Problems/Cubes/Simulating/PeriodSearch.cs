namespace MipToolkit.Problems.Cubes.Simulating;

/// <summary>The variable neighbourhood search of Algorithm 2, which shakes by moving a block of stops to another day.</summary>
/// <param name="random">Picks the days, and the size of the last neighbourhood's block.</param>
internal sealed class PeriodSearch(GeneratorRandom random)
{
    private const int Neighbourhoods = 4;

    /// <summary>Improves a plan in place, until some rounds through the neighbourhoods in a row have gained nothing.</summary>
    public void Improve(PeriodPlan plan, int patience, CancellationToken cancellation)
    {
        var (descent, best) = (new PeriodDescent(plan), new PeriodPlan(plan.Period));
        descent.Run(cancellation);
        best.CopyFrom(plan);
        for (var failures = 0L; failures < (long)patience * Neighbourhoods && plan.Period.Stops > 0; failures++)
        {
            cancellation.ThrowIfCancellationRequested();
            var neighbourhood = (int)(failures % Neighbourhoods);
            if (Shake(plan, 2 + (neighbourhood < Neighbourhoods - 1 ? neighbourhood : random.Below(4))))
            {
                descent.Run(cancellation);
                if (plan.Cost < best.Cost - plan.Period.Tolerance)
                {
                    best.CopyFrom(plan);
                    failures = -1;
                }

                plan.CopyFrom(best);
            }
        }
    }

    /// <summary>Most pairs of days allow no block, so it tries as many pairs as there are days.</summary>
    private bool Shake(PeriodPlan plan, int size)
    {
        var days = plan.Period.Days;
        for (var attempt = 0; attempt < days; attempt++)
        {
            var from = random.Below(days);
            while (plan.Route(from).IsEmpty)
            {
                from = (from + 1) % days;
            }

            if (MoveBestBlock(plan, from, (from + 1 + random.Below(days - 1)) % days, Math.Min(size, plan.Route(from).Length)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Moves the feasible block that adds the least distance, whatever that does to the objective.</summary>
    private static bool MoveBestBlock(PeriodPlan plan, int from, int to, int size)
    {
        var tour = plan.Tour(from);
        var (best, bestEntry, bestGap) = (double.PositiveInfinity, 0, 0);
        for (var entry = 1; entry + size < tour.Length; entry++)
        {
            var block = tour.Slice(entry, size);
            Visit onFrom = default, onTo = default;
            foreach (var stop in block)
            {
                onFrom -= plan.Period.VisitOf(stop, from);
                onTo += plan.Period.VisitOf(stop, to);
            }

            if (double.IsFinite(plan.Change(0, from, onFrom, to, onTo, double.PositiveInfinity, out var penalty))
                && penalty <= plan.Penalty)
            {
                var (cost, gap) = plan.CheapestPlace(block[0], block[^1], to);
                cost -= plan.Detour(tour[entry - 1], block[0], block[^1], tour[entry + size]);
                (best, bestEntry, bestGap) = cost < best ? (cost, entry, gap) : (best, bestEntry, bestGap);
            }
        }

        if (bestEntry > 0)
        {
            plan.Insert(tour.Slice(bestEntry, size), to, bestGap);
            plan.Remove(from, bestEntry, size);
        }

        return bestEntry > 0;
    }
}
