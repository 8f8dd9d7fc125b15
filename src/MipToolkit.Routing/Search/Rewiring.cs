using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MipToolkit.Routing.Search;

/// <summary>
/// Rebuilds one or two trips of a day from pieces of themselves. Every move within and between routes is such a
/// rebuilding, so all are priced, in constant time, and carried out by the same code.
/// </summary>
internal sealed class Rewiring(Draft draft)
{
    private readonly List<Customer> _first = [];
    private readonly List<Customer> _second = [];

    /// <summary>How the draft's charge would change if a trip became these pieces, driven in this shift.</summary>
    public Charge Predict(Trip trip, Shift shift, ReadOnlySpan<Piece> pieces)
    {
        var rebuilt = Measure(shift, pieces);
        return rebuilt.Charge - trip.Charge + (shift == trip.Shift
            ? shift.Totals.Change(0, 0, rebuilt.Time - trip.Duration)
            : TotalsChange(trip.Shift, (-1, -trip.Load, -trip.Duration), shift, (1, rebuilt.Load, rebuilt.Time)));
    }

    /// <summary>How the draft's charge would change if two trips became these pieces.</summary>
    public Charge Predict(Trip one, ReadOnlySpan<Piece> forOne, Trip other, ReadOnlySpan<Piece> forOther)
    {
        var (first, second) = (Measure(one.Shift, forOne), Measure(other.Shift, forOther));
        var change = first.Charge - one.Charge + second.Charge - other.Charge;
        return change + (one.Shift == other.Shift && first.Routes + second.Routes == 2
            ? one.Shift.Totals.Change(0, 0, first.Time - one.Duration + second.Time - other.Duration)
            : TotalsChange(
                one.Shift,
                (first.Routes - 1, first.Load - one.Load, first.Time - one.Duration),
                other.Shift,
                (second.Routes - 1, second.Load - other.Load, second.Time - other.Duration)));
    }

    public void Apply(Trip trip, Shift shift, ReadOnlySpan<Piece> pieces) =>
        draft.Rewrite(trip, shift, StopsOf(pieces, _first));

    public void Apply(Trip one, ReadOnlySpan<Piece> forOne, Trip other, ReadOnlySpan<Piece> forOther)
    {
        var second = StopsOf(forOther, _second);
        draft.Rewrite(one, one.Shift, StopsOf(forOne, _first));
        draft.Rewrite(other, other.Shift, second);
    }

    private static ReadOnlySpan<Customer> StopsOf(ReadOnlySpan<Piece> pieces, List<Customer> stops)
    {
        stops.Clear();
        foreach (var (trip, first, last, isReversed) in pieces)
        {
            for (var step = 0; step <= last - first; step++)
            {
                stops.Add(trip[isReversed ? last - step : first + step]);
            }
        }

        return CollectionsMarshal.AsSpan(stops);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (Charge Charge, int Routes, double Load, double Time) Measure(Shift shift, ReadOnlySpan<Piece> pieces)
    {
        draft.Work += WorkOf.MeasuringATrip;
        var (distances, at) = (draft.Space.Distances, shift.Base.Site);
        var (length, load, service, routes) = (0.0, 0.0, 0.0, 0);
        foreach (var (trip, first, last, isReversed) in pieces)
        {
            if (first <= last)
            {
                var (before, start, end) = (trip.UpTo[first - 1], trip.UpTo[first], trip.UpTo[last]);
                length += distances[at, trip.Sites[isReversed ? last : first]]
                    + (isReversed ? end.LengthBackwards - start.LengthBackwards : end.Length - start.Length);
                (load, service) = (load + end.Load - before.Load, service + end.ServiceTime - before.ServiceTime);
                (at, routes) = (trip.Sites[isReversed ? first : last], 1);
            }
        }

        length += distances[at, shift.Base.Site];
        return routes == 0
            ? default
            : (shift.ChargeFor(length, load, service), 1, load, shift.Duration(length, service));
    }

    // The two shifts may share a base, a day's limits or the number of vehicles, so the change is booked and taken
    // back. Booking the gain first keeps a base from closing in between.
    private Charge TotalsChange(
        Shift one,
        (int Routes, double Load, double Time) forOne,
        Shift other,
        (int Routes, double Load, double Time) forOther)
    {
        if (forOne.Routes < forOther.Routes)
        {
            return TotalsChange(other, forOther, one, forOne);
        }

        var accounts = draft.Accounts;
        var change = accounts.Book(one, forOne.Routes, forOne.Load, forOne.Time)
            + accounts.Book(other, forOther.Routes, forOther.Load, forOther.Time);
        accounts.Book(other, -forOther.Routes, -forOther.Load, -forOther.Time);
        accounts.Book(one, -forOne.Routes, -forOne.Load, -forOne.Time);
        return change;
    }
}
