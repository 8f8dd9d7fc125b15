using System.Runtime.InteropServices;

namespace MipToolkit.Routing.Search;

/// <summary>
/// Takes customers or single visits out of a draft, and puts them back. This is how schedules and depots change.
/// </summary>
internal sealed class Rebuilder(Draft draft, Random random, Penalties penalties)
{
    private readonly List<Absence> _absent = [];
    private readonly Base[][] _alwaysOpen =
        [.. draft.Accounts.Bases.Where(home => home.Rules.IsAlwaysOpen).Select(home => home.SameSite).Distinct()];

    public Draft Draft => draft;

    public Random Random => random;

    public Inserter Inserter { get; } = new(draft, random) { Penalties = penalties };

    /// <summary>An open base that the next repair gives whole customers to, where the rules allow.</summary>
    public Base? Preferred { get; set; }

    /// <summary>Those taken out since <see cref="Reset"/>.</summary>
    public IEnumerable<Customer> Touched => _absent.Select(absence => absence.Customer);

    /// <summary>How many visits each removal since <see cref="Reset"/> has taken out, on average.</summary>
    public double VisitsPerAbsence
    {
        get
        {
            var visits = 0.0;
            foreach (var (customer, day, _) in _absent)
            {
                visits += day < 0 ? customer.Schedules[0].Length : 1;
            }

            return _absent.Count == 0 ? 1 : visits / _absent.Count;
        }
    }

    /// <summary>Begins a new change.</summary>
    public void Reset()
    {
        _absent.Clear();
        (Inserter.Shortlist.Favoured, Inserter.Shortlist.Banned) = (null, null);
        Preferred = null;
    }

    /// <summary>Builds a plan from nothing.</summary>
    /// <returns>False if some customer has no place at all.</returns>
    public bool Construct(Func<Customer, int>? scheduleOf = null)
    {
        draft.Clear();
        return Complete(scheduleOf);
    }

    /// <summary>Inserts the customers and the visits that the draft lacks.</summary>
    /// <returns>False if some customer has no place at all.</returns>
    public bool Complete(Func<Customer, int>? scheduleOf = null)
    {
        Reset();
        _absent.AddRange(draft.Space.Customers
            .Where(customer => draft.ScheduleOf(customer) < 0)
            .Select(customer => new Absence(customer, -1, scheduleOf?.Invoke(customer) ?? -1)));
        _absent.AddRange(
            from customer in draft.Space.Customers
            where draft.ScheduleOf(customer) >= 0
            from visit in customer.Schedules[draft.ScheduleOf(customer)]
            let day = customer.Visits[visit].Day
            where draft.VisitOf(customer, day).Trip is null
            select new Absence(customer, day, -1));
        return Repair();
    }

    /// <summary>Takes a customer out unless it is out already or hosted.</summary>
    /// <param name="customer">The customer.</param>
    /// <param name="nextSchedule">The schedule that it must come back with, or -1 for the best.</param>
    public void Remove(Customer customer, int nextSchedule = -1)
    {
        if (draft.ScheduleOf(customer) >= 0)
        {
            draft.Remove(customer);
            _absent.Add(new(customer, -1, nextSchedule));
        }
    }

    /// <summary>
    /// Takes out all of a site's customers where they keep one depot, so that the site is free to change it.
    /// </summary>
    public void RemoveSite(Customer customer)
    {
        var together = draft.Space.Rules.KeepsDepot ? customer.SameSite : new ReadOnlySpan<Customer>(in customer);
        foreach (var other in together)
        {
            Remove(other);
        }
    }

    /// <summary>Takes out a stretch of a trip, to come back on the same day.</summary>
    public void RemoveVisits(Trip trip, int position, int count)
    {
        foreach (var customer in trip.Stops.Slice(position - 1, count))
        {
            _absent.Add(new(customer, trip.Shift.Day, -1));
        }

        draft.Cut(trip, position, count);
    }

    /// <summary>Takes out everybody that a base serves or hosts.</summary>
    public void Close(Base home)
    {
        var trips = draft.Trips.Where(trip => trip.Shift.Base == home);
        foreach (var customer in trips.SelectMany(trip => trip.Stops.ToArray()).ToList())
        {
            Remove(customer);
        }

        if (home is { IsHeld: true, Hosted: { } hosted })
        {
            _absent.Add(new(hosted, -1, -1));
        }

        draft.Hold(home, false);
        Inserter.Shortlist.Banned = home;
    }

    /// <summary>
    /// Makes a base at a free site available without its opening cost. It takes its own customer in at once.
    /// </summary>
    public void Open(Base home)
    {
        Inserter.Shortlist.Favoured = home;
        if (home.Hosted is { } hosted)
        {
            Remove(hosted);
            _absent.RemoveAll(absence => absence.Customer == hosted);
        }

        draft.Hold(home, home.Hosted is not null || home.Rules.IsAlwaysOpen);
    }

    /// <summary>Puts back all that was taken out, each at its cheapest place.</summary>
    /// <param name="atRandomDepots">Whether each customer goes to an open base drawn at random instead.</param>
    /// <param name="limit">The penalised charge beyond which it gives up, since further visits will only add to it.</param>
    /// <returns>False if it gave up or something has no place at all, which leaves the draft to be undone.</returns>
    public bool Repair(bool atRandomDepots = false, double limit = double.PositiveInfinity)
    {
        foreach (var bases in _alwaysOpen)
        {
            if (bases[0].IsSiteFree)
            {
                Open(bases[random.Next(bases.Length)]);
            }
        }

        // Where every base hosts a customer, none opens for another customer's sake.
        var (all, open) = (draft.Accounts.Bases, draft.Accounts.Open);
        if (open.Count == 0 && Array.TrueForAll(all, home => home.Hosted is not null))
        {
            Open(all[random.Next(all.Length)]);
        }

        Order(CollectionsMarshal.AsSpan(_absent));
        foreach (var (customer, day, schedule) in _absent)
        {
            var price = day >= 0
                ? Inserter.InsertVisit(customer, day)
                : Inserter.Insert(customer, schedule, atRandomDepots && open.Count > 0 ? AnyOf(open) : Preferred);
            if (double.IsPositiveInfinity(price) || Inserter.Penalties.Price(draft.Charge) > limit)
            {
                return false;
            }
        }

        // The visits of one customer can each take the last vehicle, at different bases.
        return draft.Accounts.Vehicles <= draft.Accounts.VehiclesAllowed;
    }

    private Base AnyOf(List<Base> bases) => bases[random.Next(bases.Count)];

    // The mix of Christiaens and Vanden Berghe (2020): at random, the largest first, the farthest, or the nearest.
    private void Order(Span<Absence> absent)
    {
        random.Shuffle(absent);
        var kind = random.Next(11);
        if (kind >= 4)
        {
            Span<double> keys = absent.Length <= 256 ? stackalloc double[absent.Length] : new double[absent.Length];
            for (var position = 0; position < absent.Length; position++)
            {
                var customer = absent[position].Customer;
                keys[position] = kind < 8 ? -customer.Demand.Amount : (kind < 10 ? -1 : 1) * Remoteness(customer);
            }

            keys.Sort(absent);
        }
    }

    private double Remoteness(Customer customer)
    {
        var least = double.MaxValue;
        foreach (var home in draft.Accounts.Open)
        {
            least = Math.Min(least, draft.Space.Distances[home.Site, customer.Site]);
        }

        return least;
    }

    /// <summary>One visit on a day or, with a day of -1, a whole customer.</summary>
    private readonly record struct Absence(Customer Customer, int Day, int Schedule);
}
