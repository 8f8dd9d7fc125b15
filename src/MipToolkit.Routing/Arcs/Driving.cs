using MipToolkit.Modeling;
using static MipToolkit.Modeling.Linear;

namespace MipToolkit.Routing.Arcs;

/// <summary>
/// Whether each arc is driven in each shift, by whichever vehicle. A shift stops at a customer once at most.
/// </summary>
internal sealed class Driving(IEnumerable<(Arc Arc, Shift Shift, Variable Variable)> arcs)
{
    private readonly ILookup<(Arc Arc, Shift Shift), Variable> _variables =
        arcs.ToLookup(entry => (entry.Arc, entry.Shift), entry => entry.Variable);

    public IEnumerable<(Arc Arc, Shift Shift)> Indices => _variables.Select(group => group.Key);

    /// <summary>Each customer with each shift that could visit it.</summary>
    public IEnumerable<(Node Node, Shift Shift)> Stops =>
        Indices.Where(index => !index.Arc.To.IsDepot).Select(index => (index.Arc.To, index.Shift)).Distinct();

    public LinearExpression this[Arc arc, Shift shift] => Sum(_variables[(arc, shift)]);

    /// <summary>The customers of each loop that a whole-numbered point drives without reaching a depot.</summary>
    public IEnumerable<(IReadOnlyList<Node> Customers, Shift Shift)> SubtoursAt(Point point) =>
        from driven in _variables
        where driven.Any(variable => point[variable] > 0.5)
        group driven.Key.Arc by driven.Key.Shift into shift
        from circuit in Circuit.Follow([.. shift])
        where circuit.IsSubtour
        select (circuit.Customers, shift.Key);
}
