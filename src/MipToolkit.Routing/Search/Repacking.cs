namespace MipToolkit.Routing.Search;

/// <summary>
/// Shares out the stops of an overloaded trip and one with room, so that as little as possible is too much. Where every vehicle
/// must be full, only an exchange of several stops at once fits, and greedy insertion hardly ever hits on one.
/// </summary>
internal sealed class Repacking(Draft draft, Random random)
{
    // Every subset of so many stops is tried.
    private const int MostMovable = 12;

    /// <returns>False if it found no better packing, and changed nothing.</returns>
    public bool TryRelieveATrip()
    {
        if (AnyOf(draft.Trips.Where(trip => trip.Charge.RouteLoad > 0)) is not { } full
            || AnyOf(draft.Trips.Where(trip => RoomOf(trip) > 0 && trip.Shift.Material == full.Shift.Material)) is not { } roomy)
        {
            return false;
        }

        Move[] movable = [.. MovesFrom(full, roomy), .. MovesFrom(roomy, full)];
        random.Shuffle(movable);
        var moves = BestOf([.. movable.Take(MostMovable)], full, roomy);
        if (moves.Count == 0)
        {
            return false;
        }

        var (fullStops, roomyStops) = (StopsAfter(moves, full), StopsAfter(moves, roomy));
        var (fullShift, roomyShift) = (full.Shift, roomy.Shift);
        draft.Rewrite(full, fullShift, []);
        draft.Rewrite(roomy, roomyShift, []);
        moves.ForEach(move => draft.Follow(move.Customer, move.Schedule));
        AddTrip(fullShift, fullStops);
        AddTrip(roomyShift, roomyStops);
        return true;
    }

    private static double RoomOf(Trip trip) => trip.Shift.Fleet.Capacity - trip.Load;

    private Trip? AnyOf(IEnumerable<Trip> trips) => trips.ToList() is [_, ..] all ? all[random.Next(all.Count)] : null;

    // A customer changes its day only if it has no other visit.
    private IEnumerable<Move> MovesFrom(Trip trip, Trip other) =>
        from customer in trip.Stops.ToArray()
        let own = draft.ScheduleOf(customer)
        let schedule = trip.Shift.Day == other.Shift.Day ? own
            : customer.Schedules[own].Length > 1 ? -1
            : Array.FindIndex(customer.Schedules, visits => visits is [var only] && customer.Visits[only].Day == other.Shift.Day)
        where schedule >= 0 && (trip.Shift.Base == other.Shift.Base || draft.Space.MayChangeDepot(customer, own))
        select new Move(customer, other, schedule, draft.VisitOf(customer, trip.Shift.Day).Load);

    // The subsets come in the order of a Gray code, so each differs from the last by one move.
    private List<Move> BestOf(Move[] moves, Trip full, Trip roomy)
    {
        var (excess, room, relief) = (-RoomOf(full), RoomOf(roomy), 0.0);
        var best = (Excess: excess - Charge.Noise, Moves: 0, Subset: 0);
        for (var step = 1; step < 1 << moves.Length; step++)
        {
            var (subset, changed) = (step ^ (step >> 1), int.TrailingZeroCount(step));
            var isAdded = (subset & (1 << changed)) != 0;
            relief += isAdded == (moves[changed].To == roomy) ? moves[changed].Load : -moves[changed].Load;
            var result = (Math.Max(0, excess - relief) + Math.Max(0, relief - room), int.PopCount(subset), subset);
            best = result.CompareTo(best) < 0 ? result : best;
        }

        draft.Work += WorkOf.TryingAPacking << moves.Length;
        return [.. moves.Where((_, position) => (best.Subset & (1 << position)) != 0)];
    }

    private List<Customer> StopsAfter(List<Move> moves, Trip trip)
    {
        var (distances, depot) = (draft.Space.Distances, trip.Shift.Base.Site);
        List<Customer> stops = [.. trip.Stops.ToArray().Except(moves.Select(move => move.Customer))];
        foreach (var customer in moves.Where(move => move.To == trip).Select(move => move.Customer))
        {
            int[] sites = [depot, .. stops.Select(stop => stop.Site), depot];
            var position = Enumerable.Range(0, stops.Count + 1).MinBy(leg =>
                distances[sites[leg], customer.Site] + distances[customer.Site, sites[leg + 1]]
                - distances[sites[leg], sites[leg + 1]]);
            stops.Insert(position, customer);
        }

        return stops;
    }

    private void AddTrip(Shift shift, List<Customer> stops)
    {
        if (stops.Count > 0)
        {
            draft.AddTrip(shift, [.. stops]);
        }
    }

    private sealed record Move(Customer Customer, Trip To, int Schedule, double Load);
}
