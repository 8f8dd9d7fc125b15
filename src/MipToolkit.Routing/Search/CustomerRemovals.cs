namespace MipToolkit.Routing.Search;

/// <summary>Ways to choose what to take out of a plan, with its depots left as they are.</summary>
internal sealed class CustomerRemovals(Rebuilder rebuilder)
{
    private const int LongestString = 10;
    private const int MostRemoved = 30;

    private readonly Draft _draft = rebuilder.Draft;
    private readonly Random _random = rebuilder.Random;
    private readonly List<Trip> _ruined = [];
    private readonly List<Customer> _string = [];

    private Customer[] Customers => _draft.Space.Customers;

    /// <summary>
    /// The string removal of Christiaens and Vanden Berghe (2020): a stretch from each of a few routes that pass near
    /// one another on one day.
    /// </summary>
    /// <param name="meanRemoved">How many stops to remove on average.</param>
    /// <param name="wholeCustomers">Whether they lose all their visits, and so may change schedule and depot.</param>
    public void Strings(int meanRemoved, bool wholeCustomers) => RemoveStrings(meanRemoved, wholeCustomers, acrossDays: false);

    /// <summary>Strings of whole customers from routes of any days, since neighbouring routes seldom share one.</summary>
    /// <param name="meanRemoved">How many stops to remove on average.</param>
    public void StringsAcrossDays(int meanRemoved) => RemoveStrings(meanRemoved, wholeCustomers: true, acrossDays: true);

    /// <summary>A customer and its nearest neighbours, whatever their days.</summary>
    public void Neighbourhood()
    {
        var seed = Any();
        var neighbours = _draft.Space.NeighboursOf(seed);
        rebuilder.RemoveSite(seed);
        foreach (var customer in neighbours.AsSpan(0, Math.Min(neighbours.Length, _random.Next(12))))
        {
            rebuilder.RemoveSite(customer);
        }
    }

    /// <summary>
    /// A few neighbouring sites that move to another service area together, as none would gain by going alone.
    /// </summary>
    public void ToAnotherArea()
    {
        var seed = Any();
        var (home, neighbours) = (_draft.BaseOf(seed), _draft.Space.NeighboursOf(seed));
        rebuilder.Preferred = _draft.Accounts.Open
            .Where(other => other != home)
            .OrderBy(other => _draft.Space.RoundTrip(other.Site, seed.Site))
            .FirstOrDefault(_ => _random.Next(4) > 0);
        var companions = neighbours.Where(other => _draft.BaseOf(other) == home).Take(_random.Next(6));
        foreach (var customer in companions.Append(seed).ToList())
        {
            rebuilder.RemoveSite(customer);
        }
    }

    /// <summary>The paper's random-removal: up to a quarter of the customers.</summary>
    public void AtRandom()
    {
        for (var left = UpTo(Customers.Length / 4); left > 0; left--)
        {
            rebuilder.RemoveSite(Any());
        }
    }

    /// <summary>The paper's change-combination: up to half of the customers get schedules drawn at random.</summary>
    public void WithNewSchedules()
    {
        for (var left = UpTo(UpTo(Customers.Length / 2)); left > 0; left--)
        {
            var customer = Any();
            rebuilder.Remove(customer, _random.Next(customer.Schedules.Length));
        }
    }

    /// <summary>
    /// A route, and one on each other day on which its depot needs all its vehicles, which can save one.
    /// </summary>
    public void Vehicle()
    {
        if (AnyVisitOf(Any())?.Shift is not { Base: var home } shift)
        {
            return;
        }

        var (peak, removed) = (home.Peak, 0);
        for (var day = 0; day < home.RoutesOn.Length && removed < MostRemoved; day++)
        {
            var lightest = home.RoutesOn[day] == peak || day == shift.Day
                ? _draft.TripsOn(shift.Material, day).Where(trip => trip.Shift.Base == home).MinBy(BlurredLoad)
                : null;
            if (lightest is { Count: <= MostRemoved })
            {
                removed += lightest.Count;
                RemoveString(lightest, 1, lightest.Count, wholeCustomers: true);
            }
        }
    }

