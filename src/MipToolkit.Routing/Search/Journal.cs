using System.Runtime.InteropServices;

namespace MipToolkit.Routing.Search;

/// <summary>What a <see cref="Draft"/> held at its last commit, as far as that has changed since.</summary>
internal sealed class Journal
{
    private readonly List<(Trip Trip, Shift Shift, int Count)> _trips = [];
    private readonly List<Customer> _stops = [];
    private readonly List<(Customer Customer, int Schedule)> _schedules = [];
    private readonly List<Base> _toggledBases = [];
    private Charge _charge;
    private long _stamp;
    private bool _isReverting;

    /// <summary>Keeps a trip as it is before its first change.</summary>
    public void NoteTrip(Trip trip)
    {
        if (trip.Stamp != _stamp && !_isReverting)
        {
            trip.Stamp = _stamp;
            _trips.Add((trip, trip.Shift, trip.Count));
            _stops.AddRange(trip.Stops);
        }
    }

    public void NoteSchedule(Customer customer, int oldSchedule) => _schedules.Add((customer, oldSchedule));

    public void NoteToggle(Base home) => _toggledBases.Add(home);

    /// <summary>Forgets all notes, so that the draft as it stands is the one to return to.</summary>
    public void Restart(Charge charge)
    {
        _trips.Clear();
        _stops.Clear();
        _schedules.Clear();
        _toggledBases.Clear();
        _charge = charge;
        _stamp++;
    }

    /// <summary>Takes all noted changes back.</summary>
    /// <returns>The charge as it was, free of the rounding errors of the way there and back.</returns>
    public Charge Revert(Draft draft)
    {
        _isReverting = true;
        foreach (var (trip, _, _) in _trips)
        {
            if (trip.Count > 0)
            {
                draft.Rewrite(trip, trip.Shift, []);
            }
        }

        for (var change = _schedules.Count - 1; change >= 0; change--)
        {
            draft.SetSchedule(_schedules[change].Customer, _schedules[change].Schedule);
        }

        foreach (var home in _toggledBases)
        {
            draft.Accounts.Hold(home, !home.IsHeld);
        }

        var stops = CollectionsMarshal.AsSpan(_stops);
        foreach (var (_, shift, count) in _trips)
        {
            if (count > 0)
            {
                draft.AddTrip(shift, stops[..count]);
                stops = stops[count..];
            }
        }

        _isReverting = false;
        return _charge;
    }
}
