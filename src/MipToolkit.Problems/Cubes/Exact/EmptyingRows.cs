using MipToolkit.Modeling;
using MipToolkit.Routing.Families;
using static MipToolkit.Modeling.Linear;

namespace MipToolkit.Problems.Cubes.Exact;

/// <summary>
/// When cubes are emptied and containers treated. Each cube follows a path of spells from one emptying to the next, so
/// loads are linear and need no big-M.
/// </summary>
internal sealed class EmptyingRows
{
    private readonly Model _model;
    private readonly int[] _days;

    public EmptyingRows(Model model, CubesInstance instance, IReadOnlyList<CubeClock> clocks)
    {
        (_model, _days) = (model, [.. Enumerable.Range(1, instance.Days)]);
        Container[] containers = [.. Container.BothOf(instance, clocks).Where(container => container.Clocks.Count > 0)];
        Empty = model.AddBinaries("empty", clocks.Cross(_days));
        Route = model.AddBinaries("route", _days);
        Treat = model.AddBinaries("treat", containers.Cross(_days.Skip(1)));
        var spell = model.AddReals("spell", from i in clocks from s in i.Spells select (Cube: i, s.Last, s.Next), upper: 1);
        var leaving = spell.Indices.ToLookup(s => (s.Cube, s.Last), s => spell[s]);
        var entering = spell.Indices.ToLookup(s => (s.Cube, s.Next));

        model.AddConstraints("first-spell", clocks, i => Sum(leaving[(i, 0)]) == 1);
        model.AddConstraints("spell-ends", Empty.Indices, i => Sum(entering[i], s => spell[s]) == Empty[i]);
        model.AddConstraints("spell-begins", Empty.Indices, i => Sum(leaving[i]) == Empty[i]);
        AddContainerRows(containers, (c, t) =>
            Sum(c.Clocks.SelectMany(i => entering[(i, t)]), s => s.Cube.Load(s.Last, s.Next) / c.Unit * spell[s]));
        WindowRows.Add(model, containers, Route, Treat);
        model.SetBranchingPriority(Empty, BranchingOrder.Schedules);
    }

    public VariableSet<(CubeClock Cube, int Day)> Empty { get; }

    public VariableSet<int> Route { get; }

    /// <summary>Day 1 has none, since the containers start empty.</summary>
    public VariableSet<(Container Container, int Day)> Treat { get; }

    public LinearExpression Cost => Sum(Treat.Indices, i => i.Container.Cost * Treat[i]);

    private void AddContainerRows(Container[] containers, Func<Container, int, LinearExpression> collected)
    {
        (Container Of, int Day)[] indices = [.. containers.Cross(_days)];
        var load = _model.AddVariables("load", indices, VariableKind.Continuous, i => (0, i.Of.PerRoute / i.Of.Unit));
        var held = _model.AddVariables("held", indices, VariableKind.Continuous, i => (0, i.Of.PerTreatment / i.Of.Unit));
        _model.AddConstraints("load-of-spells", indices, i => load[i] == collected(i.Of, i.Day));
        _model.AddConstraints("load-fits-route", indices, i => load[i] <= i.Of.PerRoute / i.Of.Unit * Route[i.Day]);
        _model.AddConstraints("load-is-held", indices, i => held[i] >= load[i]);
        _model.AddConstraints("held-until-treated", Treat.Indices, i =>
            held[i] >= held[(i.Container, i.Day - 1)] + load[i] - (i.Container.PerTreatment / i.Container.Unit * Treat[i]));
    }
}
