namespace MipToolkit.Routing.Search.Methods;

/// <summary>Destroys and repairs a draft again and again, accepting worse plans less often as it cools.</summary>
internal sealed class Annealer
{
    private const double LastHeat = 0.015;
    private const double ShareWithLocalSearch = 0.02;
    private const int IterationsPerRepacking = 3;

    // At first, the trips may exceed their limits by this much of a stop's load and time each. With prices that keep
    // all of them within their limits at once, a large plan could hardly move.
    private const double StopsOfLeewayPerTrip = 0.12;
    private const double ShareOfARunWithLeeway = 0.7;
    private const double ShareOfARunToSettle = 0.4;

    private readonly SearchRun _run;
    private readonly Draft _draft;
    private readonly Repacking _repacking;
    private readonly Operator[] _operators;
    private readonly Roulette _withFixedDepots;
    private readonly Roulette _withFreeDepots;

    // Of the present run.
    private Snapshot? _best;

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
            new(isPeriodic ? 25 : 0, () => customers.StringsAcrossDays(8)),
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
    /// <returns>The best feasible state that it met or, failing that, its last.</returns>
    public Snapshot Anneal(Annealing annealing)
    {
        var roulette = annealing.ChangesDepots ? _withFreeDepots : _withFixedDepots;
        var penalties = _run.Rebuilder.Inserter.Penalties = new(_draft.Space);
        var (hottest, cooling) = (annealing.Heat * MeanLegCost(), Math.Min(1, LastHeat / annealing.Heat));
        var seconds = _run.SecondsLeft;

        // Leeway would only delay a first plan, and gains nothing on one day.
        var leeway = _run.Best is not null && _draft.Space.Days.Length > 1 ? FirstLeeway() : default;
        _best = _draft.Charge.IsFeasible ? new(_draft) : null;
        _draft.Accounts.VehiclesAllowed = annealing.KeepsFleet ? _draft.Accounts.Vehicles : int.MaxValue;
        _run.Rebuilder.Inserter.BlinkRate = 0.01;
        for (var (iteration, progress) = (0L, 0.0); progress < 1; progress = ProgressAfter(++iteration))
        {
            _run.Tick();
            Step(roulette, hottest * Math.Pow(cooling, progress), penalties);
            penalties.Observe(_draft.Charge, Math.Max(0, 1 - (progress / ShareOfARunWithLeeway)) * leeway);
            if (_run.Best is null && iteration % IterationsPerRepacking == 0 && TryRepack(penalties))
            {
                _run.Report(_best = new(_draft));
            }

            if (progress > ShareOfARunToSettle && iteration % _draft.Space.Customers.Length == 0)
            {
                annealing.Archive?.Note();
            }
        }

        _draft.Accounts.VehiclesAllowed = int.MaxValue;
        return _best ?? new(_draft);

        // A search that has lost part of its core must still cool down in time.
        double ProgressAfter(long iterations) => Math.Max(
            (double)iterations / annealing.Iterations,
            seconds > 0 ? (1 - (_run.SecondsLeft / seconds)) / annealing.ShareOfTime : 1);
    }

    private void Step(Roulette roulette, double temperature, Penalties penalties)
    {
        var (random, rebuilder, before) = (_run.Random, _run.Rebuilder, _draft.Charge);
        var chosen = roulette.Draw(random);
        var (_, destroy, changesDepots, atRandomDepots) = _operators[chosen];
        rebuilder.Reset();
        rebuilder.Inserter.Shortlist.OpensBases = changesDepots || !before.IsFeasible;
        destroy();

        // A change to several visits of each customer costs several times as much, and would otherwise freeze first.
        var acceptable = -temperature * rebuilder.VisitsPerAbsence * Math.Log(1 - random.NextDouble());
        var isPolished = changesDepots || random.NextDouble() < ShareWithLocalSearch;
        var isFinishedAnyway = isPolished || _best is null || _draft.Space.Rules.RewardsVolume;
        var limit = isFinishedAnyway ? double.PositiveInfinity : penalties.Price(before) + acceptable;
        var isRepaired = rebuilder.Repair(atRandomDepots, limit);
        if (isRepaired && isPolished)
        {
            _run.LocalSearch.Improve(rebuilder.Touched, penalties);
        }

        if (isRepaired && _draft.Charge.IsFeasible && !(_draft.Charge.Cost >= _best?.Charge.Cost - 1e-9))
        {
            _run.Report(_best = new(_draft));
        }

        var change = isRepaired ? penalties.Price(_draft.Charge - before) : double.PositiveInfinity;
        roulette.Record(chosen, change < -1e-6 * temperature);
        if (change < acceptable)
        {
            _draft.Commit();
        }
        else
        {
            _draft.Undo();
        }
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

    private Charge FirstLeeway()
    {
        var trips = _draft.Trips.ToList();
        var timePerStop = trips.Sum(trip => trip.Duration) / Math.Max(1, trips.Sum(trip => trip.Count));
        return StopsOfLeewayPerTrip * trips.Count * new Charge(0, RouteLoad: _draft.Space.TypicalLoad, Time: timePerStop);
    }

    private double MeanLegCost() => Math.Max(
        _draft.Trips.Sum(trip => trip.Charge.Cost) / Math.Max(1, _draft.Trips.Sum(trip => trip.Count + 1)),
        1e-3 * _draft.Space.TypicalTripCost);

    private sealed record Operator(
        double Weight, Action Destroy, bool ChangesDepots = false, bool AtRandomDepots = false);
}
