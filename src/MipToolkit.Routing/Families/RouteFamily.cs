using System.Runtime.CompilerServices;
using MipToolkit.Modeling;
using static MipToolkit.Modeling.Linear;

namespace MipToolkit.Routing.Families;

/// <summary>
/// The routes that one fleet drives in one period. A problem writes its rows over the family's totals, and the routing
/// layer ties those totals to edges or to route columns.
/// </summary>
internal sealed class RouteFamily
{
    private const double ShortestPlainRange = 0.1;
    private const double LongestPlainRange = 1e5;
    private const double LeastPlainTimePerDistance = 1e-3;

    // Far beyond all distances. A larger unit could overflow.
    private const double LargestLengthUnit = 1e40;

    private readonly ILookup<Demand, Stop> _stopsByDemand;
    private readonly double[] _fromDepot;
    private readonly double[] _toDepot;

    public RouteFamily(Model model, int index, Fleet fleet, Period period, DemandGraph graph, Stop[] stops)
    {
        (Index, Fleet, Period, Graph, Stops) = (index, fleet, period, graph, stops);
        _stopsByDemand = stops.ToLookup(stop => stop.Demand);
        _fromDepot = [.. graph.Demands.Select(demand => graph.Network.Distance(fleet.Depot, demand.Site))];
        _toDepot = [.. graph.Demands.Select(demand => graph.Network.Distance(demand.Site, fleet.Depot))];

        var mostVisits = _stopsByDemand.Sum(demand => MostVisitsTo(demand.Key));
        var mostRoutes = Math.Min((double)fleet.MaxRoutesADay * period.Length, mostVisits);
        Visits = model.AddVariables(
            $"visits({this})", stops, VariableKind.Integral, stop => (0, MostVisitsTo(stop.Demand)));
        VisitIndices = [.. Visits.Select(visits => visits.Index)];
        Count = model.AddInteger($"routes({this})", 0, mostRoutes);
        Length = model.AddReal($"length({this})");
        LengthUnit = LengthUnitOf(fleet);
    }

    /// <summary>The family's position in its <see cref="RoutingModel"/>.</summary>
    public int Index { get; }

    public Fleet Fleet { get; }

    public Period Period { get; }

    public DemandGraph Graph { get; }

    /// <summary>The stops within reach, each of which fits the vehicle.</summary>
    public Stop[] Stops { get; }

    public IEnumerable<Demand> Demands => _stopsByDemand.Select(demand => demand.Key);

    /// <summary>How often each stop is made.</summary>
    public VariableSet<Stop> Visits { get; }

    /// <summary>The numbers of those variables, by the position of each stop.</summary>
    public int[] VisitIndices { get; }

    /// <summary>The number of routes.</summary>
    public Variable Count { get; }

    /// <summary>
    /// The distance driven, in <see cref="LengthUnit"/>. It serves the travel cost and limits on durations alone, and
    /// no row may favour a longer route over a shorter one with the same stops.
    /// </summary>
    public Variable Length { get; }

    /// <summary>
    /// 1 with ordinary numbers. Otherwise the distance that takes one unit of time in the duration rows.
    /// </summary>
    public double LengthUnit { get; }

    /// <summary>A limit on <see cref="Load"/> that some row of the model implies. It serves cuts.</summary>
    public double MostLoad { get; set; } = double.PositiveInfinity;

    public LinearExpression TravelCost => Fleet.CostPerDistance * LengthUnit * Length;

    public LinearExpression Load => Sum(Stops, stop => stop.Load * Visits[stop]);

    /// <summary>Driving time plus service times.</summary>
    public LinearExpression Duration =>
        (Fleet.TimePerDistance * LengthUnit * Length)
        + Sum(Stops, stop => stop.Demand.ServiceTime * Visits[stop]);

    /// <summary>The most that a route could carry if the vehicle had no limit.</summary>
    public double HeaviestLoad => _stopsByDemand.Sum(stops => stops.Max(stop => stop.Load));

    public double LongestArc => _fromDepot.Concat(_toDepot).Append(Graph.LongestDistance).Max();

    /// <summary>Whether every arc costs a whole number.</summary>
    public bool HasWholeCosts =>
        double.IsInteger(Fleet.CostPerDistance)
        && Graph.HasWholeDistances
        && _fromDepot.Concat(_toDepot).All(double.IsInteger);

    /// <summary>Whether every route is as long backwards.</summary>
    public bool IsSymmetric => Graph.IsSymmetric && _fromDepot.AsSpan().SequenceEqual(_toDepot);

    public IEnumerable<Stop> StopsOf(Demand demand) => _stopsByDemand[demand];

    public LinearExpression VisitsTo(Demand demand) => Sum(StopsOf(demand), stop => Visits[stop]);

    /// <summary>The distance between two nodes of the graph, either of which may be the depot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Distance(int from, int to) =>
        from == Graph.Size ? _fromDepot[to]
        : to == Graph.Size ? _toDepot[from]
        : Graph.Distances[(from * Graph.Size) + to];

    public Tour TourAlong(Stop[] stops)
    {
        var (length, at) = (0.0, Graph.Size);
        foreach (var stop in stops)
        {
            (length, at) = (length + Distance(at, stop.Node), stop.Node);
        }

        return new(Fleet, stops, length + Distance(at, Graph.Size));
    }

    public bool CanDrive(Tour tour) => tour.Fleet == Fleet && tour.Stops.All(Visits.Contains);

    public override string ToString() => $"{Fleet},{Period}";

    public int MostVisitsTo(Demand demand) =>
        Period.Length == 1 ? 1 : demand.ScheduleSet.Schedules.Max(schedule => schedule.Days.Count(Period.Contains));

    private static double LengthUnitOf(Fleet fleet)
    {
        if (!fleet.HasRange)
        {
            return 1;
        }

        var timeUnit = new DurationLimit(fleet.LongestDuration).Unit;
        var isPlain = timeUnit == 1
            && fleet.TimePerDistance >= LeastPlainTimePerDistance
            && fleet.Range is >= ShortestPlainRange and <= LongestPlainRange;
        return isPlain ? 1 : Math.Min(timeUnit / fleet.TimePerDistance, LargestLengthUnit);
    }
}
