using MipToolkit.Modeling;
using MipToolkit.Routing.Cuts;
using static MipToolkit.Modeling.Linear;

namespace MipToolkit.Problems.Cubes.Exact;

/// <summary>
/// Each day's closed walk from the depot over sites, which may pass a site several times. Links have a direction only
/// where distances do.
/// </summary>
internal sealed class WalkRows
{
    private readonly Station[] _stations;
    private readonly bool _isSymmetric;
    private readonly (Station From, Station To)[] _links;
    private readonly VariableSet<int> _route;
    private readonly VariableSet<((Station From, Station To) Link, int Day)> _drive;

    public WalkRows(Model model, Stations stations, VariableSet<int> route)
    {
        (_route, _isSymmetric) = (route, stations.IsSymmetric);
        _stations = [.. stations.All.Select(number => new Station(number, stations.NameOf(number)))];
        _links = [.. _stations.Cross(_stations).Where(i => _isSymmetric ? i.Item1.Number < i.Item2.Number : i.Item1 != i.Item2)];
        int[] most = [1, .. stations.WithCubes.Select(MostPasses)];
        (Station Site, int Day)[] stops = [.. _stations.Skip(1).Cross(route.Indices)];
        Visit = model.AddBinaries("visit", stops);
        Passes = model.AddVariables("passes", stops, VariableKind.Integral, i => (0, most[i.Site.Number]));
        _drive = model.AddVariables("drive", _links.Cross(route.Indices), VariableKind.Integral, i => (0, MostDrives(i.Item1)));
        Cost = Sum(_drive.Indices, i => stations.Distance(i.Link.From.Number, i.Link.To.Number) * _drive[i]);

        model.AddConstraints("visit-needs-route", stops, i => Visit[i] <= route[i.Day]);
        model.AddConstraints("visit-needs-pass", stops, i => Visit[i] <= Passes[i]);
        model.AddConstraints("passes-need-visit", stops, i => Passes[i] <= most[i.Site.Number] * Visit[i]);
        AddDegreeRows(model);
        model.AddLazyConstraints("subtour", point => route.Indices.SelectMany(t => Cuts(point, t)), atFractionalPoints: true);

        int MostPasses(int site) => stations.At(site).Count() is var cubes and > 1 && !stations.NeedsOnePass(site) ? cubes : 1;

        int MostDrives((Station From, Station To) link) =>
            (most[link.From.Number], most[link.To.Number]) is var (one, other) && _isSymmetric
                && (link.From.IsDepot || one + other > 2)
                ? 2 * Math.Min(one, other)
                : Math.Min(one, other);
    }

    public VariableSet<(Station Site, int Day)> Visit { get; }

    public VariableSet<(Station Site, int Day)> Passes { get; }

    public LinearExpression Cost { get; }

    /// <summary>The sites of a day's passes in order, by Hierholzer's way of following an Euler circuit.</summary>
    public List<int> WalkAt(Point solution, int day)
    {
        var left = _links
            .SelectMany(link => Enumerable.Repeat(
                (From: link.From.Number, To: link.To.Number), (int)Math.Round(solution[_drive[(link, day)]])))
            .ToList();
        var (trail, walk) = (new Stack<int>([Stations.Depot]), new List<int>());
        while (trail.TryPeek(out var at))
        {
            var next = left.FindIndex(link => link.From == at || (_isSymmetric && link.To == at));
            if (next < 0)
            {
                walk.Insert(0, trail.Pop());
                continue;
            }

            trail.Push(left[next].From == at ? left[next].To : left[next].From);
            left.RemoveAt(next);
        }

        walk.RemoveAll(station => station == Stations.Depot);
        return walk;
    }

    private void AddDegreeRows(Model model)
    {
        var leaving = _drive.Indices.ToLookup(i => (i.Link.From, i.Day), i => _drive[i]);
        var entering = _drive.Indices.ToLookup(i => (i.Link.To, i.Day), i => _drive[i]);
        var ends = _stations.Cross(_route.Indices);
        if (_isSymmetric)
        {
            model.AddConstraints("degree", ends, i => Sum(leaving[i]) + Sum(entering[i]) == 2 * PassesAt(i));
        }
        else
        {
            model.AddConstraints("leave", ends, i => Sum(leaving[i]) == PassesAt(i));
            model.AddConstraints("enter", ends, i => Sum(entering[i]) == PassesAt(i));
        }

        Variable PassesAt((Station Site, int Day) i) => i.Site.IsDepot ? _route[i.Day] : Passes[i];
    }

    /// <summary>A set of sites is entered at least once if one of them is visited.</summary>
    private IEnumerable<LinearConstraint> Cuts(Point point, int day)
    {
        var (graph, visited) = (new SupportGraph(_stations.Length), new double[_stations.Length]);
        foreach (var site in _stations.Skip(1))
        {
            (graph.Visits[site.Number], visited[site.Number]) = (point[Passes[(site, day)]], point[Visit[(site, day)]]);
        }

        foreach (var link in _links.Where(link => !link.From.IsDepot && !link.To.IsDepot))
        {
            graph.AddLink(link.From.Number, link.To.Number, point[_drive[(link, day)]]);
        }

        return from set in Subtours.In(graph, visited)
               let sites = Array.ConvertAll(set, site => _stations[site])
               let inside = Sum(sites.Cross(sites), link => _drive.OrZero((link, day)))
               select Sum(sites, site => Passes[(site, day)]) - inside >= Visit[(sites[0], day)];
    }
}
