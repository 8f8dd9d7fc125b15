using System.Runtime.CompilerServices;

namespace MipToolkit.Routing.Search;

/// <summary>
/// A route of a <see cref="Draft"/>. Its stops are at positions 1 to <see cref="Count"/>, with the depot before and
/// after. It keeps running totals, so that any stretch of it is measured in constant time, in either direction.
/// </summary>
internal sealed class Trip(Shift shift)
{
    private Customer[] _stops = [];
    private int[] _sites = [];
    private Totals[] _upTo = [];

    public Shift Shift { get; private set; } = shift;

    public int Count { get; private set; }

    public ReadOnlySpan<Customer> Stops => _stops.AsSpan(0, Count);

    /// <summary>The site at each position.</summary>
    public int[] Sites => _sites;

    /// <summary>The totals from the start up to each position.</summary>
    public Totals[] UpTo => _upTo;

    public double Length { get; private set; }

    public double Load { get; private set; }

    public double ServiceTime { get; private set; }

    public Charge Charge { get; private set; }

    /// <summary>The change of the draft in which the trip was last journalled.</summary>
    public long Stamp { get; set; } = -1;

    public double Duration => Shift.Duration(Length, ServiceTime);

    public Customer this[int position] => _stops[position - 1];

    /// <summary>Takes on a shift and stops, which must not be a view of its own, and tells each visit where it now is.</summary>
    public void Write(Shift newShift, ReadOnlySpan<Customer> stops, Placement[] visits, SearchSpace space)
    {
        Forget(1, Count, visits, space);
        Shift = newShift;
        MakeRoomFor(stops.Length);
        stops.CopyTo(_stops);
        Count = stops.Length;
        MeasureFrom(1, visits, space);
    }

    /// <summary>Replaces so many stops from a position on by one customer, or by none.</summary>
    public void Splice(int position, int count, Customer? customer, Placement[] visits, SearchSpace space)
    {
        var added = customer is null ? 0 : 1;
        Forget(position, count, visits, space);
        MakeRoomFor(Count + added);
        Array.Copy(_stops, position - 1 + count, _stops, position - 1 + added, Count - (position - 1 + count));
        if (customer is not null)
        {
            _stops[position - 1] = customer;
        }

        Count += added - count;
        MeasureFrom(position, visits, space);
    }

    // A visit that another trip has taken over meanwhile stays there.
    private void Forget(int position, int count, Placement[] visits, SearchSpace space)
    {
        foreach (var customer in Stops.Slice(position - 1, count))
        {
            ref var visit = ref visits[(customer.Index * space.Days.Length) + Shift.Day];
            if (visit.Trip == this)
            {
                visit.Trip = null;
            }
        }
    }

    private void MakeRoomFor(int stops)
    {
        if (_sites.Length < stops + 2)
        {
            var room = (2 * stops) + 8;
            Array.Resize(ref _stops, room);
            Array.Resize(ref _sites, room);
            Array.Resize(ref _upTo, room);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MeasureFrom(int first, Placement[] visits, SearchSpace space)
    {
        var (distances, days, day) = (space.Distances, space.Days.Length, Shift.Day);
        var (stops, sites, upTo, count) = (_stops, _sites, _upTo, Count);
        sites[0] = sites[count + 1] = Shift.Base.Site;
        var (length, backwards, load, serviceTime) = upTo[first - 1];
        var at = sites[first - 1];
        for (var position = first; position <= count; position++)
        {
            var customer = stops[position - 1];
            ref var visit = ref visits[(customer.Index * days) + day];
            visit.Position = position;

            // Storing a reference costs more than comparing one.
            if (visit.Trip != this)
            {
                visit.Trip = this;
            }

            var leg = distances[at, customer.Site];
            length += leg;
            backwards += distances.IsSymmetric ? leg : distances[customer.Site, at];
            load += visit.Load;
            serviceTime += customer.ServiceTime;
            upTo[position] = new(length, backwards, load, serviceTime);
            sites[position] = at = customer.Site;
        }

        (Length, Load, ServiceTime) = (count == 0 ? 0 : length + distances[at, sites[0]], load, serviceTime);
        upTo[count + 1] = new(Length, backwards, load, serviceTime);
        Charge = count == 0 ? default : Shift.ChargeFor(Length, load, serviceTime);
    }

    internal readonly record struct Totals(double Length, double LengthBackwards, double Load, double ServiceTime);
}
