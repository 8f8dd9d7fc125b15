using MipToolkit.Modeling;
using MipToolkit.Routing.Families;
using static MipToolkit.Modeling.Linear;

namespace MipToolkit.Problems.Cubes.Exact;

/// <summary>
/// Rows on the days of routes and treatments that some optimal plan keeps, but a linear relaxation would not.
/// </summary>
internal static class WindowRows
{
    // Longer windows add many dense rows that say little more than their parts do.
    private const int LongestInnerWindow = 30;

    public static void Add(
        Model model, Container[] containers, VariableSet<int> route, VariableSet<(Container Container, int Day)> treat)
    {
        int[] days = [.. route.Indices];

        // A treatment can always wait for the next route.
        model.AddConstraints("treated-before-route", treat.Indices, i => treat[i] <= route[i.Day]);
        model.AddConstraints("routes-in-window", Windows(days, FewestRoutes), w =>
            Sum(days[(w.First - 1)..w.Final], t => route[t]) >= w.Count);
        var windows = from c in containers from w in Windows(days, c.FewestTreatments) select (Of: c, w.First, w.Final, w.Count);
        model.AddConstraints("treatments-in-window", windows, w =>
            Sum(days[w.First..w.Final], t => treat[(w.Of, t)]) >= w.Count);

        var routes = model.AddInteger("routes", upper: days.Length);
        var treatments = model.AddIntegers("treatments", containers, upper: days.Length);
        model.AddConstraint("count-routes", routes == Sum(route));
        model.AddConstraints("count-treatments", containers, c => treatments[c] == Sum(days, t => treat.OrZero((c, t))));
        model.SetBranchingPriority([routes, .. treatments], BranchingOrder.Totals);
        model.SetBranchingPriority(route.Concat(treat), BranchingOrder.Fleets);

        int FewestRoutes(int first, int final) => containers.Select(c => c.FewestRoutes(first, final)).Append(0).Max();
    }

    /// <summary>Each shortest window of days that needs its count.</summary>
    private static IEnumerable<(int First, int Final, int Count)> Windows(int[] days, Func<int, int, int> needed) =>
        from first in days
        from final in days.Skip(first - 1).Take(first == 1 ? days.Length : LongestInnerWindow)
        let count = needed(first, final)
        where count > 0 && (first == final || (count > needed(first + 1, final) && count > needed(first, final - 1)))
        select (first, final, count);
}
