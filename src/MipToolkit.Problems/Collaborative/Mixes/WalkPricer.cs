using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MipToolkit.Problems.Collaborative.Mixes;

/// <summary>
/// Finds one vehicle type's cheapest walk from a depot, where each visit earns its share of the site's price. A walk
/// may return to a site, but not straight after the next one, so every route is a walk.
/// </summary>
internal sealed class WalkPricer
{
    private const int Nowhere = -1;

    private readonly MixSites _sites;

    // By the most units used: the paths that arrive at each site, and those that have also visited it.
    private readonly Paths[] _arriving;
    private readonly Paths[] _leaving;

    public WalkPricer(MixSites sites, double rate, LoadScale scale)
    {
        (_sites, Tolls, Scale) = (sites, new(sites, rate), scale);
        _arriving = [.. Enumerable.Range(0, Scale.Budget + 1).Select(_ => new Paths(sites.Width))];
        _leaving = [.. _arriving.Select(_ => new Paths(sites.Width))];
    }

    public LoadScale Scale { get; }

    public LoopTolls Tolls { get; }

    /// <summary>The least cost of a walk less what it earns, or infinity if there is none.</summary>
    /// <param name="depot">Where it starts and ends.</param>
    /// <param name="prices">By the numbers that pickups name.</param>
    /// <param name="visits">Receives the walk's visits, last first.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Cheapest(int depot, double[] prices, List<Pickup> visits)
    {
        _arriving[0].Clear();
        _leaving[0].Clear();
        foreach (var site in _sites.Visitable)
        {
            _arriving[0].Offer(site, Tolls.FirstLeg(depot, site), depot);
        }

        for (var units = 1; units <= Scale.Budget; units++)
        {
            var (leaving, before) = (_leaving[units], _leaving[units - 1]);
            before.CopyTo(leaving);
            _arriving[units - 1].CopyTo(_arriving[units]);
            foreach (var site in _sites.Visitable)
            {
                if (site != depot)
                {
                    Visit(site, units, prices);
                }

                if (leaving.Best[site] < before.Best[site] || leaving.Second[site] < before.Second[site])
                {
                    Extend(site, leaving, _arriving[units]);
                }
            }
        }

        var (last, least) = (Nowhere, double.PositiveInfinity);
        foreach (var site in _sites.Visitable)
        {
            var cost = _leaving[Scale.Budget].Best[site] + Tolls.LastLeg(site, depot);
            (last, least) = cost < least ? (site, cost) : (last, least);
        }

        Trace(depot, last, prices, visits);
        return least;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Visit(int site, int units, double[] prices)
    {
        foreach (var visit in Scale.Visits[site])
        {
            if (visit.Units <= units)
            {
                var (arriving, leaving) = (_arriving[units - visit.Units], _leaving[units]);
                var earned = visit.Pickup.Share * prices[visit.Pickup.Price];
                leaving.Offer(site, arriving.Best[site] - earned, arriving.From[site]);
                leaving.Second[site] = Math.Min(leaving.Second[site], arriving.Second[site] - earned);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Extend(int site, Paths leaving, Paths arriving)
    {
        var legs = MemoryMarshal.Cast<double, Vector<double>>(Tolls.Legs[site].AsSpan());
        var best = MemoryMarshal.Cast<double, Vector<double>>(arriving.Best.AsSpan());
        var second = MemoryMarshal.Cast<double, Vector<double>>(arriving.Second.AsSpan());
        var from = MemoryMarshal.Cast<long, Vector<long>>(arriving.From.AsSpan());
        var (here, cameFrom) = (new Vector<long>(site), new Vector<long>(leaving.From[site]));
        var (onward, back) = (new Vector<double>(leaving.Best[site]), new Vector<double>(leaving.Second[site]));
        var targets = Vector<long>.Indices;
        for (var block = 0; block < legs.Length; block++, targets += new Vector<long>(Vector<long>.Count))
        {
            var cost = Vector.ConditionalSelect(Vector.Equals(targets, cameFrom), back, onward) + legs[block];
            var runnerUp = Vector.MinNative(second[block], Vector.MaxNative(best[block], cost));
            second[block] = Vector.ConditionalSelect(Vector.Equals(from[block], here), second[block], runnerUp);
            from[block] = Vector.ConditionalSelect(Vector.LessThan(cost, best[block]), here, from[block]);
            best[block] = Vector.MinNative(best[block], cost);
        }
    }

    /// <summary>The visit from which a site is reached at least cost, other than the barred one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Site, double Cost) BestBefore(int site, int units, int barred)
    {
        var best = (Site: Nowhere, Cost: double.PositiveInfinity);
        foreach (var other in _sites.Visitable)
        {
            var cost = _leaving[units].Avoiding(other, site) + Tolls.Legs[other][site];
            best = cost < best.Cost && other != barred ? (other, cost) : best;
        }

        return best;
    }

    private void Trace(int depot, int last, double[] prices, List<Pickup> visits)
    {
        visits.Clear();
        for (var (site, next, units) = (last, Nowhere, Scale.Budget); site != Nowhere;)
        {
            var (made, least) = (Scale.Visits[site][0], double.PositiveInfinity);
            foreach (var visit in Scale.Visits[site])
            {
                var cost = visit.Units > units
                    ? double.PositiveInfinity
                    : _arriving[units - visit.Units].Avoiding(site, next)
                        - (visit.Pickup.Share * prices[visit.Pickup.Price]);
                (made, least) = cost < least ? (visit, cost) : (made, least);
            }

            visits.Add(made.Pickup);
            units -= made.Units;
            var before = BestBefore(site, units, next);
            (site, next) = (before.Cost < Tolls.FirstLeg(depot, site) ? before.Site : Nowhere, site);
        }
    }

    /// <summary>For each site: the cheapest path, its previous site, and the cheapest with another one.</summary>
    private sealed class Paths(int width)
    {
        public double[] Best { get; } = new double[width];

        public double[] Second { get; } = new double[width];

        public long[] From { get; } = new long[width];

        public double Avoiding(int site, int previous) => From[site] == previous ? Second[site] : Best[site];

        public void Clear()
        {
            Array.Fill(Best, double.PositiveInfinity);
            Array.Fill(Second, double.PositiveInfinity);
            Array.Fill(From, Nowhere);
        }

        public void CopyTo(Paths other)
        {
            Best.AsSpan().CopyTo(other.Best);
            Second.AsSpan().CopyTo(other.Second);
            From.AsSpan().CopyTo(other.From);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Offer(int site, double cost, long from)
        {
            if (from != From[site])
            {
                Second[site] = double.MinNative(Second[site], double.MaxNative(Best[site], cost));
            }

            if (cost < Best[site])
            {
                (Best[site], From[site]) = (cost, from);
            }
        }
    }
}
