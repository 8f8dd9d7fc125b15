using MipToolkit.Modeling.Solving;
using MipToolkit.Problems.Decomposing;
using MipToolkit.Problems.MultiProduct;
using MipToolkit.Problems.Planning;
using MipToolkit.Routing;
using static Lessons.Map;

namespace Lessons;

/// <summary>Four plans for one day of collection, and what lower bounds prove about them.</summary>
internal static class JudgingAHeuristic
{
    private static readonly ScheduleSet Today = new("today", [new([1])]);

    public static void Run(Solver solver)
    {
        Material paper = new("paper"), glass = new("glass");
        Site[] depots = [Town("Ash"), Town("Fir")];
        Demand[] demands =
        [
            .. Bins(paper, "Birch", "Cedar", "Hazel", "Larch", "Pine"),
            .. Bins(glass, "Birch", "Elm", "Hazel", "Pine"),
        ];
        var trucks = depots.Select(depot => new MultiProductVehicle($"{depot} truck", depot) { MaxTrips = 2 });
        var instance = new MultiProductInstance("bins", new(days: 1, Roads, demands), [paper, glass], depots, trucks);

        var relaxed = solver.SolveRelaxation(new PaperModel(instance, SubtourMethod.Flow).Model).Objective;
        var proved = Planner.Solve(instance, solver).Bound;
        Console.WriteLine($"LP bound: {relaxed:0.##}");
        Console.WriteLine($"bound of the exact method: {proved:0.##}");

        Judge("nearest first", NearestFirst(instance));
        Judge("ALNS", Planner.Search(instance, new() { Iterations = 200 }).Plan!);

        foreach (var order in new[] { "paper/glass", "glass/paper" })
        {
            var result = Planner.Solve(instance, solver, new() { Decomposition = Decomposition.Parse(order) });
            Judge(order, result.Plan!);
            foreach (var step in result.Steps)
            {
                Console.WriteLine($"  step {step.Materials[0]}: {step.Status}, {step.Cost} so far");
            }
        }

        void Judge(string name, Plan plan)
        {
            var check = instance.Check(plan);
            var cost = check.Objective;
            Console.WriteLine(check.IsFeasible
                ? $"{name}: cost {cost}, gaps {1 - (relaxed / cost):0.0%} and {1 - (proved / cost):0.0%}"
                : $"{name}: {check.Violations[0]}");
        }
    }

    /// <summary>Each town goes to its nearest depot, and each trip to the nearest town that it has yet to visit.</summary>
    private static Plan NearestFirst(MultiProductInstance instance)
    {
        var routes = new List<Route>();
        foreach (var trip in instance.Workload.Demands.GroupBy(
            bin => (bin.Material, Truck: instance.Vehicles.MinBy(truck => Distance(truck.Depot, bin.Site))!)))
        {
            var (material, truck) = trip.Key;
            List<Site> path = [truck.Depot];
            while (trip.Select(bin => bin.Site).Except(path).MinBy(town => Distance(path[^1], town)) is { } next)
            {
                path.Add(next);
            }

            string[] stops = [.. path.Skip(1).Select(town => town.Id)];
            routes.Add(new(new Day(1), truck.Depot.Id, stops) { Material = material!.Id, Vehicle = truck.Id });
        }

        return new(routes);
    }

    private static IEnumerable<Demand> Bins(Material material, params string[] towns) =>
        towns.Select(town => new Demand(Town(town), amount: 1, Today) { Material = material });
}
