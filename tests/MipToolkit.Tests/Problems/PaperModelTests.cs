using MipToolkit.Modeling.Solving;
using MipToolkit.Problems;
using MipToolkit.Problems.Collaborative;
using MipToolkit.Problems.MultiProduct;
using MipToolkit.Problems.Prodhon;
using MipToolkit.Problems.Selective;
using MipToolkit.Routing;
using MipToolkit.Solvers;

namespace MipToolkit.Tests.Problems;

/// <summary>Cases small enough to solve by hand, on which the rows as printed would go wrong.</summary>
public sealed partial class PaperModelTests
{
    private static readonly Material Glass = new("glass");
    private static readonly Site D = new("D"), A = new("A"), B = new("B"), C = new("C");

    // D, A, B and C lie one step apart on a line.
    private static readonly double[][] Line = [[0, 1, 2, 3], [1, 0, 1, 2], [2, 1, 0, 1], [3, 2, 1, 0]];

    [Fact]
    public void EveryEquationOfTheSelectivePaperIsPresent() => Assert.Equal(
        Enumerable.Range(2, 16).Select(number => $"{number}"), Equations(Selective(Line, [Due(A, 1, 1)])));

    [Fact]
    public void EveryEquationOfTheCollaborativePaperIsPresent() => Assert.Equal(
        "bcdefghijkl".Select(letter => $"1{letter}"), Equations(Collaborative(Line, [Due(A, 1, 1)])));

    [Fact]
    public void ATooLargeInstanceIsRefused()
    {
        Site[] sites = [.. Enumerable.Range(0, 2000).Select(x => new Site($"{x}") { Planar = (x, 0) })];
        var network = new Network(sites, new(Metric.Euclidean));
        ScheduleSet once = new("once", [new([1])]);
        Instance[] instances =
        [
            new SelectiveInstance(
                "large", new(1, network, sites.Select(site => new Demand(site, 1, once) { Material = Glass })),
                [new(Glass)], [new(sites[0])], new()),
            new CollaborativeInstance(
                "large", new(1, network, sites.Select(site => new Demand(site, 1, once))),
                [new(sites[0])], [new("size")], [new("type")]),
            new ProdhonInstance(
                "large", new(1, network, sites.Select(site => new Demand(site, 1, once))), [new(sites[0])], new()),
            MultiProductGenerator.Generate(MultiProductDesign.RealCase),
        ];

        Assert.All(instances, instance => Assert.Throws<ModelTooLargeException>(() => instance.BuildPaperModel()));
    }

    [Fact]
    public void NothingToCollectCostsNothing()
    {
        AssertOptimum(0, Selective(Line, [], [new(D) { Cost = 5 }]));
        AssertOptimum(0, Collaborative(Line, [], levels: [new(0, 5)]));
        AssertOptimum(0, ProdhonWith(Line, [], new() { Cost = 5, Count = 0 }, [new(D) { Cost = 5 }]));
        AssertOptimum(0, MultiProductWith(Line, [], [new("van", D)]));
    }

    [Fact]
    public void SelectiveLoadsAreContinuous() =>
        AssertOptimum(4, Selective(Line, [Due(A, 2.5, 1), Due(B, 3.5, 1)], capacity: 6));

    [Fact]
    public void SelectiveLoadsHaveADayIndex()
    {
        // The one vehicle drives A before B, then B before C, then C before A.
        double[][] ring = [[0, 1, 1, 1], [1, 0, 1, 9], [1, 9, 0, 1], [1, 1, 9, 0]];

        AssertOptimum(3 + 3 + 3, Selective(
            ring, [Due(A, 2, 1, 3), Due(B, 2, 1, 2), Due(C, 2, 2, 3)], [new(D) { MaxVehicles = 1 }]));
    }

    [Fact]
    public void SelectiveDepotCapacityHoldsForAllCustomersTogether() => AssertOptimum(10 + 10 + 2 + 2, Selective(
        Line, [Due(A, 3, 1), Due(B, 3, 1)], [new(D) { Cost = 10, Capacity = 5 }, new(C) { Cost = 10, Capacity = 5 }]));

