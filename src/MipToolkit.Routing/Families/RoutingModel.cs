using MipToolkit.Modeling;
using static MipToolkit.Modeling.Linear;

namespace MipToolkit.Routing.Families;

/// <summary>
/// A problem's own variables and rows over the totals of its route families. It becomes a complete model once the
/// families are realised as edges or columns. Building it again with the same calendar gives the same variables.
/// </summary>
internal sealed class RoutingModel
{
    private readonly ILookup<Site, RouteFamily> _familiesByDepot;
    private readonly List<RouteFamily> _families = [];
    private readonly HashSet<Demand> _optionalDemands = [];

    /// <summary>Declares a family for each fleet and period.</summary>
    /// <exception cref="ModelTooLargeException">Even the totals would not fit in memory.</exception>
    public RoutingModel(string name, Calendar calendar, IEnumerable<Fleet> fleets)
    {
        Model = new(name);
        Calendar = calendar;
        var demandsByMaterial = Workload.Demands.GroupBy(demand => demand.Material);
        Graphs = [.. demandsByMaterial.Select(demands => new DemandGraph(Workload.Network, demands))];
        var fleetsByMaterial = fleets.Where(fleet => fleet.MaxRoutesADay > 0).ToLookup(fleet => fleet.Material);
        var totals = Graphs.Sum(graph =>
            (double)graph.Size * PeriodsOf(graph).Count() * fleetsByMaterial[MaterialOf(graph)].Count());
        if (!ModelTooLargeException.Fits(totals, 0))
        {
            throw new ModelTooLargeException("routing", $"{totals:N0} variables before its first route or edge");
        }

        foreach (var (graph, period) in Graphs.SelectMany(PeriodsOf, (graph, period) => (graph, period)))
        {
            Stop[] stops = [.. graph.StopsIn(period)];
            foreach (var fleet in fleetsByMaterial[MaterialOf(graph)])
            {
                var inReach = Array.FindAll(
                    stops, stop => fleet.Holds(stop.Load) && !(fleet.SkipsOwnSite && stop.Demand.Site == fleet.Depot));
                _families.Add(new(Model, _families.Count, fleet, period, graph, inReach));
            }
        }

        _familiesByDepot = _families.ToLookup(family => family.Fleet.Depot);
    }

    public Model Model { get; }

    public Calendar Calendar { get; }

    public Workload Workload => Calendar.Workload;

    public IReadOnlyList<DemandGraph> Graphs { get; }

    public IReadOnlyList<RouteFamily> Families => _families;

    /// <summary>
    /// The variable that chooses each schedule, for the demands that have a choice in this calendar. Schedules that it
    /// does not tell apart share one.
    /// </summary>
    public IReadOnlyDictionary<(Demand Demand, Schedule Schedule), Variable> Follows { get; private set; } =
        new Dictionary<(Demand, Schedule), Variable>();

    /// <summary>Daily limits that the rows imply. A longer period's rows see only their sum, but its cuts see each day.</summary>
    public List<DailyBudget> Budgets { get; } = [];

    /// <summary>Rows that gain little and slow a master down, since without them each material is a problem of its own.</summary>
    public ConstraintFamily? TiesBetweenMaterials { get; set; }

    public LinearExpression TravelCost => Sum(Families, family => family.TravelCost);

    /// <summary>Completes a solution's routes to a plan. By default it lists the depots that have routes.</summary>
    public Func<Point, IReadOnlyList<Route>, Plan> ReadPlan { get; set; } = (_, routes) => Plan.OpeningDepotsOf(routes);

    /// <summary>Whether every solution has a whole-numbered objective.</summary>
    public bool HasWholeCosts
    {
        get
        {
            var fixedCosts = Model.Objective - TravelCost;
            return double.IsInteger(fixedCosts.Constant)
                && fixedCosts.Terms.All(term =>
                    term.Variable.Kind != VariableKind.Continuous && double.IsInteger(term.Coefficient))
                && Families.All(family => family.HasWholeCosts);
        }
    }

    /// <summary>The objective with every variable at its cheaper end: a bound that costs nothing to find.</summary>
    public double LeastFixedCost => Model.Objective.Constant + Model.Objective.Terms.Sum(term =>
        term.Coefficient * (term.Coefficient > 0 ? term.Variable.LowerBound : term.Variable.UpperBound));

    public IEnumerable<RouteFamily> FamiliesAt(Site depot) => _familiesByDepot[depot];

    public IEnumerable<Period> PeriodsOf(DemandGraph graph) => Calendar.PeriodsOf(MaterialOf(graph));

    /// <summary>How often a depot's routes visit a demand over the whole horizon.</summary>
    public LinearExpression Visits(Site depot, Demand demand) =>
        Sum(FamiliesAt(depot), family => family.VisitsTo(demand));

    /// <summary>A guess at how much a demand's schedule shapes a plan: most if it is frequent, heavy and remote.</summary>
    public double WeightOf(Demand demand) =>
        demand.ScheduleSet.Schedules[0].Days.Count
        * demand.Amount
        * _familiesByDepot.Select(depot => Workload.Network.Distance(depot.Key, demand.Site)).DefaultIfEmpty().Min();

    /// <summary>Whether a solution may leave the demand without visits.</summary>
    public bool IsOptional(Demand demand) => _optionalDemands.Contains(demand);

    /// <summary>Makes each demand follow one of its schedules.</summary>
    /// <param name="isServed">
    /// One for a demand that is visited and zero for one that is not. By default all are.
    /// </param>
    public void FollowSchedules(Func<Demand, LinearExpression>? isServed = null)
    {
        isServed ??= _ => 1;
        _optionalDemands.UnionWith(Workload.Demands.Where(demand => !isServed(demand).Equals(1)));
        Follows = ScheduleRows.Add(this, isServed);
    }

    private static Material? MaterialOf(DemandGraph graph) => graph.Demands[0].Material;
}
