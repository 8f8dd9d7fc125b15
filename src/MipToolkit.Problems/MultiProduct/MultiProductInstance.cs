using MipToolkit.Problems.Checking;
using MipToolkit.Problems.Decomposing;
using MipToolkit.Problems.Explaining;
using MipToolkit.Problems.Planning;
using MipToolkit.Routing;
using MipToolkit.Routing.Arcs;
using MipToolkit.Routing.Families;
using MipToolkit.Routing.Search;

namespace MipToolkit.Problems.MultiProduct;

/// <summary>
/// The problem of Ramos, Gomes and Barbosa-Póvoa (2010): materials travel apart, but share the depots' service areas
/// and the vehicles' time.
/// </summary>
public sealed class MultiProductInstance : PeriodicInstance, IDecomposable
{
    /// <summary>Validates the data.</summary>
    /// <exception cref="InvalidInstanceException">The data is inconsistent.</exception>
    public MultiProductInstance(
        string name,
        Workload workload,
        IEnumerable<Material> materials,
        IEnumerable<Site> depots,
        IEnumerable<MultiProductVehicle> vehicles,
        TripTimes? times = null)
        : base(name, workload)
    {
        Materials = [.. materials];
        Depots = [.. depots];
        Vehicles = [.. vehicles];
        Times = times ?? new();

        Require.NotEmpty(Materials, "materials");
        Require.Unique(Materials, "materials", "id", material => material.Id);
        workload.RequireMaterials(Materials);
        RequireDepotSites();
        Require.NotEmpty(Vehicles, "vehicles");
        Require.Unique(Vehicles, "vehicles", "id", vehicle => vehicle.Id);
        Require.Each(Vehicles, "vehicles", ValidateVehicle);
        Require.NotNegative(Times.TimePerDistance, "timePerDistance");
        Require.NotNegative(Times.UnloadTime, "unloadTime");
        Commitments = new(this, []);
    }

    /// <inheritdoc/>
    public override string Problem => "multiproduct";

    /// <summary>The materials.</summary>
    public IReadOnlyList<Material> Materials { get; }

    /// <summary>The sites of the depots, which cost nothing.</summary>
    public IReadOnlyList<Site> Depots { get; }

    /// <summary>The vehicles.</summary>
    public IReadOnlyList<MultiProductVehicle> Vehicles { get; }

    /// <summary>How long trips last.</summary>
    public TripTimes Times { get; }

    /// <summary>In a step of a decomposition, what the earlier steps have fixed. Models must keep to it.</summary>
    internal Commitments Commitments { get; private init; }

    internal override IEnumerable<Site> DepotSites => Depots;

    internal override IEnumerable<Fleet> Fleets =>
        from vehicle in Vehicles
        from material in Materials
        let longestTrip = new[] { vehicle.MaxTripDuration, vehicle.MaxDayDuration }.Min() ?? double.PositiveInfinity
        select new Fleet(vehicle.Depot, material, vehicle.Id)
        {
            Capacity = vehicle.Capacity.GetValueOrDefault(material, double.PositiveInfinity),
            CostPerDistance = 1,
            MaxDuration = longestTrip - Times.UnloadTime,
            UnloadTime = Times.UnloadTime,
            TimePerDistance = Times.TimePerDistance,
            MaxRoutesADay = vehicle.MaxTrips ?? int.MaxValue,
        };

    IReadOnlyList<Material> IDecomposable.MaterialsInOrder => Materials;

    /// <inheritdoc/>
    public override CheckResult Check(Plan plan) => MultiProductChecker.Check(this, plan);

    PeriodicInstance IDecomposable.Part(IReadOnlyCollection<Material> materials, IReadOnlyList<Route> fixedRoutes) =>
        new MultiProductInstance(Name, Workload.Of(materials), Materials, Depots, Vehicles, Times)
        {
            Commitments = new(this, fixedRoutes),
        };

    internal override MultiProductInstance WithWorkload(Workload workload) =>
        new(Name, workload, Materials, Depots, Vehicles, Times);

    internal override IArcModel BuildPaperModel(SubtourMethod? subtours = null) =>
        new MultiProductPaperModel(this, subtours ?? SubtourMethod.Mtz);

    internal override RoutingModel BuildRoutingModel(Calendar calendar) => MultiProductModel.Build(this, calendar);

    internal override double LeastFixedCost(SolveContext context) => 0;

    internal override IExplainer NewExplainer() => new MultiProductExplainer(this);

    internal override SearchRules BuildSearchRules()
    {
        var vehicles = Vehicles.ToDictionary(vehicle => vehicle.Id);
        var bases = Fleets.GroupBy(
            fleet => fleet.Depot, (depot, fleets) => new BaseRules(depot, [.. fleets], (_, _) => default));
        return new(
            Workload,
            [.. bases],
            (fleet, day) => new(vehicles[fleet.Vehicle!], day)
            {
                Routes = Commitments.TripsLeft(vehicles[fleet.Vehicle!], day) ?? int.MaxValue,
                Time = Commitments.TimeLeft(vehicles[fleet.Vehicle!], day) ?? double.PositiveInfinity,
                TimePerRoute = Times.UnloadTime,
            })
        {
            KeepsDepot = true,
            FixedDepotOf = Commitments.DepotOf,
        };
    }

    private protected override ExactMethod FastestMethod() => ExactMethod.ByShape(this, Calendar.AsOnePeriod(Workload));

    private void ValidateVehicle(MultiProductVehicle vehicle, string place)
    {
        Require.That(Depots.Contains(vehicle.Depot), $"{place}.depot", $"\"{vehicle.Depot}\" is not one of the depots");
        Require.NotNegative(vehicle.MaxTrips, $"{place}.maxTrips");
        Require.NotNegative(vehicle.MaxDayDuration, $"{place}.maxDayDuration");
        Require.NotNegative(vehicle.MaxTripDuration, $"{place}.maxTripDuration");
        foreach (var (material, capacity) in vehicle.Capacity)
        {
            var at = $"{place}.capacity.{material}";
            Require.That(Materials.Contains(material), at, $"\"{material}\" is not one of the materials");
            Require.NotNegative(capacity, at);
        }
    }
}
