using MipToolkit.Files;
using MipToolkit.Modeling;
using MipToolkit.Modeling.Solving;
using MipToolkit.Problems.Planning;
using MipToolkit.Solvers;
using static MipToolkit.Modeling.Linear;

// Two groups of towns on a line. A loop within each group makes 8 in all, but one tour drives the line twice: 24.
int[] towns = [0, 1, 2, 10, 11, 12];
(int From, int To)[] legs = [.. towns.Cross(towns).Where(leg => leg.Item1 != leg.Item2)];

foreach (var solver in new Solver[] { new ScipSolver(), new HighsSolver(), new CpSatSolver(), new CbcSolver() })
{
    var model = new Model("tour");
    var drive = model.AddBinaries("drive", legs);
    model.Minimize(Sum(legs, leg => Math.Abs(leg.From - leg.To) * drive[leg]));
    model.AddConstraints("leave", towns, town => Sum(legs.Where(leg => leg.From == town), leg => drive[leg]) == 1);
    model.AddConstraints("enter", towns, town => Sum(legs.Where(leg => leg.To == town), leg => drive[leg]) == 1);
    model.AddLazyConstraints("connected", point =>
    {
        var next = point.Chosen(drive).ToLookup(leg => leg.From, leg => leg.To);
        var loop = new HashSet<int>();
        var town = towns[0];
        while (loop.Add(town))
        {
            town = next[town].FirstOrDefault(town);
        }

        var exits = legs.Where(leg => loop.Contains(leg.From) && !loop.Contains(leg.To));
        return loop.Count == towns.Length ? [] : [Sum(exits, leg => drive[leg]) >= 1];
    });

    var tour = solver.Solve(model);
    Expect($"The tour by {solver.Name}", tour.Status == SolveStatus.Optimal, tour.Objective, 24);
}

var plan = Planner.Solve(InstanceFile.Read(args[0]), new ScipSolver());
Expect("The example's plan", plan.Status == PlanStatus.Optimal, plan.Objective, 35);

static void Expect(string subject, bool isProved, double? cost, double optimum)
{
    var isRight = isProved && cost is { } found && Math.Abs(found - optimum) < 1e-6;
    Console.WriteLine($"{subject} costs {cost}: {(isRight ? "right" : $"expected a proof of {optimum}")}");
    Environment.ExitCode |= isRight ? 0 : 1;
}
