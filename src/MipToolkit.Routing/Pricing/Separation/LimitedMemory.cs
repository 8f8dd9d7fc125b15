using MipToolkit.Routing.Pricing.MasterProblem;

namespace MipToolkit.Routing.Pricing.Separation;

/// <summary>Finds a small memory with which a rank-1 cut is as violated as with a full one.</summary>
internal static class LimitedMemory
{
    /// <param name="multipliers">The cut.</param>
    /// <param name="support">The routes that must keep their coefficients.</param>
    /// <param name="kind">What the memory is made of.</param>
    public static CutMemory For(Multipliers multipliers, RouteSupport support, MemoryKind kind)
    {
        var members = multipliers.Nodes.Members.ToArray();
        var stretches = members.SelectMany(node => support.RoutesThrough[node])
            .Distinct()
            .SelectMany(route => StretchesOf(support.Routes[route], multipliers));
        var amongMembers = members.SelectMany(one => members.Where(other => one < other), (one, other) => (one, other));
        return kind switch
        {
            MemoryKind.Nodes => CutMemory.OfNodes(stretches.SelectMany(nodes => nodes).Concat(members)),
            MemoryKind.Edges => CutMemory.OfEdges(stretches.SelectMany(nodes => nodes.Zip(nodes.Skip(1))).Concat(amongMembers)),
            _ => CutMemory.Full,
        };
    }

    // The parts of a route along which it must remember. Each gap between two members is forgotten if the coefficient
    // stays the same without it, the longest gap first.
    private static IEnumerable<int[]> StretchesOf(int[] route, Multipliers multipliers)
    {
        int[] visits = [.. Enumerable.Range(0, route.Length).Where(position => multipliers.Nodes.Contains(route[position]))];
        if (visits.Length < 2)
        {
            return [];
        }

        var isForgotten = new bool[visits.Length];
        var gaps = Enumerable.Range(1, visits.Length - 1);
        var full = Coefficient();
        foreach (var gap in gaps.OrderByDescending(gap => visits[gap] - visits[gap - 1]))
        {
            isForgotten[gap] = true;
            isForgotten[gap] = Coefficient() == full;
        }

        return gaps.Where(gap => !isForgotten[gap]).Select(gap => route[visits[gap - 1]..(visits[gap] + 1)]);

        int Coefficient()
        {
            var (wholes, gathered) = (0, 0);
            for (var visit = 0; visit < visits.Length; visit++)
            {
                gathered = (isForgotten[visit] ? 0 : gathered) + multipliers.NumeratorOf(route[visits[visit]]);
                (wholes, gathered) = (wholes + (gathered / multipliers.Denominator), gathered % multipliers.Denominator);
            }

            return wholes;
        }
    }
}
