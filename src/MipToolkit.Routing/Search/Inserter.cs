using System.Runtime.CompilerServices;

namespace MipToolkit.Routing.Search;

/// <summary>Puts customers back into a draft, choosing the cheapest schedule, depot and spots.</summary>
internal sealed class Inserter(Draft draft, Random random)
{
    private const int MixedBases = -1;

    private readonly Spots _spots = new(draft, random);
    private Spot[] _withinFleet = [];
    private Spot[] _anywhere = [];

    public required Penalties Penalties { get; set; }

    public BaseShortlist Shortlist { get; } = new(draft, random);

    public double BlinkRate
    {
        get => _spots.BlinkRate;
        set => _spots.BlinkRate = value;
    }

    private List<Base> Bases => Shortlist.Bases;

    /// <summary>Inserts a customer that has no schedule and is not hosted.</summary>
    /// <param name="customer">The customer.</param>
    /// <param name="onlySchedule">The schedule to follow, or -1 to choose.</param>
    /// <param name="preferred">The one open base to use, if the rules allow.</param>
    /// <returns>The predicted change of the penalised charge, or infinity if there is no place at all.</returns>
    public double Insert(Customer customer, int onlySchedule = -1, Base? preferred = null)
    {
        Shortlist.Gather(customer, preferred, everywhere: false);
        if (draft.Space.Rules.KeepsDepot && customer.SameSite.Length > 1 && Bases.Count > 1)
        {
            KeepTheBestBaseForTheSite(customer);
        }

        var best = Choose(customer, onlySchedule);
        var host = Shortlist.OpensBases || double.IsPositiveInfinity(best.Price)
            ? Shortlist.CheapestHost(customer, Penalties)
            : default;
        if (host.Base is not null && host.Price < best.Price)
        {
            draft.Hold(host.Base, true);
            return host.Price;
        }

        if (double.IsPositiveInfinity(best.Price))
        {
            Shortlist.Gather(customer, null, everywhere: true);
            best = Choose(customer, -1);
        }

        if (double.IsFinite(best.Price))
        {
            draft.Follow(customer, best.Schedule);
            foreach (var visit in customer.Schedules[best.Schedule])
            {
                Place(customer, best.Rank == MixedBases
                    ? CheapestSpot(visit, customer.Visits[visit].Load).Spot
                    : (best.Vehicles == 0 ? _withinFleet : _anywhere)[(visit * Bases.Count) + best.Rank]);
            }
        }

        return best.Price;
    }

    /// <summary>Inserts one visit of a customer that has its schedule.</summary>
    /// <returns>The predicted change of the penalised charge, or infinity if there is no place.</returns>
    public double InsertVisit(Customer customer, int day)
    {
        var load = draft.VisitOf(customer, day).Load;
        Shortlist.Gather(customer, null, everywhere: false);
        Find(customer, 0, (day, load));
        var (price, spot) = CheapestSpot(0, load);
        if (double.IsFinite(price))
        {
            Place(customer, spot);
        }

        return price;
    }

    // The first customer of a site that comes back decides the depot for the others, who may have more at stake.
    private void KeepTheBestBaseForTheSite(Customer customer)
    {
        Shortlist.KeepNear(customer);
        var (rivals, best) = (Bases.ToArray(), (Price: double.PositiveInfinity, Base: Bases[0]));
        foreach (var home in rivals.Length > 1 ? rivals : [])
        {
            Bases.Clear();
            Bases.Add(home);
            var price = 0.0;
            foreach (var other in customer.SameSite)
            {
                price += Choose(other, -1).Price;
            }

            best = price < best.Price ? (price, home) : best;
        }

        Bases.Clear();
        Bases.Add(best.Base);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Price, int Schedule, int Rank, int Vehicles) Choose(Customer customer, int onlySchedule)
    {
        for (var visit = 0; visit < customer.Visits.Length; visit++)
        {
            if (onlySchedule < 0 || customer.Schedules[onlySchedule].Contains(visit))
            {
                Find(customer, visit, customer.Visits[visit]);
            }
        }

        var best = (Price: double.PositiveInfinity, Schedule: 0, Rank: 0, Vehicles: 0);
        var (first, last) = onlySchedule < 0 ? (0, customer.Schedules.Length - 1) : (onlySchedule, onlySchedule);
        for (var option = 0; option < 2 * Bases.Count; option++)
        {
            var (rank, vehicles) = Math.DivRem(option, 2);
            var spots = vehicles == 0 ? _withinFleet : _anywhere;
            var basePrice = BasePrice(Bases[rank], customer.Demand.Amount, vehicles);
            for (var schedule = first; schedule <= last; schedule++)
            {
                var price = basePrice;
                foreach (var visit in customer.Schedules[schedule])
                {
                    price += spots[(visit * Bases.Count) + rank].Price;
                }

                best = price < best.Price ? (price, schedule, rank, vehicles) : best;
            }
        }

        // Only an estimate: summing each day's own best counts a base's opening or a further vehicle more than once.
        for (var schedule = first; schedule <= last && !draft.Space.Rules.KeepsDepot && Bases.Count > 1; schedule++)
        {
            var (price, previous, isMixed) = (0.0, (Base?)null, false);
            foreach (var visit in customer.Schedules[schedule].Length > 1 ? customer.Schedules[schedule] : [])
            {
                var (more, spot) = CheapestSpot(visit, customer.Visits[visit].Load);
                isMixed |= previous is not null && previous != spot.Shift?.Base;
                (price, previous) = (price + more, spot.Shift?.Base);
            }

            best = isMixed && price < best.Price ? (price, schedule, MixedBases, 0) : best;
        }

        return best;
    }

    private void Find(Customer customer, int row, (int Day, double Load) visit)
    {
        if (_anywhere.Length < customer.Visits.Length * Bases.Count)
        {
            Array.Resize(ref _anywhere, 2 * customer.Visits.Length * Bases.Count);
            Array.Resize(ref _withinFleet, _anywhere.Length);
        }

        var start = row * Bases.Count;
        _spots.Find(customer, visit, Bases, Penalties, _withinFleet.AsSpan(start), _anywhere.AsSpan(start));
    }

    private (double Price, Spot Spot) CheapestSpot(int row, double load)
    {
        var best = (Price: double.PositiveInfinity, Spot: Spot.None);
        for (var rank = 0; rank < Bases.Count; rank++)
        {
            var (within, any) = (_withinFleet[(row * Bases.Count) + rank], _anywhere[(row * Bases.Count) + rank]);
            if (within.Price + BasePrice(Bases[rank], load, 0) is var price && price < best.Price)
            {
                best = (price, within);
            }

            if (any.Price < within.Price
                && any.Price + BasePrice(Bases[rank], load, 1) is var dearer
                && dearer < best.Price)
            {
                best = (dearer, any);
            }
        }

        return best;
    }

    private double BasePrice(Base home, double load, int vehicles) =>
        Penalties.Price(draft.Accounts.BaseChange(home, load, vehicles))
        - (home == Shortlist.Favoured && !home.IsOpen ? home.Rules.ChargeWhenOpen(0, 1).Cost : 0);

    private void Place(Customer customer, Spot spot)
    {
        if (spot.Trip is null)
        {
            draft.AddTrip(spot.Shift!, customer);
        }
        else
        {
            draft.Insert(spot.Trip, spot.Position, customer);
        }
    }
}
