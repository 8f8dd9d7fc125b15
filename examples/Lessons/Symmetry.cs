using MipToolkit.Modeling;
using MipToolkit.Modeling.Solving;
using static MipToolkit.Modeling.Linear;

namespace Lessons;

/// <summary>What interchangeable days do to a search tree, and rows that undo it.</summary>
internal static class Symmetry
{
    private static readonly int[] Minutes = [210, 180, 170, 150, 110, 100, 90, 40];
    private static readonly int[] Jobs = [.. Enumerable.Range(0, Minutes.Length)];
    private static readonly DayOfWeek[] Days = [DayOfWeek.Monday, DayOfWeek.Tuesday, DayOfWeek.Wednesday, DayOfWeek.Thursday];

    public static void Run(Solver solver)
    {
        foreach (var ordered in new[] { false, true })
        {
            var model = Build(ordered, []);
            var best = solver.Solve(model);
            var (nodes, weeks) = Explore([]);
            Console.WriteLine($"{(ordered ? "ordered" : "plain")}: LP bound {solver.SolveRelaxation(model).Objective:0.##}, "
                + $"optimum {best.Objective:0.##}  # {best.Nodes} nodes in {solver.Name}");
            Console.WriteLine($"  textbook tree: {nodes} nodes, of which optimal weeks: {weeks}");

            (int Nodes, int Weeks) Explore(DayOfWeek[] decided)
            {
                var bound = solver.SolveRelaxation(Build(ordered, decided)).Objective ?? double.PositiveInfinity;
                if (bound > best.Objective + 1e-3)
                {
                    return (1, 0);
                }

                if (decided.Length == Jobs.Length)
                {
                    return (1, 1);
                }

                var children = Days.Select(day => Explore([.. decided, day])).ToList();
                return (1 + children.Sum(child => child.Nodes), children.Sum(child => child.Weeks));
            }
        }
    }

    /// <summary>The model, with the days of the first jobs already decided.</summary>
    private static Model Build(bool ordered, DayOfWeek[] decided)
    {
        var model = new Model("week");
        var on = model.AddBinaries("on", Jobs.Cross(Days));
        var longest = model.AddReal("longest");
        model.Minimize(longest);
        model.AddConstraints("done", Jobs, j => Sum(Days, d => on[(j, d)]) == 1);
        model.AddConstraints("day-length", Days, d => Sum(Jobs, j => Minutes[j] * on[(j, d)]) <= longest);
        model.AddConstraints("decided", Jobs.Take(decided.Length), j => on[(j, decided[j])] == 1);

        if (ordered)
        {
            IEnumerable<(int Job, DayOfWeek Day)> later = Jobs.Cross(Days.Skip(1));
            model.AddConstraints("days-in-order", later, i => on[i] <= Sum(Jobs.Take(i.Job), j => on[(j, i.Day - 1)]));
        }

        return model;
    }
}
