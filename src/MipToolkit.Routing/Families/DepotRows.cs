using MipToolkit.Modeling;
using static MipToolkit.Modeling.Linear;

namespace MipToolkit.Routing.Families;

/// <summary>Rows that tie visits to depots, which several problems have in common.</summary>
internal static class DepotRows
{
    /// <summary>Adds a variable for whether each depot is open.</summary>
    /// <param name="routing">The model.</param>
    /// <param name="depots">The candidate depots.</param>
    /// <param name="isSurelyOpen">Whether a depot must be open, or loses nothing by it.</param>
    public static VariableSet<Site> AddOpening(
        this RoutingModel routing, IEnumerable<Site> depots, Func<Site, bool> isSurelyOpen)
    {
        var open = routing.Model.AddVariables(
            "open", depots, VariableKind.Binary, depot => (isSurelyOpen(depot) ? 1 : 0, 1));
        routing.Model.SetBranchingPriority(open, BranchingOrder.Depots);
        routing.AddTotal("open-depots", open);
        return open;
    }

    /// <summary>
    /// Names a sum of whole-numbered decisions, to be branched on first. Fixed costs are alike from one depot to the
    /// next, so settling how many are paid moves the bound far more than settling where.
    /// </summary>
    public static Variable AddTotal(this RoutingModel routing, string name, IReadOnlyCollection<Variable> parts)
    {
        var total = routing.Model.AddInteger(name, 0, parts.Sum(part => part.UpperBound));
        routing.Model.AddConstraint(name, total == Sum(parts));
        routing.Model.SetBranchingPriority([total], BranchingOrder.Totals);
        return total;
    }

    /// <summary>Lets only open depots send routes out, and no more a day than their fleets allow.</summary>
    public static void LimitDailyRoutes(this RoutingModel routing, VariableSet<Site> open) =>
        routing.Model.AddConstraints(
            "routes-a-day",
            routing.Families,
            family => family.Count <= family.Count.UpperBound * open[family.Fleet.Depot]);

    /// <summary>Limits what each family brings to its depot in a day. A limit of null is none.</summary>
    public static void LimitDailyLoads(
        this RoutingModel routing, VariableSet<Site> open, Func<RouteFamily, double?> limit)
    {
        var limited = routing.Families.Where(family => limit(family) < family.HeaviestLoad).ToList();
        foreach (var family in limited)
        {
            var budget = new DailyBudget([family], family.Period.Length, limit(family)!.Value + Fleet.Tolerance, IsOfTime: false);
            family.MostLoad = budget.Days * budget.Limit;
            routing.Budgets.Add(budget);
        }

        routing.Model.AddConstraints(
            "depot-capacity", limited, family => family.Load <= family.MostLoad * open[family.Fleet.Depot]);
    }

    /// <summary>Lets any open depot make any visit.</summary>
    public static void ServeFromOpenDepots(this RoutingModel routing, VariableSet<Site> open) =>
        routing.Model.AddConstraints(
            "visited-from-open-depot",
            open.Indices.Where(depot => open[depot].LowerBound == 0).Cross(routing.Workload.Demands),
            row => routing.Visits(row.Item1, row.Item2) <= VisitCounts(row.Item2).Max() * open[row.Item1]);

    /// <summary>Makes all visits to a site, for all materials, come from the one depot that it belongs to.</summary>
    /// <param name="routing">The model.</param>
    /// <param name="depots">The candidate depots.</param>
    /// <param name="isOpen">Whether a depot is open.</param>
    /// <param name="isServed">Whether a site is visited at all. By default all are.</param>
    public static VariableSet<(Site Site, Site Depot)> ServeFromOneDepot(
        this RoutingModel routing,
        IReadOnlyList<Site> depots,
        Func<Site, LinearExpression> isOpen,
        Func<Site, LinearExpression>? isServed = null)
    {
        var (model, demands) = (routing.Model, routing.Workload.Demands);
        Site[] sites = [.. demands.Select(demand => demand.Site).Distinct()];
        var belongs = model.AddBinaries<(Site Site, Site Depot)>("belongs", sites.Cross(depots));
        model.SetBranchingPriority(belongs, BranchingOrder.Assignments);

        // Of a site's demands with a fixed number of visits, the first is tied to the depot, and all to each other.
        var alike = demands.Where(HasFixedVisitCount).ToLookup(demand => demand.Site);

        model.AddConstraints("one-depot", sites, site =>
            Sum(depots, depot => belongs[(site, depot)]) == (isServed?.Invoke(site) ?? 1));
        model.AddConstraints(
            "belongs-to-open-depot",
            belongs.Indices.Where(pair => !isOpen(pair.Depot).Equals(1)),
            pair => belongs[pair] <= isOpen(pair.Depot));
        model.AddConstraints<(Demand Demand, Site Depot)>(
            "visited-from-own-depot",
            demands.Except(alike.SelectMany(ofSite => ofSite.Skip(1))).Cross(depots),
            row =>
            {
                var visits = routing.Visits(row.Depot, row.Demand);
                var excess = visits - (VisitCounts(row.Demand).Max() * belongs[(row.Demand.Site, row.Depot)]);
                return excess.Between(HasFixedVisitCount(row.Demand) ? 0 : double.NegativeInfinity, 0);
            });
        model.AddConstraints<(Demand Demand, Site Depot)>(
            "whole-amount-to-own-depot",
            demands.Where(demand => demand.Amount > 0 && !HasEqualVisits(demand)).Cross(depots),
            row => Sum(routing.FamiliesAt(row.Depot), family => ShareCarried(family, row.Demand))
                == belongs[(row.Demand.Site, row.Depot)]);
        routing.TieMaterials(alike, depots);
        return belongs;
    }

    // Two inequalities serve a master better than an equation: their duals have a sign, and they leave while they are idle.
    private static void TieMaterials(this RoutingModel routing, ILookup<Site, Demand> demands, IReadOnlyList<Site> depots)
    {
        var rows =
            from ofSite in demands
            from one in ofSite
            from other in ofSite
            where one != other
            from depot in depots
            select (One: one, Other: other, Depot: depot);
        routing.TiesBetweenMaterials = routing.Model.AddConstraints(
            "materials-share-depot", rows, row => ShareOfVisits(row.Depot, row.One) <= ShareOfVisits(row.Depot, row.Other));

        LinearExpression ShareOfVisits(Site depot, Demand demand) => routing.Visits(depot, demand) / VisitCounts(demand).Max();
    }

    private static LinearExpression ShareCarried(RouteFamily family, Demand demand) =>
        Sum(family.StopsOf(demand), stop => stop.Load / demand.Amount * family.Visits[stop]);

    private static IEnumerable<int> VisitCounts(Demand demand) =>
        demand.ScheduleSet.Schedules.Select(schedule => schedule.Days.Count);

    private static bool HasFixedVisitCount(Demand demand) => VisitCounts(demand).Distinct().Count() == 1;

    private static bool HasEqualVisits(Demand demand) =>
        demand.ScheduleSet.Schedules
            .SelectMany(schedule => schedule.Split(1))
            .DistinctBy(visit => visit.Load)
            .Count() == 1;
}
