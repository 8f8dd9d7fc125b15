using MipToolkit.Problems.Checking;
using MipToolkit.Problems.Decomposing;
using MipToolkit.Problems.Explaining;
using MipToolkit.Problems.Planning;
using MipToolkit.Routing;
using MipToolkit.Routing.Arcs;
using MipToolkit.Routing.Families;
using MipToolkit.Routing.Search;

namespace MipToolkit.Problems.Selective;

/// <summary>
/// The problem of Noreña-Zapata and others (2024): materials travel apart, and a depot's limits hold for each day and
/// material.
/// </summary>
public sealed class SelectiveInstance : PeriodicInstance, IDecomposable
{
    /// <summary>Validates the data.</summary>
    /// <exception cref="InvalidInstanceException">The data is inconsistent.</exception>
    public SelectiveInstance(
        string name,
        Workload workload,
        IEnumerable<SelectiveMaterial> materials,
        IEnumerable<Depot> depots,
        SelectiveVehicle vehicle)
        : base(name, workload)
    {
        Materials = [.. materials];
        Depots = [.. depots];
        Vehicle = vehicle;

        Require.NotEmpty(Materials, "materials");
        Require.Unique(Materials, "materials", "id", entry => entry.Material.Id);
        Require.Each(Materials, "materials", (entry, at) => Require.NotNegative(entry.DepotShare, $"{at}.depotShare"));
        workload.RequireMaterials([.. Materials.Select(entry => entry.Material)]);
        RequireDepotSites();
        Require.Each(Depots, "depots", (depot, at) => depot.Validate(at));
        Require.NotNegative(vehicle.Capacity, "vehicle.capacity");
        Require.NotNegative(vehicle.CostPerDistance, "vehicle.costPerDistance");
    }

    /// <inheritdoc/>
    public override string Problem => "selective";

    /// <summary>The materials.</summary>
    public IReadOnlyList<SelectiveMaterial> Materials { get; }

    /// <summary>The candidate depots.</summary>
    public IReadOnlyList<Depot> Depots { get; }

    /// <summary>The vehicle.</summary>
    public SelectiveVehicle Vehicle { get; }

    internal override IEnumerable<Site> DepotSites => Depots.Select(depot => depot.Site);

    internal override IEnumerable<Fleet> Fleets =>
        from depot in Depots
        from entry in Materials
        select new Fleet(depot.Site, entry.Material)
        {
            Capacity = Vehicle.Capacity ?? double.PositiveInfinity,
            CostPerDistance = Vehicle.CostPerDistance,
            MaxRoutesADay = depot.MaxVehicles ?? int.MaxValue,
        };

    /// <summary>How many depots it takes to hold each material's average day.</summary>
    internal int LeastOpenDepots => Workload.Demands
        .GroupBy(demand => Materials.Single(entry => entry.Material == demand.Material))
        .Select(demands => Depot.FewestFor(
            [.. Depots.Select(depot => depot with { Capacity = depot.Capacity * demands.Key.DepotShare })],
            demands.Sum(demand => demand.Amount) / Workload.Days.Count))
        .DefaultIfEmpty()
        .Max();

    IReadOnlyList<Material> IDecomposable.MaterialsInOrder => [.. Materials.Select(entry => entry.Material)];

    /// <inheritdoc/>
    public override CheckResult Check(Plan plan) => SelectiveChecker.Check(this, plan);

    // Materials share nothing but the depots' opening costs, and those in use are paid for.
    PeriodicInstance IDecomposable.Part(IReadOnlyCollection<Material> materials, IReadOnlyList<Route> fixedRoutes) =>
        new SelectiveInstance(
            Name,
            Workload.Of(materials),
            Materials,
            Depots.Select(depot =>
                fixedRoutes.Any(route => route.Depot == depot.Site.Id) ? depot with { Cost = 0 } : depot),
            Vehicle);

    internal override SelectiveInstance WithWorkload(Workload workload) =>
        new(Name, workload, Materials, Depots, Vehicle);

    internal override IArcModel BuildPaperModel(SubtourMethod? subtours = null) =>
        new SelectivePaperModel(this, subtours ?? SubtourMethod.Mtz);

    internal override RoutingModel BuildRoutingModel(Calendar calendar) => SelectiveModel.Build(this, calendar);

    internal override double LeastFixedCost(SolveContext context) => Depot.LeastCostOf(Depots, LeastOpenDepots);

    internal override IExplainer NewExplainer() => new SelectiveExplainer(this);

    internal override SearchRules BuildSearchRules()
    {
        var (depots, fleets) = (Depots.ToDictionary(depot => depot.Site), Fleets.ToLookup(fleet => fleet.Depot));
        var shares = Materials.ToDictionary(entry => entry.Material, entry => entry.DepotShare);
        return new(
            Workload,
            [.. Depots.Select(depot => new BaseRules(depot.Site, [.. fleets[depot.Site]], (_, _) => new(depot.Cost)))],
            (fleet, day) => new(fleet, day)
            {
                Routes = fleet.MaxRoutesADay,
                Load = depots[fleet.Depot].Capacity * shares[fleet.Material!] ?? double.PositiveInfinity,
            });
    }

    private protected override ExactMethod FastestMethod() => DepotSetSearch.Method(this)
        ?? ExactMethod.ByShape(this, Calendar.AsOnePeriod(Workload));
}