    [Fact]
    public void SelectiveMaterialsOfOneSiteMayBeCollectedOnTheSameDay()
    {
        var (due, paper) = (Due(A, 1, 1), new Material("paper"));
        Demand[] demands =
            [new(A, 1, due.ScheduleSet) { Material = Glass }, new(A, 1, due.ScheduleSet) { Material = paper }];

        AssertOptimum(2 + 2, new SelectiveInstance(
            "test", WorkloadOf(Line, demands), [new(Glass), new(paper)], [new(D)], new() { CostPerDistance = 1 }));
    }

    [Fact]
    public void SelectiveDepotsMakeMoreVisitsThanThereAreCustomers() =>
        AssertOptimum(2 + 2 + 2, Selective(Line, [Due(A, 3, 1, 2, 3)]));

    [Fact]
    public void SelectiveFleetsOfDepotsAddUp() => AssertOptimum(2 + 2, Selective(
        Line, [Due(A, 1, 1), Due(B, 1, 1)], [new(D) { MaxVehicles = 1 }, new(C) { MaxVehicles = 1 }], capacity: 1));

    [Theory]
    [InlineData(0)]
    [InlineData(1e-8)]
    public void SelectiveVisitsThatCollectNothingFormNoSubtour(double amount) =>
        AssertOptimum(6, Selective(Line, [Due(B, amount, 1), Due(C, amount, 1)], capacity: 10));

    [Fact]
    public void SelectiveRoutesReturnToTheirOwnDepot() => AssertOptimum(1 + 9, Selective(
        [[0, 1, 9, 9], [9, 0, 9, 1], [9, 9, 0, 9], [9, 9, 9, 0]], [Due(A, 1, 1)], [new(D), new(C)]));

    [Fact]
    public void ASelectiveDepotsOwnSiteIsVisitedLikeAnyOther() =>
        AssertOptimum(4 + 4, Selective([[4, 1, 2, 3], .. Line[1..]], [Due(D, 1, 1)]));

    [Fact]
    public void SelectiveLoadsFollowTheChosenSchedule()
    {
        // One visit would bring 6 to a depot that takes 4. The other schedule brings 2 and 4.
        Demand demand = new(A, 6, new("choice", [new([1]), new([1, 2], [1, 2])]));

        AssertOptimum(2 + 2, Selective(Line, [demand], [new(D) { Capacity = 4 }]));
        AssertOptimum(2 + 2, Selective(Line, [demand], capacity: 4));
    }

    [Theory]
    [InlineData(49, 6)]
    [InlineData(50, 6)]
    [InlineData(51, 13.5)]
    [InlineData(600, -21)]
    public void ACollaborativeDepotPaysTheLevelThatItsVolumeLiesIn(double amount, double cost) => AssertOptimum(
        cost, Collaborative(Line, [Due(D, amount, 1)], levels: [new(0, 6), new(50, 13.5), new(600, -21)]));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void CollaborativeRoutesDoNotPassThroughASiteWithoutAVisit(bool siteIsCandidate)
    {
        // On day 2, reaching B by way of A would save 7. A cannot hold its own amount, so it stays closed.
        double[][] detour = [[0, 1, 9, 9], [1, 0, 1, 9], [1, 9, 0, 9], [9, 9, 9, 0]];
        DepotSize large = new("large"), tiny = new("tiny") { Capacity = 0 };
        CollaborativeDepot[] depots = siteIsCandidate ? [new(D), new(A) { Sizes = [tiny] }] : [new(D)];

        AssertOptimum(2 + 10, new CollaborativeInstance(
            "test", WorkloadOf(detour, [Due(A, 1, 1), Due(B, 1, 2)]), depots, [large, tiny], [Van(null)]));
    }

    [Fact]
    public void CollaborativeSubtoursAreCutOff() => AssertOptimum(6, Collaborative(Line, [Due(B, 1, 1), Due(C, 1, 1)]));

