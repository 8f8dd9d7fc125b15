using System.Collections.Immutable;
using MipToolkit.Routing.Families;
using MipToolkit.Routing.Pricing.Branching;
using MipToolkit.Routing.Pricing.MasterProblem;

namespace MipToolkit.Routing.Pricing.Days;

/// <summary>
/// Rules out schedules that a renaming of days makes needless. If a symmetry leaves a node as it is and turns one schedule of
/// a demand into another, then each plan of the node with the first has a counterpart of the same cost with the second.
/// </summary>
/// <param name="layout">The node's model.</param>
/// <param name="symmetries">Renamings that turn every plan into a plan of the same cost.</param>
internal sealed class SymmetryBreaking(MasterLayout layout, IReadOnlyList<DayPermutation> symmetries)
{
    private readonly ModelPermutation[] _permutations =
        [.. symmetries.Select(days => ModelPermutation.Of(layout, days)).OfType<ModelPermutation>()];

    /// <summary>A node's decisions, and more of them as long as it has symmetries.</summary>
    public ImmutableStack<Decision> Extend(ImmutableStack<Decision> decisions, IReadOnlySet<ArcRow> branches)
    {
        var permutations = _permutations.ToList();
        if (permutations.Count == 0 || Domains.Under(layout.Matrix, decisions) is not { } domains)
        {
            return decisions;
        }

        foreach (var choices in ChoicesByWeight())
        {
            permutations.RemoveAll(permutation => !permutation.Keeps(domains, branches));
            foreach (var needless in Needless([.. choices.Where(domains.Allow)], permutations))
            {
                domains.Upper[needless] = 0;
                decisions = decisions.Push(new(needless, 0, 0));
            }
        }

        return decisions;
    }

    // Of the choices that the permutations turn into each other, all but the first.
    private static HashSet<int> Needless(List<int> choices, List<ModelPermutation> permutations)
    {
        var needless = new HashSet<int>();
        foreach (var kept in choices.Where(choice => !needless.Contains(choice)))
        {
            for (var reached = new Queue<int>([kept]); reached.TryDequeue(out var choice);)
            {
                var images = permutations.Select(permutation => permutation[choice]);
                images.Where(image => image != kept && needless.Add(image)).ToList().ForEach(reached.Enqueue);
            }
        }

        return needless;
    }

    // The symmetry is spent on the schedules that matter most. The order must be the same at every node: a pool may stand in
    // for the counterpart with a plan of another node, which must not rule that plan out in turn.
    private IEnumerable<IEnumerable<int>> ChoicesByWeight() =>
        from choice in layout.Routing.Follows
        group choice.Value.Index by choice.Key.Demand into choices
        orderby choices.Key.ScheduleSet.Schedules[0].Days.Count descending, layout.Routing.WeightOf(choices.Key) descending
        select choices.Distinct();
}
