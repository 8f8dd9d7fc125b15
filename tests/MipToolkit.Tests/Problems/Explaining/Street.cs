using MipToolkit.Problems;
using MipToolkit.Problems.Collaborative;
using MipToolkit.Problems.MultiProduct;
using MipToolkit.Problems.Planning;
using MipToolkit.Problems.Prodhon;
using MipToolkit.Routing;
using MipToolkit.Solvers;
using MipToolkit.Tests.Problems.Planning;

namespace MipToolkit.Tests.Problems.Explaining;

/// <summary>Two days on a street, with the depot D at 0 and the sites A1 to A6 at 10, 20 and so on.</summary>
internal static class Street
{
    public static readonly Site[] Sites =
        [.. Enumerable.Range(0, 7).Select(at => new Site(at == 0 ? "D" : $"A{at}") { Planar = (10 * at, 0) })];

    public static readonly Site D = Sites[0];
    public static readonly Material Glass = new("glass");
    public static readonly Material Paper = new("paper");
    public static readonly ScheduleSet First = new("first", [new([1])]);
    public static readonly ScheduleSet Either = new("either", [new([1]), new([2])]);
    public static readonly ScheduleSet Both = new("both", [new([1, 2])]);
    public static readonly ScheduleSet Uneven = new("uneven", [new([1]), new([1, 2], [3, 1])]);

    public static PlanningOptions Options { get; } = Patient.Options with { TimeForCause = Patient.Options.TimeLimit };

    public static Demand At(int site, double amount, ScheduleSet days, Material? material = null, double time = 0) =>
        new(Sites[site], amount, days) { Material = material, ServiceTime = time };

    public static Workload With(params IEnumerable<Demand> demands) =>
        new(2, new(Sites, new(Metric.Euclidean)), demands);

    public static ProdhonInstance AsProdhon(Workload workload, ProdhonVehicle vehicle, params Depot[] depots) =>
        new("street", workload, depots is [] ? [new(D)] : depots, vehicle);

    public static MultiProductInstance AsMultiProduct(Workload workload, params MultiProductVehicle[] vehicles) =>
        new("street", workload, [Glass, Paper], [D], vehicles, new() { TimePerDistance = 2, UnloadTime = 5 });

    public static CollaborativeInstance AsCollaborative(
        Workload workload, double? size, double? vehicle, params CollaborativeDepot[] depots) =>
        new("street", workload, depots, [new("shed") { Capacity = size }], [new("van") { Capacity = vehicle }]);

    public static PlanningResult Solve(Instance instance, PlanningOptions? options = null) =>
        Planner.Solve(instance, SolverCatalog.All[0], options ?? Options, TestContext.Current.CancellationToken);

    public static void AssertCause(Instance instance, params string[] sentences)
    {
        var result = Solve(instance);
        Assert.Equal(PlanStatus.Infeasible, result.Status);
        Assert.Equal(string.Join('\n', sentences), string.Join('\n', result.Notes));
    }
}
