namespace MipToolkit.Routing.Search;

/// <summary>
/// The plan that every search works on. It may exceed limits and, between a removal and a repair, lack visits. Its
/// charge is kept current, and everything since <see cref="Commit"/> can be undone.
/// </summary>
internal sealed class Draft
{
    private readonly Placement[] _visits;
    private readonly int[] _schedules;
    private readonly List<Trip>[] _trips;
    private readonly Stack<Trip> _spareTrips = new();
    private readonly Journal _journal = new();

    public Draft(SearchSpace space)
    {
        (Space, Accounts) = (space, new(space));
        _visits = new Placement[space.Customers.Length * space.Days.Length];
        _schedules = [.. space.Customers.Select(_ => -1)];
        _trips = [.. Enumerable.Range(0, space.Materials.Length * space.Days.Length).Select(_ => new List<Trip>())];
    }

    public SearchSpace Space { get; }

    public Accounts Accounts { get; }

    /// <summary>The work that has gone into it, in the unit of <see cref="WorkMeter"/>.</summary>
    public long Work { get; set; }

    public Charge Charge { get; private set; }

    public IEnumerable<Trip> Trips => _trips.SelectMany(trips => trips);

    public List<Trip> TripsOn(int material, int day) => _trips[(material * Space.Days.Length) + day];

    public ref readonly Placement VisitOf(Customer customer, int day) =>
        ref _visits[(customer.Index * Space.Days.Length) + day];

    /// <summary>The schedule that a customer follows, or -1 if it is left out or hosted.</summary>
    public int ScheduleOf(Customer customer) => _schedules[customer.Index];

    /// <summary>The base of any visit to the customer's site, or null if there is none.</summary>
    public Base? BaseOf(Customer customer)
    {
        foreach (var other in customer.SameSite)
        {
            foreach (var visit in ScheduleOf(other) < 0 ? [] : other.Schedules[ScheduleOf(other)])
            {
                if (VisitOf(other, other.Visits[visit].Day).Trip is { } trip)
                {
                    return trip.Shift.Base;
                }
            }
        }

        return null;
    }

    /// <summary>Whether the rules, and the vehicles allowed, let a new route join the shift.</summary>
    public bool MayStart(Shift shift) =>
        (!Space.Rules.OneFleetADay || shift.Routes == shift.Base.RoutesOn[shift.Day])
        && (shift.Base.RoutesOn[shift.Day] < shift.Base.Peak || Accounts.Vehicles < Accounts.VehiclesAllowed);

    /// <summary>Sets the schedule of a customer that has no visits. Its visits are placed afterwards.</summary>
    public void Follow(Customer customer, int schedule)
    {
        _journal.NoteSchedule(customer, ScheduleOf(customer));
        SetSchedule(customer, schedule);
    }

    public void Hold(Base home, bool isHeld)
    {
        if (home.IsHeld != isHeld)
        {
            _journal.NoteToggle(home);
            Charge += Accounts.Hold(home, isHeld);
        }
    }

    public void AddTrip(Shift shift, params ReadOnlySpan<Customer> stops) =>
        Rewrite(_spareTrips.TryPop(out var spare) ? spare : new(shift), shift, stops);

    public void Insert(Trip trip, int position, Customer customer) => Splice(trip, position, 0, customer);

    /// <summary>Takes a stretch of visits out of a trip. Their customers keep their schedules.</summary>
    public void Cut(Trip trip, int position, int count) => Splice(trip, position, count, null);

    /// <summary>Takes all of a customer's visits out, and its schedule.</summary>
    public void Remove(Customer customer)
    {
        foreach (var visit in customer.Schedules[ScheduleOf(customer)])
        {
            if (VisitOf(customer, customer.Visits[visit].Day) is { Trip: { } trip, Position: var position })
            {
                Cut(trip, position, 1);
            }
        }

        Follow(customer, -1);
    }

    /// <summary>
    /// Gives a trip new stops and perhaps another shift of the same day. With no stops it ceases to exist.
    /// </summary>
    public void Rewrite(Trip trip, Shift shift, ReadOnlySpan<Customer> stops)
    {
        var before = BeginChange(trip, stops.Length);
        trip.Write(shift, stops, _visits, Space);
        Book(trip, before);
    }

    /// <summary>Keeps all changes.</summary>
    public void Commit() => _journal.Restart(Charge);

    /// <summary>Returns to the last commit.</summary>
    public void Undo()
    {
        Charge = _journal.Revert(this);
        Commit();
    }

    /// <summary>Empties the draft, which also sheds the rounding errors of its running totals.</summary>
    public void Clear()
    {
        Trips.ToList().ForEach(trip => Rewrite(trip, trip.Shift, []));
        Accounts.Open.ToList().ForEach(home => Hold(home, false));
        Array.Fill(_schedules, -1);
        Charge = default;
        Commit();
    }

    /// <summary>As <see cref="Follow"/>, but it cannot be undone.</summary>
    public void SetSchedule(Customer customer, int schedule)
    {
        _schedules[customer.Index] = schedule;
        foreach (var visit in schedule < 0 ? [] : customer.Schedules[schedule])
        {
            var (day, load) = customer.Visits[visit];
            _visits[(customer.Index * Space.Days.Length) + day].Load = load;
        }
    }

    private void Splice(Trip trip, int position, int count, Customer? customer)
    {
        var before = BeginChange(trip, trip.Count - position);
        trip.Splice(position, count, customer, _visits, Space);
        Book(trip, before);
    }

    private Booking BeginChange(Trip trip, int stopsToMeasure)
    {
        Work += WorkOf.RewritingATrip + (WorkOf.RewritingAStop * stopsToMeasure);
        _journal.NoteTrip(trip);
        return new(trip.Shift, Math.Sign(trip.Count), trip.Load, trip.Duration, trip.Charge);
    }

    private void Book(Trip trip, in Booking before)
    {
        var (shift, routes) = (trip.Shift, Math.Sign(trip.Count));
        var (load, time) = (trip.Load, trip.Duration);
        Charge += trip.Charge - before.Charge + (before.Shift == shift || before.Routes == 0
            ? Accounts.Book(shift, routes - before.Routes, load - before.Load, time - before.Time)
            : Accounts.Book(before.Shift, -1, -before.Load, -before.Time) + Accounts.Book(shift, routes, load, time));
        if (routes > before.Routes)
        {
            TripsOn(shift.Material, shift.Day).Add(trip);
        }
        else if (routes < before.Routes)
        {
            TripsOn(shift.Material, shift.Day).Remove(trip);
            _spareTrips.Push(trip);
        }
    }

    /// <summary>What a trip has been entered with in the accounts.</summary>
    private readonly record struct Booking(Shift Shift, int Routes, double Load, double Time, Charge Charge);
}
