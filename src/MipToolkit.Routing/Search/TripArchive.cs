using MipToolkit.Routing.Families;

namespace MipToolkit.Routing.Search;

/// <summary>The trips within their own limits that a draft has held lately, each set of visits in its shortest order.</summary>
internal sealed class TripArchive(Draft draft)
{
    // The integer solver takes a second or two over so many. With five times as many it seldom finds anything in ten.
    private const int MostTrips = 1200;

    private readonly Random _keys = new(0);
    private readonly Dictionary<(Customer, double Load), long> _keysOfVisits = [];
    private Dictionary<(Shift, long Visits), Entry> _entries = [];
    private long _notes;

    /// <summary>The most recent first.</summary>
    public IReadOnlyList<DatedTrip> Trips => [.. Latest().Select(entry => entry.Value.Trip)];

    /// <summary>Enters the draft's present trips.</summary>
    public void Note()
    {
        _notes++;
        foreach (var trip in draft.Trips.Where(trip => trip.Charge.IsFeasible))
        {
            var key = (trip.Shift, KeyOfVisits(trip));
            _entries[key] = _entries.TryGetValue(key, out var known) && known.Length <= trip.Length
                ? known with { LastNote = _notes }
                : new(Dated(trip), trip.Length, _notes);
        }

        _entries = _entries.Count > 2 * MostTrips ? Latest().ToDictionary() : _entries;
    }

    private IEnumerable<KeyValuePair<(Shift, long), Entry>> Latest() =>
        _entries.OrderByDescending(entry => entry.Value.LastNote).Take(MostTrips);

    // The exclusive or of random numbers. A collision would only lose a trip.
    private long KeyOfVisits(Trip trip)
    {
        var key = 0L;
        foreach (var customer in trip.Stops)
        {
            var visit = (customer, LoadOf(customer, trip));
            key ^= _keysOfVisits.TryGetValue(visit, out var known) ? known : _keysOfVisits[visit] = _keys.NextInt64();
        }

        return key;
    }

    private DatedTrip Dated(Trip trip) => new(
        trip.Shift.Fleet,
        draft.Space.Days[trip.Shift.Day],
        Array.ConvertAll(trip.Stops.ToArray(), customer => (customer.Demand, LoadOf(customer, trip))));

    private double LoadOf(Customer customer, Trip trip) => draft.VisitOf(customer, trip.Shift.Day).Load;

    private readonly record struct Entry(DatedTrip Trip, double Length, long LastNote);
}
