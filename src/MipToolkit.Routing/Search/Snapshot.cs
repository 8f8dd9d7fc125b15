namespace MipToolkit.Routing.Search;

/// <summary>A complete state of one draft, to return to later.</summary>
internal sealed class Snapshot(Draft draft)
{
    private readonly int[] _schedules = Array.ConvertAll(draft.Space.Customers, draft.ScheduleOf);
    private readonly (Base Base, bool IsHeld, double Volume)[] _open =
        [.. draft.Accounts.Open.OrderBy(home => home.Index).Select(home => (home, home.IsHeld, home.Volume))];
    private readonly (Shift Shift, Customer[] Stops)[] _trips =
        [.. draft.Trips.Select(trip => (trip.Shift, trip.Stops.ToArray()))];

    public Charge Charge { get; } = draft.Charge;

    public double TravelCost { get; } = draft.Trips.Sum(trip => trip.Charge.Cost);

    /// <summary>Equal for snapshots with the same open bases.</summary>
    public string OpenBases => field ??= string.Join(',', _open.Select(entry => entry.Base.Index));

    /// <summary>Makes the draft hold a plan that the checker accepts.</summary>
    public static void Load(Plan plan, Draft draft)
    {
        var space = draft.Space;
        var customers = space.Customers.ToLookup(customer => customer.Demand.Site.Id);
        var bases = draft.Accounts.Bases.ToLookup(home => home.Rules.Site.Id);
        var listed = plan.Depots.ToLookup(depot => depot.Site);

        // A plan may leave out a material or a vehicle where there is no choice.
        var trips = plan.Routes.Select(route => (
            Shift: bases[route.Depot]
                .SelectMany(home => home.Shifts.SelectMany(byDay => byDay[Array.IndexOf(space.Days, route.Day)]))
                .First(shift => Fits(shift.Fleet.Material?.Id, route.Material)
                    && Fits(shift.Fleet.Vehicle, route.Vehicle ?? listed[route.Depot].FirstOrDefault()?.Vehicle)),
            route.Stops))
            .Select(trip => (trip.Shift, Stops: CustomersAt(trip.Stops, trip.Shift.Material)))
            .ToList();

        draft.Clear();
        var visits = trips.SelectMany(trip => trip.Stops, (trip, customer) => (customer, trip.Shift.Day));
        foreach (var days in visits.GroupBy(visit => visit.customer, visit => visit.Day))
        {
            draft.Follow(days.Key, ScheduleWith(days.Key, days));
        }

        trips.ForEach(trip => draft.AddTrip(trip.Shift, trip.Stops));
        foreach (var site in listed.Select(depots => depots.Key).Union(plan.Routes.Select(route => route.Depot)))
        {
            var home = bases[site].FirstOrDefault(home => home.IsOpen)
                ?? bases[site].FirstOrDefault(home => HasVehicle(home, listed[site].First()));
            if (home is { Hosted: not null } or { Rules.IsAlwaysOpen: true })
            {
                draft.Hold(home, true);
            }
        }

        draft.Commit();

        Customer[] CustomersAt(IEnumerable<string> sites, int material) =>
            sites.Select(id => customers[id].First(customer => customer.Material == material)).ToArray();

        static int ScheduleWith(Customer customer, IEnumerable<int> days) => Array.FindIndex(
            customer.Schedules,
            schedule => schedule.Select(visit => customer.Visits[visit].Day).ToHashSet().SetEquals(days));

        static bool HasVehicle(Base home, OpenDepot depot) => Fits(home.Rules.Describe(0).Vehicle, depot.Vehicle);

        static bool Fits(string? own, string? named) => own is null || named is null || own == named;
    }

    public void Restore()
    {
        draft.Clear();
        Array.ForEach(draft.Space.Customers, customer => draft.Follow(customer, _schedules[customer.Index]));
        Array.ForEach(_open, entry => draft.Hold(entry.Base, entry.IsHeld));
        Array.ForEach(_trips, trip => draft.AddTrip(trip.Shift, trip.Stops));
        draft.Commit();
    }

    public Plan ToPlan() => new([.. _trips.Select(trip => ToRoute(trip.Shift, trip.Stops))])
    {
        Depots = [.. _open.Select(entry => entry.Base.Rules.Describe(entry.Volume))],
    };

    private Route ToRoute(Shift shift, Customer[] stops) =>
        new(draft.Space.Days[shift.Day], shift.Fleet.Depot.Id, [.. stops.Select(customer => customer.Demand.Site.Id)])
        {
            Material = shift.Fleet.Material?.Id,
            Vehicle = shift.Fleet.Vehicle,
        };
}
