using MipToolkit.Problems.Checking;
using MipToolkit.Problems.Explaining;
using MipToolkit.Problems.Planning;
using MipToolkit.Routing;
using MipToolkit.Routing.Arcs;
using MipToolkit.Routing.Bounds;
using MipToolkit.Routing.Cuts;
using MipToolkit.Routing.Families;
using MipToolkit.Routing.Search;

namespace MipToolkit.Problems.Prodhon;

/// <summary>
/// The periodic location-routing problem of Prodhon (2011). With one day, one depot or free depots it is the
/// capacitated location-routing problem, the periodic or multi-depot vehicle routing problem, or the plain one.
/// </summary>
public sealed class ProdhonInstance : PeriodicInstance
{
    private const int MostDepotsToEnumerate = 5;
    private const int MostDemandsForDailyEdges = 50;

    private double? _peakLoad;

    /// <summary>Validates the data.</summary>
    /// <exception cref="InvalidInstanceException">The data is inconsistent.</exception>
    public ProdhonInstance(
        string name, Workload workload, IEnumerable<Depot> depots, ProdhonVehicle vehicle, ProdhonRules? rules = null)
        : base(name, workload)
    {
        Depots = [.. depots];
        Vehicle = vehicle;
        Rules = rules ?? new();

        workload.RequireMaterials([]);
        RequireDepotSites();
        Require.Each(Depots, "depots", (depot, at) => depot.Validate(at));
        Require.NotNegative(vehicle.Capacity, "vehicle.capacity");
        Require.NotNegative(vehicle.Cost, "vehicle.cost");
        Require.NotNegative(vehicle.Count, "vehicle.count");
        Require.NotNegative(vehicle.MaxDuration, "vehicle.maxDuration");
        Require.NotNegative(vehicle.CostPerDistance, "vehicle.costPerDistance");
    }

    /// <inheritdoc/>
    public override string Problem => "prodhon";

    /// <summary>The candidate depots.</summary>
    public IReadOnlyList<Depot> Depots { get; }

    /// <summary>The vehicle.</summary>
    public ProdhonVehicle Vehicle { get; }

    /// <summary>Whether a site keeps its depot.</summary>
    public ProdhonRules Rules { get; }

    /// <summary>Whether the routing model leaves out plans with a single depot.</summary>
    internal bool NeedsSeveralDepots { get; private init; }

    /// <summary>Fewer depots cannot hold the busiest day.</summary>
    internal int LeastOpenDepots => Workload.Demands.Count == 0 ? 0 : Depot.FewestFor(Depots, PeakLoad);

    /// <summary>Fewer vehicles cannot carry the busiest day.</summary>
    internal double LeastVehicles =>
        CapacityCut.RoutesFor(PeakLoad, (Vehicle.Capacity ?? double.PositiveInfinity) + Fleet.Tolerance);

    internal override IEnumerable<Site> DepotSites => Depots.Select(depot => depot.Site);

    internal override IEnumerable<Fleet> Fleets => Depots.Select(depot => new Fleet(depot.Site)
    {
        Capacity = Vehicle.Capacity ?? double.PositiveInfinity,
        CostPerDistance = Vehicle.CostPerDistance,
        MaxDuration = Vehicle.MaxDuration ?? double.PositiveInfinity,
        MaxRoutesADay = Math.Min(depot.MaxVehicles ?? int.MaxValue, Vehicle.Count ?? int.MaxValue),
    });

    private double PeakLoad => _peakLoad ??= BusiestDay.LeastLoadOf(Workload.Demands);

    // Long routes over single days go to edges, whose model is quick only while it is small.
    private Calendar FirstCalendar => Workload.Demands.Count <= MostDemandsForDailyEdges && RouteLengths.AreLong(this)
        ? Calendar.Daily(Workload)
        : Calendar.AsOnePeriod(Workload);

    /// <inheritdoc/>
    public override CheckResult Check(Plan plan) => ProdhonChecker.Check(this, plan);

    internal override ProdhonInstance WithWorkload(Workload workload) =>
        new(Name, workload, Depots, Vehicle, Rules);

    internal ProdhonInstance WithRules(ProdhonRules rules) => new(Name, Workload, Depots, Vehicle, rules);

    internal override IArcModel BuildPaperModel(SubtourMethod? subtours = null) =>
        new ProdhonPaperModel(this, subtours ?? SubtourMethod.Lazy);

    internal override RoutingModel BuildRoutingModel(Calendar calendar) => ProdhonModel.Build(this, calendar);

    internal override double LeastFixedCost(SolveContext context)
    {
        var depots = LeastOpenDepots;
        return Depot.LeastCostOf(Depots, depots) + (Vehicle.Cost * Math.Max(depots, LeastVehicles));
    }

    internal override IExplainer NewExplainer() => new ProdhonExplainer(this);

    internal override SearchRules BuildSearchRules()
    {
        var depots = Depots.ToDictionary(depot => depot.Site);
        var bases = Depots.Zip(Fleets, (depot, fleet) =>
            new BaseRules(depot.Site, [fleet], (_, vehicles) => new(depot.Cost + (vehicles * Vehicle.Cost))));
        return new(Workload, [.. bases], (fleet, day) => new(fleet, day)
        {
            Routes = fleet.MaxRoutesADay,
            Load = depots[fleet.Depot].Capacity ?? double.PositiveInfinity,
        })
        {
            KeepsDepot = Rules.SameDepot,
            MostVehicles = Vehicle.Count ?? int.MaxValue,
        };
    }

    private protected override ExactMethod FastestMethod() =>
        Depots.Count <= MostDepotsToEnumerate && ScheduleEnumeration.Suits(Workload)
            ? ExactMethod.InOneStep("schedules", EnumerateThenPrice)
            : ExactMethod.ByShape(this, FirstCalendar);

    // Once the best plan with one depot is known, only plans with several are left, which mostly cost far more.
    private void EnumerateThenPrice(SolveContext context)
    {
        if (!ScheduleEnumeration.TryOfferBestWithOneDepot(this, context))
        {
            ExactMethod.ByShape(this, FirstCalendar).Run(context);
            return;
        }

        context.Ledger.RestrictToUnexamined();
        if (Depots.Count == 1)
        {
            context.Ledger.RaiseBound(double.PositiveInfinity);
            return;
        }

        var rest = new ProdhonInstance(Name, Workload, Depots, Vehicle, Rules) { NeedsSeveralDepots = true };
        ExactMethod.ByShape(rest, FirstCalendar).Run(context);
    }
}
