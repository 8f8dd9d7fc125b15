using MipToolkit.Modeling.Solving;
using MipToolkit.Solvers.Highs;

namespace MipToolkit.Solvers;

/// <summary>HiGHS, on one thread. Lazy constraints are met by solving, separating and solving again.</summary>
public sealed class HighsSolver : Solver
{
    /// <inheritdoc/>
    public override string Name => "highs";

    /// <inheritdoc/>
    public override string Version => HighsLibrary.Load();

    /// <inheritdoc/>
    public override SolverAbilities Abilities => SolverAbilities.None;

    // It derives cuts from a variable bound that has become redundant as if it were tight, and no setting stops that.
    internal override bool HasFaultyCuts => true;

    internal override Solver Confirmer => new ScipSolver();

    internal override MipAnswer Minimize(MipRequest request) => new HighsRun(request).Solve();

    internal override ILinearProgram CreateLinearProgram() => new HighsProgram();
}
