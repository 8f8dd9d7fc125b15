using MipToolkit.Modeling;
using static MipToolkit.Modeling.Linear;

namespace MipToolkit.Solvers.SelfTests;

/// <summary>A travelling salesman problem with lazy subtour rows.</summary>
internal sealed class RoundTrip
{
    private const double LeastUse = 0.01;

    private static readonly double[][] ThreeClosePairs =
    [
        [0, 2, 31, 44, 27, 58],
        [3, 0, 49, 23, 52, 36],
        [35, 47, 0, 1, 41, 29],
        [26, 53, 4, 0, 33, 61],
        [57, 28, 39, 46, 0, 2],
        [32, 43, 55, 24, 5, 0],
    ];

    private readonly double[][] _distances;
    private readonly int[] _cities;

    /// <summary>Six cities, which would pair off without the lazy rows.</summary>
    public RoundTrip(bool atFractionalPoints)
        : this(ThreeClosePairs, atFractionalPoints, fixedCost: 0)
    {
    }

    public RoundTrip(double[][] distances, bool atFractionalPoints, double fixedCost)
    {
        (_distances, _cities) = (distances, [.. Enumerable.Range(0, distances.Length)]);
        Arcs = Model.AddBinaries("arc", _cities.Cross(_cities).Where(arc => arc.Item1 != arc.Item2));
        Model.AddConstraints("leave", _cities, city => Sum(_cities, to => Arcs.OrZero((city, to))) == 1);
        Model.AddConstraints("enter", _cities, city => Sum(_cities, from => Arcs.OrZero((from, city))) == 1);
        Model.AddLazyConstraints("subtour", Subtours, atFractionalPoints);
        Model.Minimize(fixedCost + Sum(Arcs.Indices, arc => distances[arc.From][arc.To] * Arcs[arc]));
        Shortest = fixedCost + ShortestHome(0, _cities[1..]);
    }

    public Model Model { get; } = new("round-trip");

    public VariableSet<(int From, int To)> Arcs { get; }

    /// <summary>The optimum, by trying every order.</summary>
    public double Shortest { get; }

    public bool IsOneCycle(Point point) => !Subtours(point).Any();

    private double ShortestHome(int city, int[] unvisited) => unvisited.Length == 0
        ? _distances[city][0]
        : unvisited.Min(next => _distances[city][next] + ShortestHome(next, [.. unvisited.Except([next])]));

    private IEnumerable<LinearConstraint> Subtours(Point point) =>
        from city in _cities
        let inside = ReachedFrom(city, point)
        where inside.Count < _cities.Length
        select Sum(inside.Cross(inside), arc => Arcs.OrZero(arc)) <= inside.Count - 1;

    private List<int> ReachedFrom(int city, Point point)
    {
        List<int> reached = [city];
        for (var next = 0; next < reached.Count; next++)
        {
            var from = reached[next];
            reached.AddRange([.. _cities.Except(reached).Where(to => point[Arcs[(from, to)]] > LeastUse)]);
        }

        return reached;
    }
}
