namespace MipToolkit.Routing.Search.Methods;

/// <summary>Destroys and repairs a draft again and again, accepting worse plans less often as it cools.</summary>
internal sealed class Annealer
{
    private const double LastHeat = 0.015;
    private const double ShareWithLocalSearch = 0.02;
    private const int IterationsPerRepacking = 3;

    private readonly SearchRun _run;
    private readonly Draft _draft;
    private readonly Repacking _repacking;
    private readonly Operator[] _operators;
    private readonly Roulette _withFixedDepots;
    private readonly Roulette _withFreeDepots;

    public Annealer(SearchRun run)
    {
        (_run, _draft, _repacking) = (run, run.Draft, new(run.Draft, run.Random));
        var space = _draft.Space;
        var (customers, depots) = (new CustomerRemovals(run.Rebuilder), new DepotRemovals(run.Rebuilder));
        var isPeriodic = space.Days.Length > 1;
        var hasSchedules = space.Customers.Any(customer => customer.Schedules.Length > 1);
        var depotWeight = space.Rules.Bases.Count == 1 ? 0 : Math.Min(2, 40.0 / space.Customers.Length);
        _operators =
        [
            new(isPeriodic ? 40 : 0, () => customers.Strings(6, wholeCustomers: true)),
            new(isPeriodic ? 12 : 90, () => customers.Strings(10, wholeCustomers: false)),
            new(isPeriodic ? 15 : 3, customers.Neighbourhood),
            new(space.Rules.Bases.Count > 1 && space.TiesVisitsToDepots ? 4 : 0, customers.ToAnotherArea),
            new(2, customers.Vehicle),
            new(2, customers.AtRandom),
            new(hasSchedules ? 3 : 0, customers.WithNewSchedules),
            new(space.Rules.Bases.Count > 1 ? 0.5 : 0, customers.AtRandom, AtRandomDepots: true),
            new(space.Rules.OneFleetADay ? 2 : 0, depots.ChangeFleet),
            new(depotWeight, depots.Open, ChangesDepots: true),
            new(depotWeight, depots.Close, ChangesDepots: true),
            new(depotWeight, depots.Swap, ChangesDepots: true),
        ];
        _withFreeDepots = new([.. _operators.Select(option => option.Weight)]);
        _withFixedDepots = new([.. _operators.Where(option => !option.ChangesDepots).Select(option => option.Weight)]);
    }

    /// <summary>Anneals from the draft's state.</summary>
    /// <param name="iterations">How long to cool.</param>
    /// <param name="heat">The first temperature, as a multiple of the cost of an average leg.</param>
    /// <param name="changesDepots">Whether the depot operators take part.</param>
    /// <returns>The best feasible state that it met or, failing that, its last.</returns>
    public Snapshot Anneal(long iterations, double heat, bool changesDepots)
    {
        var (random, rebuilder) = (_run.Random, _run.Rebuilder);
        var roulette = changesDepots ? _withFreeDepots : _withFixedDepots;
        var penalties = rebuilder.Inserter.Penalties = new(_draft.Space);
        var (hottest, cooling, seconds) = (heat * MeanLegCost(), Math.Min(1, LastHeat / heat), _run.SecondsLeft);
        var best = _draft.Charge.IsFeasible ? new Snapshot(_draft) : null;
        rebuilder.Inserter.BlinkRate = 0.01;
        for (var iteration = 0L; iteration < iterations; iteration++)
        {
            _run.Tick();

            // A search that has lost part of its core must still cool down in time.
            var progress = Math.Max((double)iteration / iterations, seconds > 0 ? 1 - (_run.SecondsLeft / seconds) : 1);
            var temperature = hottest * Math.Pow(cooling, progress);
            var (before, chosen) = (_draft.Charge, roulette.Draw(random));
            rebuilder.Reset();
            rebuilder.Inserter.Shortlist.OpensBases = _operators[chosen].ChangesDepots || !before.IsFeasible;
            _operators[chosen].Destroy();
            var isRepaired = rebuilder.Repair(_operators[chosen].AtRandomDepots);
            if (isRepaired && (_operators[chosen].ChangesDepots || random.NextDouble() < ShareWithLocalSearch))
            {
                _run.LocalSearch.Improve(rebuilder.Touched, penalties);
            }

            if (isRepaired && _draft.Charge.IsFeasible && !(_draft.Charge.Cost >= best?.Charge.Cost - 1e-9))
            {
                _run.Report(best = new(_draft));
            }

            var change = isRepaired ? penalties.Price(_draft.Charge - before) : double.PositiveInfinity;
            roulette.Record(chosen, change < -1e-6 * temperature);

            // A change to several visits of each customer costs several times as much, and would otherwise freeze first.
            if (change < -temperature * rebuilder.VisitsPerAbsence * Math.Log(1 - random.NextDouble()))
            {
                _draft.Commit();
            }
            else
            {
                _draft.Undo();
            }

            penalties.Observe(_draft.Charge);
            if ((best ?? _run.Best) is null && iteration % IterationsPerRepacking == 0 && TryRepack(penalties))
            {
                _run.Report(best = new(_draft));
            }
        }

        return best ?? new(_draft);
    }

    /// <returns>Whether the draft has become feasible.</returns>
    private bool TryRepack(Penalties penalties)
    {
        var before = _draft.Charge;
        if (_repacking.TryRelieveATrip() && penalties.Fine(_draft.Charge - before) < 0)
        {
            _draft.Commit();
        }

        _draft.Undo();
        return _draft.Charge.IsFeasible;
    }

    private double MeanLegCost() => Math.Max(
        _draft.Trips.Sum(trip => trip.Charge.Cost) / Math.Max(1, _draft.Trips.Sum(trip => trip.Count + 1)),
        1e-3 * _draft.Space.TypicalTripCost);

    private sealed record Operator(
        double Weight, Action Destroy, bool ChangesDepots = false, bool AtRandomDepots = false);
}
