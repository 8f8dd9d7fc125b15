using System.Runtime.CompilerServices;

namespace MipToolkit.Problems.Collaborative.Mixes;

/// <summary>
/// The costs of legs, changed to make loops dear. A toll is charged for each visit to one site, and refunded for each
/// entry into a set around it. A route visits the site at most once and must enter the set to do so, so no route gets
/// dearer, while a walk that circles inside the set does.
/// </summary>
internal sealed class LoopTolls
{
    private const int LargestSet = 30;
    private const int StepsPerSeparation = 20;
    private const double LeastViolation = 0.05;

    private readonly MixSites _sites;
    private readonly List<Toll> _tolls = [];

    // What walks did lately: how often they went from one site straight to another, and how often to each site.
    private readonly double[][] _links;
    private readonly double[] _visits;
    private readonly double[] _onEntry;
    private int _steps;
    private bool _isInUse;

    public LoopTolls(MixSites sites, double rate)
    {
        (_sites, Rate) = (sites, rate);
        (_visits, _onEntry) = (new double[sites.Count], new double[sites.Width]);
        _links = Array.ConvertAll(_visits, _ => new double[sites.Count]);
        Legs = Array.ConvertAll(_visits, _ => new double[sites.Width]);
        WriteLegs();
    }

    public double Rate { get; }

    /// <summary>The cost from one visit to the next, which is infinite where both are to the same site.</summary>
    public double[][] Legs { get; }

    public double FirstLeg(int depot, int site) => (Rate * _sites.Distances[depot][site]) + _onEntry[site];

    public double LastLeg(int site, int depot) => Rate * _sites.Distances[site][depot];

    /// <summary>Notes a walk, in either direction, that is driven so many times in this step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Record(List<Pickup> walk, double times)
    {
        _isInUse = true;
        for (var position = 0; position < walk.Count; position++)
        {
            var site = walk[position].Site;
            _visits[site] += times;
            if (position > 0)
            {
                _links[site][walk[position - 1].Site] += times;
                _links[walk[position - 1].Site][site] += times;
            }
        }

        foreach (var toll in _tolls)
        {
            var (excess, wasInside) = (0, false);
            foreach (var (_, site, _, _) in walk)
            {
                excess += (site == toll.Site ? 1 : 0) - (toll.Contains[site] && !wasInside ? 1 : 0);
                wasInside = toll.Contains[site];
            }

            toll.Excess += PeriodRoutes.Freshness * times * excess;
        }
    }

    /// <summary>Raises the tolls on sites that were visited more often than their sets were entered.</summary>
    public void Adjust(double step)
    {
        if (!_isInUse)
        {
            return;
        }

        _isInUse = false;
        foreach (var toll in _tolls)
        {
            toll.Charge = Math.Max(0, toll.Charge + (step * Rate * toll.Excess));
            toll.Excess *= 1 - PeriodRoutes.Freshness;
        }

        if (++_steps % StepsPerSeparation == 0)
        {
            _tolls.RemoveAll(toll => toll.Charge == 0);
            Array.ForEach(_sites.Visitable, Separate);
            foreach (var counts in _links.Append(_visits))
            {
                for (var site = 0; site < counts.Length; site++)
                {
                    counts[site] /= 2;
                }
            }
        }

        WriteLegs();
    }

    // Grows a set from the seed along the busiest links, and keeps it where entries fall shortest of visits.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Separate(int seed)
    {
        var (links, set) = (new double[_sites.Count], new List<int>());
        var (entries, busiest) = (0.0, seed);
        var best = (Size: 0, Site: seed, Violation: LeastViolation * StepsPerSeparation);
        var next = seed;
        do
        {
            set.Add(next);
            entries += _visits[next] - links[next];
            busiest = _visits[next] > _visits[busiest] ? next : busiest;
            if (_visits[busiest] - entries > best.Violation)
            {
                best = (set.Count, busiest, _visits[busiest] - entries);
            }

            links[next] = double.NegativeInfinity;
            var added = _links[next];
            for (var site = 0; site < links.Length; site++)
            {
                links[site] += added[site];
            }

            for (var site = 0; site < links.Length; site++)
            {
                next = links[site] > links[next] ? site : next;
            }
        }
        while (set.Count < LargestSet && links[next] > 0);

        int[] members = [.. set.Take(best.Size).Order()];
        if (best.Size > 0 && !_tolls.Exists(toll => toll.Site == best.Site && toll.Members.SequenceEqual(members)))
        {
            _tolls.Add(new(best.Site, members, _sites.Count));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteLegs()
    {
        Array.Clear(_onEntry);
        foreach (var toll in _tolls)
        {
            _onEntry[toll.Site] += toll.Charge;
            foreach (var site in toll.Members)
            {
                _onEntry[site] -= toll.Charge;
            }
        }

        for (var from = 0; from < Legs.Length; from++)
        {
            var (legs, distances) = (Legs[from], _sites.Distances[from]);
            for (var to = 0; to < legs.Length; to++)
            {
                legs[to] = (Rate * distances[to]) + _onEntry[to];
            }

            legs[from] = double.PositiveInfinity;
        }

        // A leg inside a set is no entry.
        foreach (var toll in _tolls)
        {
            foreach (var from in toll.Charge > 0 ? toll.Members : [])
            {
                foreach (var to in toll.Members)
                {
                    Legs[from][to] += toll.Charge;
                }
            }
        }
    }

    private sealed class Toll(int site, int[] members, int siteCount)
    {
        public int Site => site;

        public int[] Members => members;

        public bool[] Contains { get; } = [.. Enumerable.Range(0, siteCount).Select(members.Contains)];

        public double Charge { get; set; }

        /// <summary>A running average of visits to the site less entries into the set.</summary>
        public double Excess { get; set; }
    }
}
