namespace MipToolkit.Routing.Search.Methods;

/// <summary>
/// Adaptive large neighbourhood search in rounds of growing length. A change of depots pays only after the routes have
/// adjusted, so each round tries sets of depots briefly, and lets the best go on to ever longer annealing.
/// </summary>
internal sealed class Alns
{
    private const int Growth = 4;
    private const int AttemptsAtANewSet = 8;
    private const int MostSetsKept = 30;
    private const double HeatOfATrial = 0.1;
    private const double HeatOverDays = 6;

    // Of a round, for each attempt to spare the best plan a vehicle.
    private const double ShareForAVehicle = 0.06;

    // Of a round. The solver's counted work is a fraction of its time, so in the last round the clock is left to stop it.
    private const double ShareOfTimeForRecombining = 0.1;
    private const double ShareOfWorkForRecombining = 0.06;
    private const double ShareOfLastWorkForRecombining = 0.2;

    // The solver's presolving is not counted as work, and after a shorter run it would hold up a proof on one thread.
    private const long IterationsPerCustomerToRecombine = 200;

    private readonly SearchRun _run;
    private readonly Annealer _annealer;
    private readonly DepotRemovals _depots;
    private readonly FleetReduction _fleets;
    private readonly Penalties _ranking;
    private readonly Dictionary<string, Snapshot> _bestByDepots = [];
    private readonly HashSet<string> _stayedInfeasible = [];
    private readonly int _size;
    private double _heatFactor = 1;

    private Alns(SearchRun run)
    {
        (_run, _annealer, _depots, _fleets) = (run, new(run), new(run.Rebuilder), new(run.Rebuilder));
        _ranking = new(run.Draft.Space, strictness: 3);
        _size = Math.Max(10, run.Draft.Space.Customers.Length);
    }

    private bool HasDepotsToChoose => _run.Draft.Accounts.Bases.Length > 1 && _run.Draft.Space.DearestBase > 0;

    private Snapshot Leader => Ranked().OrderByDescending(state => state.Charge.IsFeasible).First();

    public static void Run(SearchRun run) => new Alns(run).Search();

    private void Search()
    {
        _run.LocalSearch.ImproveAll(_run.Rebuilder.Inserter.Penalties);
        _run.Draft.Commit();
        Keep(new(_run.Draft));
        Keep(_annealer.Anneal(new(Math.Min(5 * _size, 2000), HeatOfATrial) { ChangesDepots = true }));

        // Past this length, many rounds find more than one long one.
        var (longest, isStuck) = (100.0 * _size * _size, false);
        for (var length = 30.0 * _size; ; length = Math.Min(longest, Growth * length))
        {
            if (_run.TryAdopt())
            {
                Keep(new(_run.Draft));
            }

            // The last round takes all that is left, so that it has cooled down when the budget ends.
            var left = _run.IterationsLeft;
            var isLast = left < length + Math.Min(longest, Growth * length);
            var planned = isLast ? Math.Max(left, _size) : length;
            _heatFactor = length == longest ? Math.Pow(4, _run.Random.NextDouble()) : 1;
            var before = _run.Best;
            if (isStuck)
            {
                StartAfresh(planned /= 2);
            }

            Round(planned, isLast);
            isStuck = _run.Best == before && !HasDepotsToChoose;
            _run.Log($"After {_run.Iterations:N0} iterations the search has {_run.Best?.Charge.Cost}");
        }
    }

    private void Round(double iterations, bool isLast)
    {
        var end = _run.Iterations + iterations;
        _stayedInfeasible.Clear();
        if (HasDepotsToChoose)
        {
            var trial = (long)Math.Clamp(Math.Sqrt(iterations * _size) / 10, 50, 20 * _size);
            var tried = new HashSet<string>();
            for (var spent = 0L; spent < 0.25 * iterations; spent += trial)
            {
                TryOtherDepots(trial, tried);
            }

            foreach (var rivals in (int[])[8, 3])
            {
                var length = (long)(0.2 * iterations / rivals);
                var contenders = Ranked().Take(length > 2 * trial ? rivals : 0).ToList();
                contenders.ForEach(state => Contend(state, length));
            }
        }

        SpareVehicles(Leader, (long)(ShareForAVehicle * iterations));
        Finish((long)Math.Max(1, isLast ? _run.IterationsLeft : end - _run.Iterations), isLast);
    }

    private void Finish(long iterations, bool isLast)
    {
        var recombines = _run.CanRecombine && iterations >= IterationsPerCustomerToRecombine * _size;
        var (archive, workBefore) = (recombines ? new TripArchive(_run.Draft) : null, _run.Draft.Work);
        Leader.Restore();
        Continue(AnnealingFor(iterations) with
        {
            Iterations = isLast ? _run.IterationsToTheEnd : iterations,
            ChangesDepots = true,
            Archive = archive,
            ShareOfTime = archive is null ? 1 : 1 - ShareOfTimeForRecombining,
        });
        if (archive is not null)
        {
            var share = isLast ? ShareOfLastWorkForRecombining : ShareOfWorkForRecombining;
            _run.Recombine(archive, (long)(share * (_run.Draft.Work - workBefore)));
        }
    }

