using MipToolkit.Modeling.Solving;
using MipToolkit.Solvers;

namespace Lessons;

internal static class Program
{
    public static IReadOnlyDictionary<string, Action<Solver>> Lessons { get; } = new Dictionary<string, Action<Solver>>
    {
        ["first-model"] = FirstModel.Run,
        ["facility-location"] = FacilityLocation.Run,
        ["subtours"] = Subtours.Run,
        ["symmetry"] = Symmetry.Run,
        ["judging-a-heuristic"] = JudgingAHeuristic.Run,
        ["own-rule"] = OwnRule.Run,
    };

    private static int Main(string[] args)
    {
        if (args.Length is not (1 or 2)
            || !Lessons.TryGetValue(args[0], out var lesson)
            || SolverCatalog.Find(args.ElementAtOrDefault(1) ?? "scip") is not { } solver)
        {
            Console.Error.WriteLine($"Name a lesson: {string.Join(", ", Lessons.Keys)}.");
            Console.Error.WriteLine($"A solver may follow: {string.Join(", ", SolverCatalog.All.Select(s => s.Name))}.");
            return 2;
        }

        try
        {
            lesson(solver);
            return 0;
        }
        catch (SolverException error)
        {
            Console.Error.WriteLine(error.Message);
            return 4;
        }
    }
}
