using MipToolkit.Routing;

namespace MipToolkit.Problems.Cubes.Exact;

/// <summary>
/// The depot, numbered 0, and the sites that have cubes. A pass is an unbroken run of stops at one of these sites.
/// </summary>
internal sealed class Stations
{
    public const int Depot = 0;

    private readonly CubesInstance _instance;
    private readonly Site[] _sites;
    private readonly ILookup<Site, CubeClock> _clocks;

    public Stations(CubesInstance instance, IEnumerable<CubeClock> clocks)
    {
        _instance = instance;
        _clocks = clocks.ToLookup(clock => clock.Cube.Site);
        _sites = [instance.Depot, .. _clocks.Select(site => site.Key)];
    }

    public IEnumerable<int> All => Enumerable.Range(0, _sites.Length);

    public IEnumerable<int> WithCubes => All.Skip(1);

    public int Count => _sites.Length;

    public bool IsSymmetric => All.All(one => All.Take(one).All(other => Distance(one, other) == Distance(other, one)));

    private ServiceCost Service => _instance.ServiceCost;

    public IEnumerable<CubeClock> At(int station) => _clocks[_sites[station]];

    public string NameOf(int station) => station == Depot ? $"@{_sites[Depot]}" : _sites[station].Id;

    public double Distance(int from, int to) => _instance.Network.Distance(_sites[from], _sites[to]);

    /// <summary>
    /// Whether some optimal plan makes one pass a day at most. It does if moving a pass to the end of another never
    /// costs more, whatever its neighbours were.
    /// </summary>
    public bool NeedsOnePass(int station)
    {
        int[] others = [.. All.Where(other => other != station)];
        var (joining, onward) = (Step(station, station), Array.ConvertAll(others, to => Step(station, to)));
        return others.All(from => Step(from, station) is var arriving && others.Index().All(to =>
            (from, to.Item) == (Depot, Depot) || Step(from, to.Item) + joining <= arriving + onward[to.Index]));

        double Step(int from, int to) => Distance(from, to)
            + (to == Depot ? 0 : from == to ? Math.Max(Service.SameMaterial, Service.SameSite) : Service.OtherSite);
    }

    /// <summary>Where a site adds least to a tour that begins and ends with the depot, and how much.</summary>
    public (int Place, double Detour) BestPlace(int site, List<int> tour)
    {
        var best = (Place: 0, Detour: double.PositiveInfinity);
        for (var place = 1; place < tour.Count; place++)
        {
            var detour = Detour(tour[place - 1], site, tour[place]);
            best = detour < best.Detour ? (place, detour) : best;
        }

        return best;
    }

    /// <summary>Where a site is in such a tour, and how much it adds.</summary>
    public (int Place, double Detour) PlaceOf(int site, List<int> tour)
    {
        var place = tour.IndexOf(site);
        return (place, Detour(tour[place - 1], site, tour[place + 1]));
    }

    /// <summary>The route that makes these passes, and empties the given cubes in the cheapest order.</summary>
    public Route RouteOf(int day, IReadOnlyList<int> passes, Func<CubeClock, bool> isEmptied)
    {
        var runs = passes.CountBy(station => station).ToDictionary(
            site => site.Key,
            site => new Queue<Cube[]>(Divide([.. At(site.Key).Where(isEmptied).Select(clock => clock.Cube)], site.Value)));
        return new(new(day), _sites[Depot].Id, [.. passes.SelectMany(site => runs[site].Dequeue()).Select(cube => cube.Id)]);
    }

    // A day without stops has no drive from the depot to itself.
    private double Detour(int from, int via, int to) =>
        Distance(from, via) + Distance(via, to) - (from == to ? 0 : Distance(from, to));

    /// <summary>Lines the cubes up with as many cheap steps as there can be, and cuts the line at its dearest.</summary>
    private IEnumerable<Cube[]> Divide(Cube[] cubes, int passes)
    {
        var kinds = cubes.GroupBy(cube => cube.Material).OrderByDescending(kind => kind.Count());
        var ranked = kinds.SelectMany(kind => kind.Index());
        var ordered = Service.SameSite < Service.SameMaterial ? ranked.OrderBy(cube => cube.Index) : ranked;
        Cube[] line = [.. ordered.Select(cube => cube.Item)];
        var dearest = Enumerable.Range(1, line.Length - 1)
            .OrderByDescending(at => line[at - 1].Material == line[at].Material ? Service.SameMaterial : Service.SameSite);
        int[] cuts = [0, .. dearest.Take(passes - 1).Order(), line.Length];
        return cuts.Zip(cuts.Skip(1), (start, end) => line[start..end]);
    }
}
