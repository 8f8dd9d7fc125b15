using MipToolkit.Modeling;
using MipToolkit.Modeling.Solving;
using MipToolkit.Routing;
using static Lessons.Map;
using static MipToolkit.Modeling.Linear;

namespace Lessons;

/// <summary>The shortest round trip through all towns, with four ways to keep it in one piece.</summary>
internal sealed class Subtours
{
    private readonly Model _model = new("tour");
    private readonly Site _home = Towns[0];
    private readonly VariableSet<(Site From, Site To)> _drive;

    private Subtours()
    {
        _drive = _model.AddBinaries("drive", from a in Towns from b in Towns where a != b select (From: a, To: b));
        _model.Minimize(Sum(Arcs, arc => Distance(arc.From, arc.To) * _drive[arc]));
        _model.AddConstraints("leave", Towns, a => Sum(Towns, b => _drive.OrZero((a, b))) == 1);
        _model.AddConstraints("enter", Towns, b => Sum(Towns, a => _drive.OrZero((a, b))) == 1);
    }

    private IReadOnlyList<(Site From, Site To)> Arcs => _drive.Indices;

    public static void Run(Solver solver)
    {
        Try("no rows", _ => { });
        Try("lazy", tour => tour.AddLazyRows());
        Try("resolve", tour => tour.AddLazyRows(), new() { SolveAgainForLazyConstraints = true });
        Try("mtz", tour => tour.AddPositions());
        Try("flow", tour => tour.AddFlow());

        void Try(string name, Action<Subtours> addRows, SolveOptions? options = null)
        {
            var tour = new Subtours();
            addRows(tour);
            var relaxed = solver.SolveRelaxation(tour._model, separate: true);
            var best = solver.Solve(tour._model, options);
            Console.WriteLine(
                $"{name + ":",-8} {tour._model.ConstraintCount,3} rows, LP bound {relaxed.Objective,6:0.00}, "
                + $"optimum {best.Objective,3:0.##}  # {best.Nodes} nodes, {best.Cuts} cuts");
        }
    }

    private void AddLazyRows() => _model.AddLazyConstraints(
        "leave-the-set",
        point =>
            from town in Towns.Skip(1)
            let inside = MinimumCut.Around(town, _home, Towns, (a, b) => point[_drive.OrZero((a, b))])
            let leaving = Sum(inside.Cross(Towns.Except(inside)), arc => _drive[arc])
            where point[leaving] < 1 - 1e-6
            select leaving >= 1,
        atFractionalPoints: true);

    private void AddPositions()
    {
        var stops = Towns.Count - 1;
        var position = _model.AddReals("position", Towns.Skip(1), lower: 1, upper: stops);
        _model.AddConstraints("later", Arcs.Where(arc => arc.From != _home && arc.To != _home), arc =>
            position[arc.To] >= position[arc.From] + 1 - (stops * (1 - _drive[arc])));
    }

    private void AddFlow()
    {
        var stops = Towns.Count - 1;
        var parcels = _model.AddReals("parcels", Arcs);
        _model.AddConstraints("carried-if-driven", Arcs, arc => parcels[arc] <= stops * _drive[arc]);
        _model.AddConstraints("drop-one", Towns.Skip(1), town =>
            Sum(Towns, other => parcels.OrZero((other, town)) - parcels.OrZero((town, other))) == 1);
    }
}
