using MipToolkit.Modeling.Solving;
using MipToolkit.Solvers.Scip;

namespace MipToolkit.Solvers;

/// <summary>SCIP with SoPlex. It separates lazy constraints and user cuts inside its tree, on one thread.</summary>
public sealed class ScipSolver : Solver
{
    /// <inheritdoc/>
    public override string Name => "scip";

    /// <inheritdoc/>
    public override string Version => ScipLibrary.Load();

    /// <inheritdoc/>
    public override SolverAbilities Abilities =>
        SolverAbilities.LazyConstraintsInTree | SolverAbilities.CutsInTree | SolverAbilities.BranchingPriorities;

    internal override bool FollowsTheCutoff => true;

    internal override Solver Confirmer => new HighsSolver();

    internal override MipAnswer Minimize(MipRequest request)
    {
        using var run = new ScipRun(request);
        return run.Solve();
    }

    // SoPlex stalls on the degenerate programmes of column generation, where HiGHS does not.
    internal override ILinearProgram CreateLinearProgram() => new Highs.HighsProgram();
}
