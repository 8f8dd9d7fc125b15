using MipToolkit.Problems.Checking;
using MipToolkit.Problems.Collaborative.Clusters;
using MipToolkit.Problems.Collaborative.Mixes;
using MipToolkit.Problems.Explaining;
using MipToolkit.Problems.Planning;
using MipToolkit.Routing;
using MipToolkit.Routing.Arcs;
using MipToolkit.Routing.Families;
using MipToolkit.Routing.Search;

namespace MipToolkit.Problems.Collaborative;

/// <summary>
/// The problem of Hemmelmayr, Smilowitz and de la Torre (2017): agencies pool their cardboard, and some of them become
/// depots.
/// </summary>
public sealed class CollaborativeInstance : PeriodicInstance
{
    /// <summary>Validates the data.</summary>
    /// <exception cref="InvalidInstanceException">The data is inconsistent.</exception>
    public CollaborativeInstance(
        string name,
        Workload workload,
        IEnumerable<CollaborativeDepot> depots,
        IEnumerable<DepotSize> depotSizes,
        IEnumerable<VehicleType> vehicleTypes,
        IEnumerable<CostLevel>? levels = null,
        CollaborativeRules? rules = null)
        : base(name, workload)
    {
        Depots = [.. depots];
        DepotSizes = [.. depotSizes];
        VehicleTypes = [.. vehicleTypes];
        Levels = [.. levels ?? [new CostLevel(0, 0)]];
        Rules = rules ?? new();

        workload.RequireMaterials([]);
        ValidateSizes();
        ValidateVehicleTypes();
        CostLevel.Validate(Levels, "levels");
        RequireDepotSites();
        Require.Each(Depots, "depots", (depot, at) =>
        {
            RequireSubset(depot.Sizes, DepotSizes, $"{at}.sizes", "depot sizes");
            RequireSubset(depot.VehicleTypes, VehicleTypes, $"{at}.vehicleTypes", "vehicle types");
        });
    }

    /// <inheritdoc/>
    public override string Problem => "collaborative";

    /// <summary>The sites that may become depots.</summary>
    public IReadOnlyList<CollaborativeDepot> Depots { get; }

    /// <summary>The sizes in which depots open.</summary>
    public IReadOnlyList<DepotSize> DepotSizes { get; }

    /// <summary>The vehicle types.</summary>
    public IReadOnlyList<VehicleType> VehicleTypes { get; }

    /// <summary>The price steps, ascending from 0, for sizes that have none of their own.</summary>
    public IReadOnlyList<CostLevel> Levels { get; }

    /// <summary>Which operating rules are relaxed.</summary>
    public CollaborativeRules Rules { get; }

    internal override IEnumerable<Site> DepotSites => Depots.Select(depot => depot.Site);

    internal override IEnumerable<Fleet> Fleets =>
        from depot in Depots
        from type in VehicleTypesAt(depot)
        select new Fleet(depot.Site, Vehicle: type.Id)
        {
            Capacity = type.Capacity ?? double.PositiveInfinity,
            CostPerDistance = type.CostPerDistance,
            MaxRoutesADay = Rules.MultipleTrips ? int.MaxValue : 1,
            SkipsOwnSite = true,
        };

    /// <summary>The sizes that a depot may take.</summary>
    public IReadOnlyList<DepotSize> SizesAt(CollaborativeDepot depot) => depot.Sizes ?? DepotSizes;

    /// <summary>The vehicle types that a depot may use.</summary>
    public IReadOnlyList<VehicleType> VehicleTypesAt(CollaborativeDepot depot) => depot.VehicleTypes ?? VehicleTypes;

    /// <summary>The price steps of a depot of this size.</summary>
    public IReadOnlyList<CostLevel> LevelsOf(DepotSize size) => size.Levels ?? Levels;

    /// <inheritdoc/>
    public override CheckResult Check(Plan plan) => CollaborativeChecker.Check(this, plan);

    internal override CollaborativeInstance WithWorkload(Workload workload) =>
        new(Name, workload, Depots, DepotSizes, VehicleTypes, Levels, Rules);

    internal CollaborativeInstance WithRules(CollaborativeRules rules) =>
        new(Name, Workload, Depots, DepotSizes, VehicleTypes, Levels, rules);

    internal override IArcModel BuildPaperModel(SubtourMethod? subtours = null) =>
        new CollaborativePaperModel(this, subtours ?? SubtourMethod.Lazy);

    internal override RoutingModel BuildRoutingModel(Calendar calendar) =>
        new CollaborativeModel(this, calendar).Routing;

    internal override double LeastFixedCost(SolveContext context) => DepotCountBound.Of(this, context);

    internal override IExplainer NewExplainer() => new CollaborativeExplainer(this);

    internal override SearchRules BuildSearchRules() => CollaborativeSearchRules.For(this);

    private protected override ExactMethod FastestMethod() => ClusterSearch.CanSolve(this)
        ? ExactMethod.InOneStep("clusters", context => new ClusterSearch(this, context).Run())
        : MixBound.Before(ExactMethod.ByShape(this, Calendar.Daily(Workload)), this);

    private static void RequireSubset<T>(IReadOnlyList<T>? chosen, IReadOnlyList<T> all, string place, string kind)
    {
        if (chosen is not null)
        {
            var seen = new HashSet<T>();
            Require.NotEmpty(chosen, place);
            Require.Each(chosen, place, (item, at) =>
            {
                Require.That(all.Contains(item), at, $"\"{item}\" is not one of the {kind}");
                Require.That(seen.Add(item), at, $"\"{item}\" is listed twice");
            });
        }
    }

    private void ValidateSizes()
    {
        Require.NotEmpty(DepotSizes, "depotSizes");
        Require.Unique(DepotSizes, "depotSizes", "id", size => size.Id);
        Require.Each(DepotSizes, "depotSizes", (size, at) =>
        {
            Require.NotNegative(size.Capacity, $"{at}.capacity");
            Require.NotNegative(size.Cost, $"{at}.cost");
            if (size.Levels is not null)
            {
                CostLevel.Validate(size.Levels, $"{at}.levels");
            }
        });
    }

    private void ValidateVehicleTypes()
    {
        Require.NotEmpty(VehicleTypes, "vehicleTypes");
        Require.Unique(VehicleTypes, "vehicleTypes", "id", type => type.Id);
        Require.Each(VehicleTypes, "vehicleTypes", (type, at) =>
        {
            Require.NotNegative(type.Capacity, $"{at}.capacity");
            Require.NotNegative(type.Cost, $"{at}.cost");
            Require.NotNegative(type.CostPerDistance, $"{at}.costPerDistance");
        });
    }
}
