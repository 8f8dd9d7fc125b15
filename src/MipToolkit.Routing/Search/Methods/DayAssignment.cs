using MipToolkit.Routing.Families;

namespace MipToolkit.Routing.Search.Methods;

/// <summary>
/// Gives days to suggested tours, greedily, so that each customer's visits remain part of some schedule and no day exceeds
/// its limits. Tours that fit nowhere are left out, and one that nearly fits loses the stops that do not.
/// </summary>
internal sealed class DayAssignment
{
    // Of a tour with a choice of days, one stop in so many may be dropped.
    private const int StopsPerDrop = 4;

    private readonly Draft _draft;
    private readonly Random _random;
    private readonly List<int>[] _schedulesLeft;
    private readonly HashSet<(Customer, int Day)> _visits = [];
    private readonly Dictionary<int, Base> _depotsBySite = [];
    private readonly Dictionary<DayTotals, DayTotals> _used = [];
    private readonly List<Option> _trips = [];

    /// <param name="draft">It is left as it is.</param>
    /// <param name="tours">For each tour, the ways to drive it. The most promising tours come first.</param>
    /// <param name="random">Breaks ties.</param>
    private DayAssignment(Draft draft, IEnumerable<Option[]> tours, Random random)
    {
        (_draft, _random) = (draft, random);
        _schedulesLeft = Array.ConvertAll(draft.Space.Customers, customer =>
            Enumerable.Range(0, customer.Schedules.Length).ToList());
        foreach (var options in tours)
        {
            TryPlace(options);
        }
    }

    /// <summary>Makes the draft hold the assignment with most visits that some attempts find.</summary>
    public static void Load(IReadOnlyList<SuggestedTour> tours, Draft draft, Random random, int attempts)
    {
        var customers = draft.Space.Customers.ToDictionary(customer => customer.Demand);
        var options = tours.Select(tour => OptionsFor(tour, draft, customers).ToArray()).ToList();
        Enumerable.Range(0, attempts)
            .Select(attempt => new DayAssignment(draft, attempt == 0 ? options : Jumbled(options, random), random))
            .MaxBy(assignment => assignment._visits.Count)!
            .Load();
    }

    // A tour moves by a few places, so the promising ones still come early.
    private static List<Option[]> Jumbled(List<Option[]> tours, Random random) => [.. tours.Index()
        .OrderBy(tour => (tour.Index + (tours.Count / 4.0)) * (1 + random.NextDouble()))
        .Select(tour => tour.Item)];

    private static IEnumerable<Option> OptionsFor(SuggestedTour suggested, Draft draft, Dictionary<Demand, Customer> customers)
    {
        var tour = suggested.Tour;
        (Customer Customer, double Load)[] stops = Array.ConvertAll(tour.Stops, stop => (customers[stop.Demand], stop.Load));
        return
            from home in draft.Accounts.Bases
            where home.Rules.Site == tour.Fleet.Depot
            from shift in home.Shifts[stops[0].Customer.Material].SelectMany(ofDay => ofDay)
            where shift.Fleet.IsNamedLike(tour.Fleet) && suggested.Period.Contains(draft.Space.Days[shift.Day])
            select new Option(shift, stops, tour.Duration);
    }

    private void TryPlace(Option[] options)
    {
        var fitting =
            from option in options
            where HasRoomFor(option)
            let kept = Array.FindAll(option.Stops, stop => MayVisit(stop.Customer, stop.Load, option.Shift))
            let dropped = option.Stops.Length - kept.Length
            where dropped <= (options.Length > 1 ? option.Stops.Length / StopsPerDrop : 0)
            orderby dropped, TotalsOf(option.Shift).Routes, _random.Next()
            select option with { Stops = kept };
        if (fitting.FirstOrDefault() is not { } best)
        {
            return;
        }

        _trips.Add(best);
        TotalsOf(best.Shift).Add(1, best.Load, best.Duration);
        foreach (var (customer, load) in best.Stops)
        {
            _visits.Add((customer, best.Shift.Day));
            _depotsBySite[customer.Site] = best.Shift.Base;
            _schedulesLeft[customer.Index].RemoveAll(schedule => !Has(customer, schedule, best.Shift.Day, load));
        }
    }

    private static bool Has(Customer customer, int schedule, int day, double load) =>
        Array.Exists(customer.Schedules[schedule], visit => customer.Visits[visit] == (day, load));

    // The draft's own totals are those of the plan that it still holds.
    private DayTotals TotalsOf(Shift shift) =>
        _used.TryGetValue(shift.Totals, out var totals) ? totals : _used[shift.Totals] = new(shift.Totals.Limit);

    private bool HasRoomFor(Option option) => TotalsOf(option.Shift).Change(1, option.Load, option.Duration).IsFeasible;

    private bool MayVisit(Customer customer, double load, Shift shift) =>
        !_visits.Contains((customer, shift.Day))
        && (!_draft.Space.Rules.KeepsDepot || _depotsBySite.GetValueOrDefault(customer.Site, shift.Base) == shift.Base)
        && _schedulesLeft[customer.Index].Exists(schedule => Has(customer, schedule, shift.Day, load));

    private void Load()
    {
        _draft.Clear();
        foreach (var customer in _trips.SelectMany(trip => trip.Stops, (_, stop) => stop.Customer).Distinct())
        {
            var left = _schedulesLeft[customer.Index];
            _draft.Follow(customer, left[_random.Next(left.Count)]);
        }

        _trips.ForEach(trip => _draft.AddTrip(trip.Shift, Array.ConvertAll(trip.Stops, stop => stop.Customer)));
        _draft.Commit();
    }

    private sealed record Option(Shift Shift, (Customer Customer, double Load)[] Stops, double Duration)
    {
        public double Load => Stops.Sum(stop => stop.Load);
    }
}
