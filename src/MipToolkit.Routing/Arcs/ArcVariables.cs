using MipToolkit.Modeling;
using static MipToolkit.Modeling.Linear;

namespace MipToolkit.Routing.Arcs;

/// <summary>
/// Whether each trip drives each of its arcs, and the sums of these that routing rows are made of. A sum counts zero
/// for a node that the trip does not have.
/// </summary>
/// <typeparam name="TTrip">The index besides the arc, such as a vehicle and a day.</typeparam>
internal sealed class ArcVariables<TTrip>
    where TTrip : notnull
{
    private readonly VariableSet<(Arc Arc, TTrip Trip)> _driven;
    private readonly Func<TTrip, Shift> _shiftOf;
    private readonly ILookup<TTrip, Arc> _arcs;
    private readonly ILookup<(Node, TTrip), Variable> _leaving;
    private readonly ILookup<(Node, TTrip), Variable> _entering;

    public ArcVariables(
        Model model,
        string name,
        IEnumerable<TTrip> trips,
        Func<TTrip, IEnumerable<Node>> nodesOf,
        Func<TTrip, Shift> shiftOf)
    {
        _shiftOf = shiftOf;
        _driven = model.AddBinaries(
            name, from trip in trips from arc in Arc.Among([.. nodesOf(trip)]) select (arc, trip));
        _arcs = Indices.ToLookup(index => index.Trip, index => index.Arc);
        _leaving = Indices.ToLookup(index => (index.Arc.From, index.Trip), index => _driven[index]);
        _entering = Indices.ToLookup(index => (index.Arc.To, index.Trip), index => _driven[index]);
        ByShift = new(Indices.Select(index => (index.Arc, shiftOf(index.Trip), _driven[index])));
    }

    public Driving ByShift { get; }

    public IReadOnlyList<(Arc Arc, TTrip Trip)> Indices => _driven.Indices;

    public LinearExpression this[Arc arc, TTrip trip] => _driven.OrZero((arc, trip));

    public LinearExpression Leaving(Node node, TTrip trip) => Sum(_leaving[(node, trip)]);

    public LinearExpression Entering(Node node, TTrip trip) => Sum(_entering[(node, trip)]);

    /// <summary>Forbids a trip to drive between two customers and straight back, even in part.</summary>
    /// <param name="model">The model to add to.</param>
    /// <param name="stopsAt">Whether a trip visits a customer.</param>
    public void AddNoReturnRows(Model model, Func<Node, TTrip, LinearExpression> stopsAt) =>
        model.AddConstraints("no-return", Indices.Where(i => i.Arc.JoinsCustomers), i =>
            _driven[i] + this[new(i.Arc.To, i.Arc.From), i.Trip] <= stopsAt(i.Arc.From, i.Trip));

    /// <summary>The time that a trip spends driving and at those of the visits that it makes.</summary>
    public LinearExpression Duration(TTrip trip, IEnumerable<Visit> visits, Network network, double timePerDistance) =>
        Sum(_arcs[trip], arc => timePerDistance * arc.LengthIn(network) * _driven[(arc, trip)])
        + Sum(visits, visit => visit.Demand.ServiceTime * Entering(visit.Node, trip));

    /// <summary>The cost of all driving.</summary>
    public LinearExpression Cost(Network network, Func<TTrip, double> costPerDistance) =>
        Sum(Indices, index => costPerDistance(index.Trip) * index.Arc.LengthIn(network) * _driven[index]);

    /// <summary>The routes of a solution, day by day.</summary>
    public IReadOnlyList<Route> RoutesAt(Point solution, Func<TTrip, string?>? vehicleOf = null) =>
    [
        .. from index in solution.Chosen(_driven)
           group index.Arc by index.Trip into trip
           let shift = _shiftOf(trip.Key)
           from circuit in Circuit.Follow([.. trip])
           let route = circuit.ToRoute(shift.Day)
           orderby shift.Day.Number
           select route with { Material = shift.Material?.Id, Vehicle = vehicleOf?.Invoke(trip.Key) },
    ];
}
