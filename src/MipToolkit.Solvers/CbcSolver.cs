using MipToolkit.Modeling.Solving;
using MipToolkit.Solvers.Highs;
using MipToolkit.Solvers.OrTools;

namespace MipToolkit.Solvers;

/// <summary>CBC, on one thread. The solves of a process take turns, since CBC is not thread-safe.</summary>
public sealed class CbcSolver : Solver
{
    /// <inheritdoc/>
    public override string Name => "cbc";

    /// <inheritdoc/>
    public override string Version => new CbcEngine().Version;

    /// <inheritdoc/>
    public override SolverAbilities Abilities => SolverAbilities.None;

    internal override MipAnswer Minimize(MipRequest request) => new MpRun(new CbcEngine(), request).Solve();

    internal override ILinearProgram CreateLinearProgram() => new HighsProgram();
}
