using Google.OrTools.LinearSolver;
using MipToolkit.Solvers.Native;

namespace MipToolkit.Solvers.OrTools;

/// <summary>CBC, which OR-Tools can neither interrupt nor give any setting but a gap and a time limit.</summary>
internal sealed class CbcEngine : MpEngine
{
    // CBC keeps its place in its list of commands in a global variable.
    private static readonly SemaphoreSlim OneAtATime = new(1);

    public override string Name => "CBC";

    /// <summary>CBC's default cutoff increment.</summary>
    public override double Blindness => 1e-5;

    public override SemaphoreSlim Turn => OneAtATime;

    protected override string Advice => "This build of OR-Tools lacks it.";

    // CBC takes Ctrl+C for itself, and never gives it back.
    public override Solver.ResultStatus Solve(Solver solver, MPSolverParameters parameters) =>
        InterruptGuard.Run(() => solver.Solve(parameters));
}
