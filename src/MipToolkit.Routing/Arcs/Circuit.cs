namespace MipToolkit.Routing.Arcs;

/// <summary>A closed chain of arcs.</summary>
/// <param name="Depot">Where it starts and ends, or null for a subtour, which reaches no depot.</param>
/// <param name="Customers">The customers in the order they are visited.</param>
internal sealed record Circuit(Site? Depot, IReadOnlyList<Node> Customers)
{
    public bool IsSubtour => Depot is null;

    /// <summary>Follows arcs that enter and leave each of their customers once.</summary>
    /// <exception cref="InvalidOperationException">The arcs do not close into tours.</exception>
    public static IReadOnlyList<Circuit> Follow(IReadOnlyCollection<Arc> arcs)
    {
        var next = arcs.Where(arc => !arc.From.IsDepot).ToDictionary(arc => arc.From, arc => arc.To);
        var tours = new List<Circuit>();

        // Routes go first, so that whatever is left over is a subtour.
        foreach (var (start, first) in arcs.OrderByDescending(arc => arc.From.IsDepot))
        {
            var customers = new List<Node>();
            var node = first;
            while (next.Remove(node, out var successor))
            {
                customers.Add(node);
                node = successor;
            }

            if (start.IsDepot || customers.Count > 0)
            {
                tours.Add(node == (start.IsDepot ? start : first)
                    ? new(start.IsDepot ? start.Site : null, customers)
                    : throw new InvalidOperationException($"The arcs from {start} end at {node} without closing."));
            }
        }

        return tours;
    }

    /// <exception cref="InvalidOperationException">This is a subtour.</exception>
    public Route ToRoute(Day day) => new(
        day,
        Depot?.Id ?? throw new InvalidOperationException($"The tour {string.Join('>', Customers)} reaches no depot."),
        [.. Customers.Select(customer => customer.Stop ?? customer.Site.Id)]);
}
