using MipToolkit.Modeling;
using MipToolkit.Modeling.Solving;
using static MipToolkit.Modeling.Linear;

namespace MipToolkit.Solvers.SelfTests;

/// <summary>The cases about what a model tells a solver beside its rows.</summary>
internal static class GuidanceCases
{
    public static void LazyRows(CaseContext context) => SolveRoundTrip(context, new(atFractionalPoints: false));

    public static void LazyRowsAtNodes(CaseContext context) => SolveRoundTrip(context, new(atFractionalPoints: true));

    // Of nine corners in a ring, at most four are no neighbours. The relaxation takes half of each.
    public static void UserCuts(CaseContext context)
    {
        const int Corners = 9;
        var model = new Model("user-cuts");
        var take = model.AddBinaries("take", Enumerable.Range(0, Corners));
        var wasAsked = false;
        model.AddConstraints("edge", take.Indices, corner => take[corner] + take[(corner + 1) % Corners] <= 1);
        model.AddUserCuts("ring", _ =>
        {
            wasAsked = true;
            return [Sum(take) <= 4];
        });
        model.Maximize(Sum(take.Indices, corner => (1 + corner / 997.0) * take[corner]));

        // Presolving would solve this before the first node.
        var result = context.Solve(model, context.Options with { IsRelaxationTight = true });

        Expect.Optimum(4 + (2 + 4 + 6 + 8) / 997.0, result);
        Expect.That(wasAsked, "It never asked for a cut.");
    }

    public static void Start(CaseContext context)
    {
        var cover = new Cover();
        var everything = cover.Take.ToDictionary(item => item, _ => 1.0);
        double? first = null;
        var options = context.Options with { Start = everything, Progress = progress => first ??= progress.Objective };

        Expect.Optimum(cover.Cheapest, context.Solve(cover.Model, options));
        Expect.Equal("first objective", Cover.CostOfEverything, first);
    }

    public static void Priorities(CaseContext context)
    {
        var cover = new Cover();
        foreach (var item in cover.Take.Indices)
        {
            cover.Model.SetBranchingPriority([cover.Take[item]], item);
        }

        Expect.Optimum(cover.Cheapest, context.Solve(cover.Model));
    }

    // The search mends by solving again what a tree lets through, so the optimum alone would not show such a fault.
    private static void SolveRoundTrip(CaseContext context, RoundTrip trip)
    {
        var watched = new WatchedSolver(context.Solver);

        Expect.Optimum(trip.Shortest, (context with { Solver = watched }).Solve(trip.Model));
        if (watched.Abilities.HasFlag(SolverAbilities.LazyConstraintsInTree))
        {
            var solution = watched.FirstAnswer?.Solution;
            var holds = solution is null || trip.IsOneCycle(new(trip.Model, solution));
            Expect.That(holds, "Its tree kept a solution that breaks a lazy row.");
        }
    }
}
