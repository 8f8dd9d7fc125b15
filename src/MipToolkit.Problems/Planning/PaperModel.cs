using MipToolkit.Modeling;
using MipToolkit.Problems.Cubes.Exact;
using MipToolkit.Routing;
using MipToolkit.Routing.Arcs;
using static MipToolkit.Modeling.Linear;

namespace MipToolkit.Problems.Planning;

/// <summary>
/// An instance as its paper's model, open to rows of your own. Add them to <see cref="Model"/>, give that to any
/// solver, and read the plan from its solution.
/// </summary>
public sealed class PaperModel
{
    private readonly IArcModel _paper;
    private readonly ILookup<Day, (Arc Arc, Shift Shift)> _arcs;

    /// <summary>Builds the model.</summary>
    /// <param name="instance">The instance.</param>
    /// <param name="subtours">
    /// Null for the paper's own rows. <see cref="SubtourMethod.Resolve"/> has the rows of
    /// <see cref="SubtourMethod.Lazy"/>, and differs only by
    /// <see cref="Modeling.Solving.SolveOptions.SolveAgainForLazyConstraints"/>, which is yours to set.
    /// </param>
    /// <exception cref="ModelTooLargeException">It would not fit in memory.</exception>
    public PaperModel(Instance instance, SubtourMethod? subtours = null)
    {
        _paper = instance.BuildPaperModel(subtours);
        _arcs = _paper.Driving.Indices.ToLookup(index => index.Shift.Day);
    }

    /// <summary>The model. Its optimum is the instance's until rows are added.</summary>
    public Model Model => _paper.Model;

    /// <summary>The number of stops at a site on a day, for one material or for all.</summary>
    public LinearExpression Visits(Site site, Day day, Material? material = null) =>
        Count(day, material, arc => !arc.To.IsDepot && arc.To.Site == site);

    /// <summary>The number of routes that leave a depot on a day, for one material or for all.</summary>
    public LinearExpression RoutesFrom(Site depot, Day day, Material? material = null) =>
        Count(day, material, arc => arc.From == Node.Depot(depot));

    /// <summary>How often a vehicle drives straight from one site to another on a day. Either may be a depot.</summary>
    public LinearExpression Drives(Site from, Site to, Day day, Material? material = null) =>
        Count(day, material, arc => arc.From.Site == from && arc.To.Site == to);

    /// <summary>The plan that a solution stands for. <see cref="Instance.Check"/> gives its cost.</summary>
    public Plan ReadPlan(Point solution) => _paper.ReadPlan(solution);

    private LinearExpression Count(Day day, Material? material, Func<Arc, bool> counts) =>
        material is not null && _paper is CubesPaperModel
            ? throw new ArgumentException("A route of the cubes problem carries both materials, so name none.", nameof(material))
            : Sum(
                _arcs[day].Where(index => counts(index.Arc) && (material is null || index.Shift.Material == material)),
                index => _paper.Driving[index.Arc, index.Shift]);
}
