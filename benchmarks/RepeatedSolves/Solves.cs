using MipToolkit.Modeling;
using MipToolkit.Modeling.Solving;
using MipToolkit.Problems.Planning;
using MipToolkit.Problems.Prodhon;
using MipToolkit.Solvers;
using static MipToolkit.Modeling.Linear;

namespace RepeatedSolves;

/// <summary>Small solves, which end as they are told. Each returns its status.</summary>
internal static class Solves
{
    private const int Items = 10;
    private const int MostItems = 3;

    /// <summary>A knapsack, with a lazy row against each choice of too many items.</summary>
    public static string OfModel(Solver solver, int seed, Ending ending)
    {
        var random = new Random(seed);
        var model = new Model("knapsack");
        var take = model.AddBinaries("take", Enumerable.Range(0, Items));
        model.AddConstraints(
            "room", Enumerable.Range(0, 2), _ => Sum(take.Indices, item => random.Next(10, 40) * take[item]) <= 110);
        model.Maximize(Sum(take.Indices, item => random.Next(10, 99) * take[item]));
        model.AddLazyConstraints("few", point => ending == Ending.ExceptionInSeparator ? throw new TimeoutException()
            : take.Sum(variable => point[variable]) > MostItems + 0.5 ? [Sum(take) <= MostItems]
            : []);
        using var stop = new CancellationTokenSource();
        var options = new SolveOptions { Threads = 2, Progress = _ => End(ending, stop) };
        return solver.Solve(model, options, stop.Token).Status.ToString();
    }

    /// <summary>With this many depots, the planner prices routes.</summary>
    public static string OfPlanner(int seed, Ending ending)
    {
        var instance = ProdhonGenerator.Generate(customers: 2, depots: 6, seed: seed);
        using var stop = new CancellationTokenSource();
        var options = new PlanningOptions
        {
            Threads = 2,
            Progress = progress => End(progress.Objective is null ? Ending.Proof : ending, stop),
        };
        var result = Planner.Solve(instance, new ScipSolver(), options, stop.Token);
        return $"{result.Status} by {result.Method.Formulation}";
    }

    private static void End(Ending ending, CancellationTokenSource stop)
    {
        if (ending == Ending.Cancellation)
        {
            stop.Cancel();
        }
        else if (ending != Ending.Proof)
        {
            throw new TimeoutException();
        }
    }
}
