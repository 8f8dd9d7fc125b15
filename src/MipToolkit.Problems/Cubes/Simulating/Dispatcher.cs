namespace MipToolkit.Problems.Cubes.Simulating;

/// <summary>
/// The policy. It has the district, the opening fills and the driver's reports, and no way to any other true fill.
/// </summary>
internal sealed class Dispatcher
{
    private const int SearchStream = -3;

    private readonly District _district;
    private readonly Beliefs _beliefs;
    private readonly PeriodSearch _search;

    /// <summary>Sites that are in no route yet, by the day for which they are planned.</summary>
    private readonly PriorityQueue<int, (int Day, int Site)> _waiting = new();

    /// <summary>The routes of the days ahead.</summary>
    private int[][] _routes = [];

    public Dispatcher(District district, IEnumerable<double> opening, int seed)
    {
        (_district, _beliefs, _search) = (district, new(district, opening), new(new(seed, SearchStream)));
        for (var site = 0; site < district.Locations.Length; site++)
        {
            Await(site);
        }
    }

    /// <summary>Rolls the period on to a day, improves it, and gives that day's orders.</summary>
    /// <param name="day">The day after the last one planned.</param>
    /// <param name="held">By material, what the containers hold.</param>
    /// <param name="cancellation">Ends the search with an exception.</param>
    public Orders Plan(int day, double[] held, CancellationToken cancellation)
    {
        var artificial = Math.Min(day + _district.Scenario.Period, _district.Days + 1);
        var arrivals = new List<(int Site, int Day)>();
        while (_waiting.TryPeek(out var site, out var due) && due.Day <= artificial)
        {
            arrivals.Add((_waiting.Dequeue(), due.Day - day));
        }

        int[] sites = [.. _routes.SelectMany(route => route), .. arrivals.Select(arrival => arrival.Site)];
        var plan = new PeriodPlan(new Period(_district, _beliefs, sites, day, artificial, held));
        var stop = 0;
        foreach (var (offset, route) in _routes.Index())
        {
            plan.Insert([.. Enumerable.Range(stop, route.Length)], offset, 0);
            stop += route.Length;
        }

        foreach (var arrival in arrivals)
        {
            plan.InsertCheapest(stop++, arrival.Day);
        }

        _search.Improve(plan, _district.Scenario.Iterations, cancellation);
        int[][] routes =
        [
            .. from offset in Enumerable.Range(0, plan.Period.Days)
               select Array.ConvertAll(plan.Route(offset).ToArray(), at => sites[at]),
        ];
        _routes = routes[1..];
        return Instruct(routes[0], day, held);
    }

    /// <summary>Takes the driver's report of what is left in each family of a site, and plans the next visit.</summary>
    public void Observe(int site, int day, IReadOnlyList<double> left)
    {
        _beliefs.Observe(site, day, left);
        Await(site);
    }

    private void Await(int site)
    {
        if (_beliefs.Target(site) is var day && day <= _district.Days)
        {
            _waiting.Enqueue(site, (day, site));
        }
    }

    private Orders Instruct(int[] route, int day, double[] held)
    {
        const double Always = 0, Never = double.PositiveInfinity;
        var (thresholds, loads) = (new Dictionary<int, double>(), new double[held.Length]);
        var byUrgency = route
            .SelectMany(site => _district.Locations[site].Families, (site, family) => (site, family))
            .OrderBy(stop => _beliefs.Slack(stop.family, day));
        foreach (var (site, family) in byUrgency)
        {
            var (material, isDue) = ((int)family.Material, _beliefs.Slack(family, day) <= 0);
            var isPlanned = _beliefs.Empties(site, family, day);
            var load = isPlanned ? _beliefs.Load(site, family, day) : 0;

            // Where the search found no plan within the container, what can wait is left.
            var fits = isDue || _district.Haulages[material].Excess(0, loads[material] + load) == 0;
            loads[material] += fits ? load : 0;
            thresholds[family.Number] = !fits ? Never
                : isDue ? Always
                : !_district.IsExact ? _district.Scenario.Beta
                : isPlanned ? Always : Never;
        }

        return new(route, thresholds, [.. _district.Haulages.Select((haulage, at) => haulage.MustSend(held[at], loads[at]))]);
    }
}
