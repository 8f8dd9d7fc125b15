using MipToolkit.Modeling;
using MipToolkit.Modeling.Solving;
using MipToolkit.Routing;
using static Lessons.Map;
using static MipToolkit.Modeling.Linear;

namespace Lessons;

/// <summary>Two models with the same solutions and very different relaxations.</summary>
internal static class FacilityLocation
{
    public static void Run(Solver solver)
    {
        foreach (var formulation in new[] { "weak", "strong", "weak with cuts" })
        {
            const double Rent = 40;
            var model = new Model(formulation);
            IEnumerable<(Site Depot, Site Town)> pairs = Towns.Cross(Towns);
            var open = model.AddBinaries("open", Towns);
            var serve = model.AddReals("serve", pairs);
            model.Minimize((Rent * Sum(open)) + Sum(pairs, p => Distance(p.Depot, p.Town) * serve[p]));
            model.AddConstraints("served", Towns, t => Sum(Towns, d => serve[(d, t)]) == 1);

            if (formulation == "strong")
            {
                model.AddConstraints("each-if-open", pairs, p => serve[p] <= open[p.Depot]);
            }
            else
            {
                model.AddConstraints("any-if-open", Towns, d => Sum(Towns, t => serve[(d, t)]) <= Towns.Count * open[d]);
            }

            if (formulation == "weak with cuts")
            {
                model.AddUserCuts("each-if-open", point =>
                    from p in pairs
                    where point[serve[p]] > point[open[p.Depot]] + 1e-6
                    select serve[p] <= open[p.Depot]);
            }

            var relaxed = solver.SolveRelaxation(model, separate: true);
            var best = solver.Solve(model);

            var partlyOpen = Towns.Where(d => relaxed.Solution![open[d]] > 1e-6);
            Console.WriteLine($"{formulation}: {model.ConstraintCount} rows  # {relaxed.Cuts} cuts");
            Console.WriteLine($"  LP bound {relaxed.Objective:0.##} opens "
                + string.Join(", ", partlyOpen.Select(d => $"{relaxed.Solution![open[d]]:0.##} {d}")));
            Console.WriteLine($"  optimum {best.Objective:0.##} opens {string.Join(", ", best.Solution!.Chosen(open))}"
                + $"  # {best.Nodes} nodes");
        }
    }
}
