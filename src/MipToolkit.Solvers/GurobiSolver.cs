using MipToolkit.Modeling.Solving;
using MipToolkit.Solvers.Highs;
using MipToolkit.Solvers.OrTools;

namespace MipToolkit.Solvers;

/// <summary>Gurobi, where it is installed and licensed. <c>GUROBI_HOME</c> says where it is.</summary>
public sealed class GurobiSolver : Solver
{
    /// <inheritdoc/>
    public override string Name => "gurobi";

    /// <inheritdoc/>
    public override string Version => new GurobiEngine().Version;

    /// <inheritdoc/>
    public override SolverAbilities Abilities => SolverAbilities.None;

    internal override MipAnswer Minimize(MipRequest request) => new MpRun(new GurobiEngine(), request).Solve();

    internal override ILinearProgram CreateLinearProgram() => new HighsProgram();
}