    // A vehicle too many would count against a set of depots for more than its routes do.
    private void Contend(Snapshot state, long iterations)
    {
        var forVehicles = _run.Draft.Space.HasDearVehicles ? iterations / 2 : 0;
        state.Restore();
        SpareVehicles(Continue(AnnealingFor(iterations - forVehicles)), forVehicles);
    }

    private void SpareVehicles(Snapshot state, long iterations)
    {
        for (var hasGained = _run.Draft.Space.HasDearVehicles; hasGained && state.Charge.IsFeasible;)
        {
            state.Restore();
            _run.Rebuilder.Inserter.Penalties = _ranking;
            var fewer = _fleets.TryToSpareAVehicle() ? Continue(AnnealingFor(iterations) with { KeepsFleet = true }) : state;
            (hasGained, state) = (fewer.Charge.Cost < state.Charge.Cost, fewer);
        }
    }

    // Service areas and the days of whole routes hardly change once they have set, however hot the search is.
    private void StartAfresh(double iterations)
    {
        var starts = (int)Math.Ceiling(iterations / (5.0 * _size * _size));
        for (var start = 0; start < starts; start++)
        {
            _run.Tick();
            _run.Rebuilder.Inserter.Penalties = _ranking;
            if (_run.Rebuilder.Construct())
            {
                _run.Draft.Commit();
                Continue(AnnealingFor((long)(iterations / starts)) with { ChangesDepots = true, KeepsFleet = false });
            }
        }
    }

    private void TryOtherDepots(long iterations, HashSet<string> tried)
    {
        for (var attempt = 0; attempt < AttemptsAtANewSet; attempt++)
        {
            _run.Tick();
            ChangeDepots();
            var isLastAttempt = attempt == AttemptsAtANewSet - 1;
            if (_depots.HasRoom() && (tried.Add(new Snapshot(_run.Draft).OpenBases) || isLastAttempt))
            {
                Keep(_annealer.Anneal(new(iterations, HeatOfATrial)));
                return;
            }
        }
    }

    // Getting by with one depot fewer often takes larger ones, so a closing follows other changes whenever it can.
    private void ChangeDepots()
    {
        var (random, rebuilder) = (_run.Random, _run.Rebuilder);
        Ranked().ElementAt((int)(Math.Min(_bestByDepots.Count, 10) * Math.Pow(random.NextDouble(), 3))).Restore();
        (rebuilder.Inserter.Penalties, rebuilder.Inserter.Shortlist.OpensBases) = (_ranking, false);
        Action[] changes = random.Next(8) switch
        {
            0 => [_depots.Open],
            1 => [_depots.Close],
            2 => [_depots.Swap, _depots.Close],
            3 => [_depots.Swap, _depots.Swap, _depots.Close],
            _ => [_depots.Swap],
        };
        foreach (var change in changes)
        {
            rebuilder.Reset();
            change();
            if (!rebuilder.Repair())
            {
                _run.Draft.Undo();
            }

            _run.Draft.Commit();
        }
    }

    // A short run cannot recover from a hot start. Changing a schedule alters several routes, and so needs more heat.
    private Annealing AnnealingFor(long iterations)
    {
        var (draft, heatForLength) = (_run.Draft, Math.Clamp(0.02 * Math.Sqrt((double)iterations / _size), 0.05, 0.7));
        var heat = heatForLength * (draft.Space.Days.Length > 1 ? HeatOverDays : 1) * _heatFactor;
        return new(iterations, heat) { KeepsFleet = draft.Space.HasDearVehicles && draft.Charge.IsFeasible };
    }

    /// <summary>Anneals the draft, and keeps the result.</summary>
    private Snapshot Continue(Annealing annealing)
    {
        var result = _annealer.Anneal(annealing);
        if (!result.Charge.IsFeasible)
        {
            _stayedInfeasible.Add(result.OpenBases);
        }

        Keep(result);
        return result;
    }

    private void Keep(Snapshot state)
    {
        _run.Report(state);
        if (!_bestByDepots.TryGetValue(state.OpenBases, out var known) || IsBetter(state, known))
        {
            _bestByDepots[state.OpenBases] = state;
        }

        if (_bestByDepots.Count > MostSetsKept)
        {
            _bestByDepots.Remove(Ranked().Last().OpenBases);
        }
    }

    private bool IsBetter(Snapshot state, Snapshot known) => state.Charge.IsFeasible == known.Charge.IsFeasible
        ? Rank(state).CompareTo(Rank(known)) < 0
        : state.Charge.IsFeasible;

    // Depots that only just hold the load need a long run to become feasible. If that fails too, they drop back.
    private double Rank(Snapshot state) =>
        _ranking.Price(state.Charge) + (!state.Charge.IsFeasible && _stayedInfeasible.Contains(state.OpenBases)
            ? Math.Max(0, (_run.Best?.Charge.Cost ?? state.Charge.Cost) - state.Charge.Cost)
            : 0);

    private IEnumerable<Snapshot> Ranked() => _bestByDepots.Values.OrderBy(Rank);
}