    [Theory]
    [InlineData(false, 1 + 9 + 1)]
    [InlineData(true, 2 + 2)]
    public void ACollaborativeDepotDrivesTwoLoopsOnlyWithMultipleTrips(bool multipleTrips, double cost) =>
        AssertOptimum(cost, Collaborative(
            [[0, 1, 1, 1], [1, 0, 9, 9], [1, 9, 0, 9], [1, 9, 9, 0]],
            [Due(A, 1, 1), Due(B, 1, 1)],
            new() { MultipleTrips = multipleTrips }));

    [Fact]
    public void EachOfMultipleTripsFitsTheVehicle() => AssertOptimum(2 + 6, Collaborative(
        Line, [Due(A, 1, 1), Due(B, 1, 1), Due(C, 1, 1)], new() { MultipleTrips = true }, [Van(2)]));

    [Theory]
    [InlineData(true, 4 + 2 + 2)]
    [InlineData(false, 2 + 2 + 2)]
    public void ASiteSplitsItsVolumeOnlyWithoutSameDepot(bool sameDepot, double cost)
    {
        // D has room for 1. That is C, which lies nearer to B, or one of the two visits to A.
        Demand[] demands = [Due(A, 2, 1, 2), Due(C, 1, 3)];
        DepotSize one = new("one") { Capacity = 1 }, two = new("two") { Capacity = 2 };

        AssertOptimum(cost, new CollaborativeInstance(
            "test", WorkloadOf([[0, 1, 2, 2], [1, 0, 1, 2], [2, 1, 0, 1], [2, 2, 1, 0]], demands),
            [new(D) { Sizes = [one] }, new(B) { Sizes = [two] }], [one, two], [Van(null)],
            rules: new() { SameDepot = sameDepot }));
    }

    [Theory]
    [InlineData(true, 30 + 2 + 4)]
    [InlineData(false, 10 + 1 + 1 + 2 + 4)]
    public void EachDayPaysItsOwnTypeOnlyWithoutSameVehicle(bool sameVehicle, double cost) =>
        AssertOptimum(cost, Collaborative(
            Line,
            [Due(A, 5, 1), Due(B, 1, 2)],
            new() { SameVehicle = sameVehicle },
            [Van(5) with { Id = "lorry", Cost = 30 }, Van(1) with { Cost = 3 }]));

    private static Demand Due(Site site, double amount, params int[] days) =>
        new(site, amount, new(site.Id, [new(days)]));

    private static VehicleType Van(double? capacity) => new("van") { Capacity = capacity, CostPerDistance = 1 };

    private static Workload WorkloadOf(double[][] distances, IEnumerable<Demand> demands) =>
        new(3, new([D, A, B, C], new(Metric.Matrix) { Values = distances }), demands);

    private static SelectiveInstance Selective(
        double[][] distances, Demand[] demands, Depot[]? depots = null, double? capacity = null) => new(
        "test",
        WorkloadOf(
            distances, demands.Select(due => new Demand(due.Site, due.Amount, due.ScheduleSet) { Material = Glass })),
        [new(Glass)],
        depots ?? [new(D)],
        new() { Capacity = capacity, CostPerDistance = 1 });

    private static CollaborativeInstance Collaborative(
        double[][] distances,
        Demand[] demands,
        CollaborativeRules? rules = null,
        VehicleType[]? types = null,
        CostLevel[]? levels = null) =>
        new("test", WorkloadOf(distances, demands), [new(D)], [new("size")], types ?? [Van(null)], levels, rules);

    private static IEnumerable<string> Equations(Instance instance)
    {
        var model = instance.BuildPaperModel().Model;
        return model.ConstraintFamilies.Select(family => family.Equation)
            .Concat(model.SeparatedFamilies.Select(family => family.Equation))
            .OfType<string>();
    }

    private static void AssertOptimum(double expected, Instance instance)
    {
        var paper = instance.BuildPaperModel();
        var result = new ScipSolver().Solve(paper.Model, cancellationToken: TestContext.Current.CancellationToken);
        Assert.Equal(SolveStatus.Optimal, result.Status);

        var verdict = instance.Check(paper.ReadPlan(result.Solution!));
        Assert.Empty(verdict.Violations);
        Assert.Equal(expected, result.Objective!.Value, 6);
        Assert.Equal(expected, verdict.Objective, 6);
    }
}
