using MipToolkit.Modeling;
using static MipToolkit.Modeling.Linear;

namespace MipToolkit.Routing.Arcs;

/// <summary>
/// The ways to forbid subtours. A shift stops at a customer once at most, so each row can sum over all its vehicles.
/// </summary>
internal static class SubtourRows
{
    // Below this fraction of the capacity, a load can hide in a solver's tolerance on rows of growing loads.
    private const double NegligibleLoad = 1e-4;

    /// <param name="model">The model to add to.</param>
    /// <param name="driving">Its arcs.</param>
    /// <param name="method">Which rows to add.</param>
    /// <param name="equation">The paper's number for the lazy rows, if it has them.</param>
    public static void Add(Model model, Driving driving, SubtourMethod method, string? equation = null)
    {
        switch (method)
        {
            case SubtourMethod.Mtz:
                AddPositions(model, driving, driving.Stops);
                break;
            case SubtourMethod.Flow:
                AddFlow(model, driving);
                break;
            default:
                AddLazily(model, driving, equation);
                break;
        }
    }

    /// <summary>
    /// Rows on growing loads let a subtour through if it collects nothing, so such visits are numbered.
    /// </summary>
    /// <param name="model">The model to add to.</param>
    /// <param name="driving">Its arcs.</param>
    /// <param name="visits">All visits, of which only the light ones get rows.</param>
    /// <param name="capacity">The coefficient of an arc in the rows on growing loads.</param>
    public static void AddForLightVisits(Model model, Driving driving, VisitTable visits, Func<Shift, double> capacity)
    {
        var light = visits.All.Where(v => v.Loads.Min() <= NegligibleLoad * Math.Max(1, capacity(v.Shift)));
        AddPositions(model, driving, light.Select(v => (v.Node, v.Shift)));
    }

    // A subtour that one shift drives is forbidden to all, or it would only move to the next day.
    private static void AddLazily(Model model, Driving driving, string? equation)
    {
        var shifts = driving.Indices.Select(i => i.Shift).Distinct().ToLookup(shift => shift.Material);
        model.AddLazyConstraints("subtour", point =>
            from subtour in driving.SubtoursAt(point)
            from shift in shifts[subtour.Shift.Material]
            select Sum(Arc.Among(subtour.Customers), arc => driving[arc, shift]) <= subtour.Customers.Count - 1,
            equation: equation);
    }

    private static void AddPositions(Model model, Driving driving, IEnumerable<(Node Node, Shift Shift)> stops)
    {
        var nodes = stops.ToLookup(stop => stop.Shift, stop => stop.Node);
        var position = model.AddVariables(
            "position", stops, VariableKind.Continuous, stop => (1, nodes[stop.Shift].Count()));
        var arcs = from shift in nodes from arc in Arc.Among([.. shift]) select (Arc: arc, Shift: shift.Key);
        model.AddConstraints("position-grows", arcs, index =>
        {
            var (arc, shift) = index;
            var count = nodes[shift].Count();
            return position[(arc.From, shift)] - position[(arc.To, shift)] + (count * driving[arc, shift]) <= count - 1;
        });
    }

    // The flow along an arc is the number of stops that its route has yet to make.
    private static void AddFlow(Model model, Driving driving)
    {
        var count = driving.Stops.CountBy(stop => stop.Shift).ToDictionary();
        var flow = model.AddReals("stops-left", driving.Indices.Where(i => !i.Arc.To.IsDepot));
        var entering = flow.Indices.ToLookup(i => (i.Arc.To, i.Shift));
        var leaving = flow.Indices.ToLookup(i => (i.Arc.From, i.Shift));

        model.AddConstraints("stops-left-if-driven", flow.Indices, i =>
            flow[i] <= (count[i.Shift] - (i.Arc.From.IsDepot ? 0 : 1)) * driving[i.Arc, i.Shift]);
        model.AddConstraints("stop-takes-one", driving.Stops, stop =>
            Sum(entering[stop], i => flow[i]) - Sum(leaving[stop], i => flow[i])
            == Sum(entering[stop], i => driving[i.Arc, i.Shift]));
    }
}
