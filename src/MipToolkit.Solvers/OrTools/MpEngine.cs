using MipToolkit.Modeling.Solving;
using MipToolkit.Solvers.Native;
using MpParameters = Google.OrTools.LinearSolver.MPSolverParameters;
using MpSolver = Google.OrTools.LinearSolver.Solver;

namespace MipToolkit.Solvers.OrTools;

/// <summary>What sets one solver behind OR-Tools' MPSolver apart from another. <see cref="MpRun"/> does the rest.</summary>
internal abstract class MpEngine
{
    /// <summary>The name by which both OR-Tools and people know it.</summary>
    public abstract string Name { get; }

    /// <summary>By how much a solution may beat what the solver calls its optimum, even with no gap allowed.</summary>
    public virtual double Blindness => 0;

    /// <summary>Must be held during a solve, if the solver is not thread-safe.</summary>
    public virtual SemaphoreSlim? Turn => null;

    /// <exception cref="SolverException">The solver does not load.</exception>
    public string Version
    {
        get
        {
            using var solver = Create();
            return solver.SolverVersion().Split(' ', StringSplitOptions.TrimEntries).First(word => word.Contains('.'));
        }
    }

    /// <summary>Whether to ask OR-Tools for the solver at all. It writes warnings to standard error if it finds none.</summary>
    protected virtual bool MayBeInstalled => true;

    /// <summary>What to do if the solver does not load.</summary>
    protected abstract string Advice { get; }

    /// <exception cref="SolverException">The solver does not load.</exception>
    public MpSolver Create() =>
        (MayBeInstalled ? NativeLibraries.Load(NativeLibraries.OrTools, () => MpSolver.CreateSolver(Name)) : null)
        ?? throw new SolverException($"The solver {Name.ToLowerInvariant()} is not available. {Advice}");

    /// <summary>Sets what MPSolver has no common parameter for.</summary>
    public virtual void Configure(MpSolver solver, MipRequest request)
    {
    }

    public virtual MpSolver.ResultStatus Solve(MpSolver solver, MpParameters parameters) => solver.Solve(parameters);
}
