using System.Runtime.CompilerServices;

namespace MipToolkit.Routing.Search;

/// <summary>Finds the cheapest spot for one visit at each of some bases.</summary>
internal sealed class Spots(Draft draft, Random random)
{
    // With more customers than this, and more visits on the day, only the spots beside a few neighbours are tried.
    private const int MostCustomersToScan = 110;
    private const int MostVisitsToScan = 80;
    private const int NeighboursToTry = 20;

    private readonly double[] _inwardBuffer = new double[draft.Space.Distances.Count];
    private readonly double[] _outwardBuffer = new double[draft.Space.Distances.Count];
    private readonly int[] _rankOfBase = [.. draft.Accounts.Bases.Select(_ => -1)];

    /// <summary>
    /// How often a spot is overlooked, which keeps a greedy repair from always giving the same result.
    /// </summary>
    public double BlinkRate { get; set; }

    /// <param name="customer">Whom to visit.</param>
    /// <param name="visit">When, and with what load.</param>
    /// <param name="bases">The bases to look at.</param>
    /// <param name="penalties">The prices of excess.</param>
    /// <param name="withinFleet">Receives each base's best spot that needs no further vehicle.</param>
    /// <param name="anywhere">Receives each base's best spot. The price of a further vehicle is not included.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Find(
        Customer customer,
        (int Day, double Load) visit,
        List<Base> bases,
        Penalties penalties,
        Span<Spot> withinFleet,
        Span<Spot> anywhere)
    {
        draft.Work += WorkOf.TryingABase * bases.Count;
        var distances = draft.Space.Distances;
        var inward = distances.Row(customer.Site, outward: false, _inwardBuffer);
        var outward = distances.IsSymmetric ? inward : distances.Row(customer.Site, outward: true, _outwardBuffer);
        var query = new Query(customer, visit.Load, penalties, inward, outward);
        for (var rank = 0; rank < bases.Count; rank++)
        {
            (_rankOfBase[bases[rank].Index], withinFleet[rank]) = (rank, Spot.None);
        }

        var trips = draft.TripsOn(customer.Material, visit.Day);
        var scansAll = draft.Space.CustomersByMaterial[customer.Material].Length <= MostCustomersToScan || HaveFewVisits(trips);
        if (scansAll || !TryNeighbours(query, visit.Day, withinFleet))
        {
            // Trips with room go first, since their price then rules most of the others out.
            foreach (var hasRoom in (ReadOnlySpan<bool>)[true, false])
            {
                foreach (var trip in trips)
                {
                    if (trip.Load + visit.Load <= trip.Shift.Fleet.Capacity == hasRoom)
                    {
                        Try(query, trip, 1, trip.Count + 1, withinFleet);
                    }
                }
            }
        }

        for (var rank = 0; rank < bases.Count; rank++)
        {
            var (home, best) = (bases[rank], withinFleet[rank]);
            var length = query.Inward[home.Site] + query.Outward[home.Site];
            foreach (var shift in home.Shifts[customer.Material][visit.Day])
            {
                if (length * shift.Fleet.CostPerDistance >= best.Price)
                {
                    continue;
                }

                var price = penalties.Price(shift.ChargeFor(length, visit.Load, customer.ServiceTime)
                    + shift.Totals.Change(1, visit.Load, shift.Duration(length, customer.ServiceTime)));
                best = price < best.Price && draft.MayStart(shift) ? new(price, shift, null, 1) : best;
            }

            anywhere[rank] = best;
            withinFleet[rank] = home.RoutesOn[visit.Day] < home.Peak ? best : withinFleet[rank];
            _rankOfBase[home.Index] = -1;
        }
    }

    private bool HaveFewVisits(List<Trip> trips)
    {
        var visits = 0;
        for (var trip = 0; trip < trips.Count && visits <= MostVisitsToScan; trip++)
        {
            visits += _rankOfBase[trips[trip].Shift.Base.Index] < 0 ? 1 : trips[trip].Count;
        }

        return visits <= MostVisitsToScan;
    }

    /// <returns>Whether some spot beside a neighbour breaks no limit.</returns>
    private bool TryNeighbours(in Query query, int day, Span<Spot> best)
    {
        var (tried, hasRoom) = (0, false);
        foreach (var neighbour in draft.Space.NeighboursOf(query.Customer))
        {
            if (draft.VisitOf(neighbour, day) is { Trip: { } trip, Position: var position })
            {
                hasRoom |= Try(query, trip, position, position + 1, best);
                if (++tried >= NeighboursToTry && hasRoom)
                {
                    break;
                }
            }
        }

        return hasRoom;
    }

    /// <summary>Tries the customer at each of some positions of a trip.</summary>
    /// <returns>Whether the trip may take it and has room for its load.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Try(in Query query, Trip trip, int first, int last, Span<Spot> best)
    {
        var (shift, rank) = (trip.Shift, _rankOfBase[trip.Shift.Base.Index]);
        if (rank < 0)
        {
            return false;
        }

        // Detours are seldom negative, so a trip that loses by its overload alone is not worth scanning.
        var overload = Math.Clamp(trip.Load + query.Load - shift.Fleet.Capacity, 0, query.Load);
        if (overload * query.Penalties.PerRouteLoad > best[rank].Price)
        {
            return false;
        }

        draft.Work += WorkOf.TryingATrip + (WorkOf.TryingASpot * (last - first));
        var (sites, upTo) = (trip.Sites, trip.UpTo);
        var inward = query.Inward;
        var outward = query.Outward;
        var (detour, position) = (double.PositiveInfinity, 0);
        for (var at = first; at <= last; at++)
        {
            var longer = inward[sites[at - 1]] + outward[sites[at]] - (upTo[at].Length - upTo[at - 1].Length);
            if (longer < detour && (position == 0 || random.NextDouble() >= BlinkRate))
            {
                (detour, position) = (longer, at);
            }
        }

        if ((detour * shift.Fleet.CostPerDistance) + (overload * query.Penalties.PerRouteLoad) < best[rank].Price)
        {
            var service = query.Customer.ServiceTime;
            var route = shift.ChargeFor(trip.Length + detour, trip.Load + query.Load, trip.ServiceTime + service);
            var change = route - trip.Charge + shift.Totals.Change(0, query.Load, shift.Duration(detour, service));
            var price = query.Penalties.Price(change);
            best[rank] = price < best[rank].Price ? new(price, shift, trip, position) : best[rank];
        }

        return overload == 0;
    }

    private readonly ref struct Query(
        Customer customer, double load, Penalties penalties, ReadOnlySpan<double> inward, ReadOnlySpan<double> outward)
    {
        public Customer Customer { get; } = customer;

        public double Load { get; } = load;

        public Penalties Penalties { get; } = penalties;

        public ReadOnlySpan<double> Inward { get; } = inward;

        public ReadOnlySpan<double> Outward { get; } = outward;
    }
}
