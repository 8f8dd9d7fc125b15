using MipToolkit.Modeling;
using MipToolkit.Routing;
using MipToolkit.Routing.Families;
using static MipToolkit.Modeling.Linear;

namespace MipToolkit.Problems.Cubes.Exact;

/// <summary>
/// The default model, which models/cubes.md states. It routes over sites rather than cubes, and counts the steps within
/// a site, so the many equal orders of a site's cubes are one solution.
/// </summary>
internal sealed class CubesModel : IPlanModel
{
    private readonly Stations _stations;
    private readonly EmptyingRows _emptying;
    private readonly WalkRows _walks;

    /// <exception cref="ModelTooLargeException">It would not fit in memory.</exception>
    public CubesModel(CubesInstance instance)
    {
        var clocks = CubeClock.AllOf(instance);
        _stations = new(instance, clocks);
        var variables = clocks.Sum(clock => clock.MostSpells)
            + (instance.Days * (clocks.Length + (_stations.Count * (_stations.Count + 5.0))));
        ModelTooLargeException.ThrowUnlessFits("edges", variables, (4 * variables) + Math.Pow(instance.Days, 2));

        Model = new(instance.Name);
        _emptying = new(Model, instance, clocks);
        _walks = new(Model, _stations, _emptying.Route);
        Model.Minimize(_walks.Cost + _emptying.Cost + AddService(instance.ServiceCost));
        Model.SetBranchingPriority(_walks.Visit, BranchingOrder.Tours);
    }

    public Model Model { get; }

    /// <summary>Only whole-number variables have a cost.</summary>
    public bool HasWholeCosts => Model.Objective.Terms.All(term => double.IsInteger(term.Coefficient));

    public static void Solve(CubesInstance instance, SolveContext context)
    {
        var model = new CubesModel(instance);
        if (model.HasWholeCosts)
        {
            context.Ledger.UseWholeCosts();
        }

        context.SolveExactModel(model);
    }

    public Plan ReadPlan(Point solution)
    {
        var emptied = solution.Chosen(_emptying.Empty).ToHashSet();
        var routes = solution.Chosen(_emptying.Route)
            .Select(day => _stations.RouteOf(day, _walks.WalkAt(solution, day), cube => emptied.Contains((cube, day))));
        return Container.PlanOf([.. routes], solution.Chosen(_emptying.Treat));
    }

    /// <summary>Each emptying either begins a pass or stays at the site. Some stays change the material.</summary>
    private LinearExpression AddService(ServiceCost cost)
    {
        var stops = _walks.Visit.Indices;
        var stays = Model.AddVariables("stays", stops, VariableKind.Integral, i => (0, CubesAt(i.Site).Count() - 1));
        Model.AddConstraints("passes-and-stays", stops, i => _walks.Passes[i] + stays[i] == Emptied(CubesAt(i.Site), i.Day));

        var kinds = stops.SelectMany(i => CubesAt(i.Site).Select(c => (Stop: i, c.Cube.Material)).Distinct());
        var takes = Model.AddReals("takes", kinds, upper: 1);
        var emptyings = from i in stops from c in CubesAt(i.Site) select (Stop: i, Cube: c);
        Model.AddConstraints("emptied-is-taken", emptyings, i =>
            _emptying.Empty[(i.Cube, i.Stop.Day)] <= takes[(i.Stop, i.Cube.Cube.Material)]);
        Model.AddConstraints("taken-needs-visit", takes.Indices, i => takes[i] <= _walks.Visit[i.Stop]);

        var mixed = stops.Where(i => takes.Contains((i, CubeMaterial.Glass)) && takes.Contains((i, CubeMaterial.Paper)));
        var changes = Model.AddIntegers("changes", mixed);
        Model.AddConstraints("changes-are-stays", mixed, i => changes[i] <= stays[i]);
        if (cost.SameSite >= cost.SameMaterial)
        {
            Model.AddConstraints("fewest-changes", mixed, i =>
                changes[i] >= takes[(i, CubeMaterial.Glass)] + takes[(i, CubeMaterial.Paper)] - _walks.Passes[i]);
        }
        else
        {
            Model.AddConstraints("most-changes", takes.Indices.Where(i => changes.Contains(i.Stop)), i =>
                changes[i.Stop] <= 2 * Emptied(CubesAt(i.Stop.Site).Where(c => c.Cube.Material == i.Material), i.Stop.Day));
        }

        return (cost.OtherSite * Sum(_walks.Passes))
            + Sum(stops, i => (cost.SameMaterial + _stations.Distance(i.Site.Number, i.Site.Number)) * stays[i])
            + ((cost.SameSite - cost.SameMaterial) * Sum(changes));
    }

    private IEnumerable<CubeClock> CubesAt(Station site) => _stations.At(site.Number);

    private LinearExpression Emptied(IEnumerable<CubeClock> cubes, int day) => Sum(cubes, cube => _emptying.Empty[(cube, day)]);
}
