namespace MipToolkit.Routing.Search.Methods;

/// <summary>
/// The three levels of neighbourhoods of Noreña-Zapata and others (2024): route sequence, visit sequence and depot
/// opening. A gain on any level leads back to the first. Every method leaves the draft committed.
/// </summary>
internal sealed class VnsDescent
{
    private const int NeighboursToWake = 5;
    private const int MostDepotMoves = 20;

    // Penalties adapt at a pace that suits single moves, and a descent stands for many of them.
    private const int ObservationsPerDescent = 10;

    private readonly SearchRun _run;
    private readonly Draft _draft;
    private readonly Rebuilder _rebuilder;
    private readonly DepotRemovals _depots;
    private readonly Action[] _depotChanges;
    private readonly Penalties _prohibitive;
    private readonly Queue<Customer> _waiting = new();
    private readonly bool[] _isWaiting;

    public VnsDescent(SearchRun run)
    {
        (_run, _draft, _rebuilder, _depots) = (run, run.Draft, run.Rebuilder, new(run.Rebuilder));
        var customers = new CustomerRemovals(_rebuilder);
        _depotChanges =
            [_depots.Open, _depots.Close, _depots.Swap, _depots.Swap, _depots.ChangeFleet, customers.ToAnotherArea];
        Penalties = _rebuilder.Inserter.Penalties = new(_draft.Space, strictness: 3);
        _prohibitive = Penalties.Prohibitive(_draft.Space);
        _isWaiting = new bool[_draft.Space.Customers.Length];
    }

    /// <summary>The adaptive prices by which states are compared.</summary>
    public Penalties Penalties { get; }

    private Penalties InForce => _rebuilder.Inserter.Penalties;

    /// <summary>Whether a change lowers the penalised charge by more than rounding could.</summary>
    public bool IsGain(Charge change)
    {
        var real = change with
        {
            RouteLoad = Real(change.RouteLoad),
            DepotLoad = Real(change.DepotLoad),
            Time = Real(change.Time),
        };
        return InForce.Price(real) < -1e-7 * _draft.Space.TypicalTripCost;

        static double Real(double excess) => Math.Abs(excess) < Charge.Noise ? 0 : excess;
    }

    /// <summary>Makes a removal and repairs it whatever that costs, unless something would have no place.</summary>
    /// <returns>Those who were taken out.</returns>
    public Customer[] Force(Action removal)
    {
        Keep(Rebuild(removal));
        return [.. _rebuilder.Touched];
    }

    /// <summary>
    /// Changes a depot, its vehicle type or its service area at random, unless the depots could then not hold the load.
    /// </summary>
    /// <returns>Those who were taken out.</returns>
    public Customer[] ForceDepotChange()
    {
        Keep(Rebuild(_depotChanges[_run.Random.Next(_depotChanges.Length)]) && _depots.HasRoom());
        return [.. _rebuilder.Touched];
    }

    /// <summary>Makes a removal, repairs it and improves the routes, and keeps the result if it is a gain.</summary>
    public bool Try(Action removal)
    {
        var before = _draft.Charge;
        if (!Rebuild(removal) || !_depots.HasRoom())
        {
            return Keep(false);
        }

        _run.LocalSearch.Improve(_rebuilder.Touched, InForce);
        return Keep(IsGain(_draft.Charge - before));
    }

    /// <summary>Descends on the first two levels, around these customers and wherever gains lead.</summary>
    public void ImproveVisits(IReadOnlyCollection<Customer> customers)
    {
        ImproveRoutes(customers);
        while (_waiting.TryDequeue(out var customer))
        {
            _isWaiting[customer.Index] = false;
            var before = _draft.Charge;
            if (Keep(Rebuild(() => _rebuilder.RemoveSite(customer)) && IsGain(_draft.Charge - before)))
            {
                ImproveRoutes([.. customer.SameSite, .. _draft.Space.NeighboursOf(customer).Take(NeighboursToWake)]);
            }
        }
    }

    /// <summary>Descends on the third level.</summary>
    public void ImproveDepots()
    {
        while (DepotMoves().Take(MostDepotMoves).Any(Try))
        {
            ImproveVisits(_draft.Space.Customers);
        }
    }

    /// <summary>
    /// Ends a descent and adapts the prices. A state that breaks limits but is cheap may yield a feasible one too.
    /// </summary>
    /// <returns>The state in which the descent ended, which the draft may no longer hold.</returns>
    public Snapshot Conclude()
    {
        var state = new Snapshot(_draft);
        for (var count = 0; count < ObservationsPerDescent; count++)
        {
            Penalties.Observe(state.Charge);
        }

        if (!state.Charge.IsFeasible && !(Penalties.Price(state.Charge) >= _run.Best?.Charge.Cost))
        {
            _rebuilder.Inserter.Penalties = _prohibitive;
            ImproveVisits([.. _draft.Trips
                .Where(trip => !(trip.Charge + trip.Shift.Totals.Charge + trip.Shift.Base.Charge).IsFeasible)
                .SelectMany(trip => trip.Stops.ToArray())
                .Distinct()]);
            _rebuilder.Inserter.Penalties = Penalties;
        }

        return state;
    }

    private void ImproveRoutes(IReadOnlyCollection<Customer> customers)
    {
        _run.LocalSearch.Improve(customers, InForce);
        Keep(true);
        foreach (var customer in customers.Where(customer => !_isWaiting[customer.Index]))
        {
            _isWaiting[customer.Index] = true;
            _waiting.Enqueue(customer);
        }
    }

    /// <summary>Every opening, closing and swap of one depot, in random order.</summary>
    private Action[] DepotMoves()
    {
        var (all, open) = (_draft.Accounts.Bases, _draft.Accounts.Open);
        Action[] moves =
        [
            .. from home in all where home.IsSiteFree select (Action)(() => _depots.Open(home)),
            .. from old in open
               where open.Count > 1 && _depots.HasRoom(without: old)
               select (Action)(() => _rebuilder.Close(old)),
            .. from old in open
               from home in all
               where home != old && (home.IsSiteFree || home.Site == old.Site)
               select (Action)(() => _depots.Swap(old, home)),
        ];
        _run.Random.Shuffle(moves);
        return moves;
    }

    private bool Rebuild(Action removal)
    {
        _rebuilder.Reset();
        _rebuilder.Inserter.Shortlist.OpensBases = !_draft.Charge.IsFeasible;
        removal();
        return _rebuilder.Repair();
    }

    private bool Keep(bool isWanted)
    {
        if (!isWanted)
        {
            _draft.Undo();
            return false;
        }

        _draft.Commit();
        if (_draft.Charge.IsFeasible && !(_draft.Charge.Cost >= _run.Best?.Charge.Cost - 1e-9))
        {
            _run.Report(new(_draft));
        }

        return true;
    }
}
