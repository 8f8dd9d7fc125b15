namespace MipToolkit.Problems.Cubes.Simulating;

/// <summary>
/// The data of one morning's search, as flat tables. Days count from 0 for today, and the last is the artificial one.
/// Stops count from 0, and the depot comes after them.
/// </summary>
internal sealed class Period
{
    private readonly double[] _distances;
    private readonly Visit[] _visits;
    private readonly Haulage[] _haulages;
    private readonly double[] _held;
    private readonly bool _hasFutureCost;
    private readonly double _penalty;

    public Period(District district, Beliefs beliefs, int[] sites, int today, int artificial, double[] held)
    {
        (Stops, Days) = (sites.Length, artificial - today + 1);
        (_haulages, _held, _hasFutureCost) = (district.Haulages, held, district.Scenario.FutureCost);
        int[] nodes = [.. sites.Select(site => district.Locations[site].Node), district.Depot];
        _distances = new double[checked(nodes.Length * nodes.Length)];
        for (var from = 0; from < nodes.Length; from++)
        {
            for (var to = 0; to < nodes.Length; to++)
            {
                _distances[(from * nodes.Length) + to] = from == to ? 0 : district.Distances[nodes[from], nodes[to]];
            }
        }

        _visits = new Visit[Stops * Days];
        foreach (var (stop, site) in sites.Index())
        {
            var (earliest, latest) = (beliefs.Earliest(site), beliefs.Latest(site));
            for (var day = today; day <= artificial; day++)
            {
                var future = !_hasFutureCost ? 0 : beliefs.FutureCost(site, day, latest) / (day == artificial ? 2 : 1);
                _visits[(stop * Days) + day - today] = day < earliest || day > latest
                    ? new(double.PositiveInfinity, 0, 0)
                    : Price(district, beliefs, site, day, future);
            }
        }

        // More than any move can save by overfilling a container.
        var dearest = _visits.Select(visit => visit.Cost).Where(double.IsFinite).DefaultIfEmpty().Max();
        _penalty = 1 + (100 * (_distances.Max() + dearest + _haulages.Sum(haulage => haulage.TripCost)));
        Tolerance = 1e-11 * _penalty;
    }

    public int Stops { get; }

    public int Days { get; }

    public int Depot => Stops;

    /// <summary>Gains below this are rounding.</summary>
    public double Tolerance { get; }

    public double Distance(int from, int to) => _distances[(from * (Stops + 1)) + to];

    /// <summary>The cost is infinite on a day that is too early or too late.</summary>
    public ref readonly Visit VisitOf(int stop, int day) => ref _visits[(stop * Days) + day];

    /// <summary>The cost of sending containers off as late as the loads allow, with the future cost (10).</summary>
    /// <param name="material">Glass or paper.</param>
    /// <param name="loads">By day.</param>
    /// <param name="penalty">Grows by what loads above a container are charged.</param>
    public double Haul(CubeMaterial material, ReadOnlySpan<double> loads, ref double penalty)
    {
        var (haulage, held, sends) = (_haulages[(int)material], _held[(int)material], 0);
        foreach (var load in loads)
        {
            if (load > Haulage.Slack)
            {
                if (haulage.MustSend(held, load))
                {
                    (held, sends) = (0, sends + 1);
                }

                held += load;
                if (load > haulage.Container + Haulage.Slack)
                {
                    penalty += _penalty * (1 + ((load - haulage.Container) / Math.Max(haulage.Container, 1e-3)));
                }
            }
        }

        return haulage.BatchCost * (sends + (_hasFutureCost ? held * haulage.BatchesPerUnit : 0));
    }

    /// <summary>What <see cref="Haul"/> would be for a total load if no room were wasted. It rules moves out cheaply.</summary>
    public double LeastHaul(CubeMaterial material, double total)
    {
        var haulage = _haulages[(int)material];
        var batches = (double.MinNative(_held[(int)material], haulage.Batch) + total) * haulage.BatchesPerUnit;
        return haulage.BatchCost * (_hasFutureCost ? batches : double.MaxNative(0, Math.Ceiling(batches - 1e-6) - 1));
    }

    private static Visit Price(District district, Beliefs beliefs, int site, int day, double future)
    {
        var location = district.Locations[site];
        Span<int> cubes = [0, 0];
        Span<double> loads = [0, 0];
        foreach (var family in location.Families)
        {
            if (beliefs.Empties(site, family, day))
            {
                cubes[(int)family.Material] += family.Cubes.Length;
                loads[(int)family.Material] += beliefs.Load(site, family, day);
            }
        }

        var direct = district.Service(cubes[0], cubes[1]) + district.Shunting(location, cubes[0] + cubes[1]);
        return new(direct + future, loads[(int)CubeMaterial.Glass], loads[(int)CubeMaterial.Paper]);
    }
}
