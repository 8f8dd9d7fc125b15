using MipToolkit.Modeling.Solving;
using MipToolkit.Solvers;

namespace MipToolkit.Tests.Solvers;

/// <summary>A back end that says what a test tells it to.</summary>
internal sealed class ScriptedSolver(
    Func<MipRequest, MipAnswer> answer, Solver? confirmer = null, bool isSound = true) : Solver
{
    public override string Name => "scripted";

    public override string Version => "1.0";

    public override SolverAbilities Abilities => SolverAbilities.None;

    /// <summary>Can be set later, so that two solvers confirm each other.</summary>
    public Solver? SecondSolver { get; set; } = confirmer;

    public bool CutsOffOptima { get; init; }

    internal override bool IsSound => isSound;

    internal override bool HasFaultyCuts => CutsOffOptima;

    internal override Solver? Confirmer => SecondSolver;

    internal override MipAnswer Minimize(MipRequest request) => answer(request);

    internal override ILinearProgram CreateLinearProgram() => new HighsSolver().CreateLinearProgram();
}