    private void RemoveStrings(int meanRemoved, bool wholeCustomers, bool acrossDays)
    {
        var seed = Any();
        if (AnyVisitOf(seed) is not { } start)
        {
            return;
        }

        var (day, longest) = (start.Shift.Day, Math.Clamp(start.Count, 3, LongestString));
        var (strings, neighbours) = (StringCount(acrossDays ? 2 : 1, meanRemoved, longest), _draft.Space.NeighboursOf(seed));
        _ruined.Clear();
        for (var rank = -1; rank < neighbours.Length && _ruined.Count < strings; rank++)
        {
            var customer = rank < 0 ? seed : neighbours[rank];
            if ((acrossDays ? TripToRuinOnAnyDay(customer) : TripToRuinOn(day, customer)) is { } trip)
            {
                _ruined.Add(trip);
                var around = _draft.VisitOf(customer, trip.Shift.Day).Position;
                RemoveString(trip, around, 1 + _random.Next(Math.Min(longest, trip.Count)), wholeCustomers);
            }
        }
    }

    private int StringCount(int fewest, int meanRemoved, int longest) =>
        fewest + (int)(_random.NextDouble() * Math.Max(1, (4.0 * meanRemoved / (1 + longest)) - fewest));

    // A long trip can spare more than one string.
    private Trip? TripToRuinOn(int day, Customer customer) =>
        _draft.VisitOf(customer, day).Trip is { } trip && (!_ruined.Contains(trip) || trip.Count > 2 * LongestString)
            ? trip
            : null;

    private Trip? TripToRuinOnAnyDay(Customer customer) =>
        AnyVisitOf(customer) is { } trip && !IsOnARuinedTrip(customer) ? trip : null;

    private bool IsOnARuinedTrip(Customer customer) =>
        _ruined.Exists(trip => _draft.VisitOf(customer, trip.Shift.Day).Trip == trip);

    private Customer Any() => Customers[_random.Next(Customers.Length)];

    private double BlurredLoad(Trip trip) => trip.Load * (0.3 + _random.NextDouble());

    private int UpTo(int most) => 1 + _random.Next(Math.Clamp(most, 1, MostRemoved));

    private Trip? AnyVisitOf(Customer customer)
    {
        var visits = _draft.ScheduleOf(customer) < 0 ? [] : customer.Schedules[_draft.ScheduleOf(customer)];
        if (visits.Length == 0)
        {
            return null;
        }

        var visit = visits[_random.Next(visits.Length)];
        return _draft.VisitOf(customer, customer.Visits[visit].Day).Trip;
    }

    // Half of the strings spare a stretch in their middle, which lets a repair reconnect the route in new ways.
    private void RemoveString(Trip trip, int around, int count, bool wholeCustomers)
    {
        var sparesMiddle = count > 1 && count < trip.Count && _random.Next(2) == 0;
        var spared = sparesMiddle ? 1 + _random.Next(Math.Min(trip.Count - count, 2 * LongestString)) : 0;
        var span = count + spared;
        var first = _random.Next(Math.Max(1, around - span + 1), Math.Min(around, trip.Count - span + 1) + 1);
        var before = spared == 0 ? count : 1 + _random.Next(count - 1);
        if (!wholeCustomers)
        {
            rebuilder.RemoveVisits(trip, first + before + spared, count - before);
            rebuilder.RemoveVisits(trip, first, before);
            return;
        }

        _string.Clear();
        _string.AddRange(trip.Stops.Slice(first - 1, before));
        _string.AddRange(trip.Stops.Slice(first + before + spared - 1, count - before));
        foreach (var customer in _string)
        {
            rebuilder.Remove(customer);
        }
    }
}
