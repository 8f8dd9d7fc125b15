using MipToolkit.Modeling.Matrices;

namespace MipToolkit.Modeling.Solving;

/// <summary>Solves models. A solver keeps no state between solves, so threads may share one.</summary>
public abstract class Solver
{
    private protected Solver()
    {
    }

    /// <summary>The name by which the command line knows the solver, such as <c>scip</c>.</summary>
    public abstract string Name { get; }

    /// <summary>The version of the native library.</summary>
    /// <exception cref="SolverException">The library does not load. The message says why.</exception>
    public abstract string Version { get; }

    /// <summary>What the back end does by itself.</summary>
    public abstract SolverAbilities Abilities { get; }

    /// <summary>Whether its own proofs count. If it errs too often for that, only its confirmer's do.</summary>
    internal virtual bool IsSound => true;

    /// <summary>
    /// Whether its cuts are known to exclude an optimum now and then, in a model with whole numbers that is not purely
    /// binary.
    /// </summary>
    internal virtual bool HasFaultyCuts => false;

    /// <summary>Whether it asks for the live cutoff at each linear programme, by which its work can be counted.</summary>
    internal virtual bool FollowsTheCutoff => false;

    /// <summary>The solver to ask for a second opinion. One that is not sound must have one.</summary>
    internal virtual Solver? Confirmer => null;

    /// <summary>Solves a model. Cancelling is no error: the result holds the best solution and bound so far.</summary>
    /// <exception cref="ArgumentException">An option is out of range, or the start is for another model.</exception>
    /// <exception cref="SolverException">The solver failed, or its answer does not satisfy the model.</exception>
    public SolveResult Solve(Model model, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        options = Validated(model, options);
        using var deadline = new Deadline(options.TimeLimit, cancellationToken);
        if (!options.HasOwnChecker)
        {
            return new RoundedDataSolve(this, model, options, deadline).Solve();
        }

        var form = MatrixForm.Of(model).WithCappedCosts().WithoutDwarfedTerms();
        return new GuardedSolve(this, options, deadline).Solve(new(model), form);
    }

    /// <summary>Solves a model as if all its variables were real, for a bound, duals and reduced costs.</summary>
    /// <param name="model">The model.</param>
    /// <param name="separate">
    /// Whether to add the user cuts, and the lazy constraints that can be found at fractional points, until none is
    /// violated. Otherwise only the listed rows count. If those alone are unbounded, there is no point to separate, and
    /// the status is <see cref="SolveStatus.Unbounded"/> either way.
    /// </param>
    /// <param name="cancellationToken">Ends the solve with the status <see cref="SolveStatus.Unknown"/>.</param>
    /// <exception cref="SolverException">The solver failed.</exception>
    public Relaxation SolveRelaxation(Model model, bool separate = false, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(model);
        return GuardedSolve.Relax(this, model, separate, cancellationToken);
    }

    /// <summary>Explains why a model is infeasible, by a minimal set of its rows that conflict.</summary>
    /// <param name="model">The model.</param>
    /// <param name="options">For the time limit, threads, seed and logger.</param>
    /// <param name="cancellationToken">Once the model is proved infeasible, cancelling is no error.</param>
    /// <returns>Null if the model is feasible.</returns>
    /// <exception cref="OperationCanceledException">A limit came before feasibility was decided.</exception>
    /// <exception cref="SolverException">The solver failed.</exception>
    public Conflict? FindConflict(
        Model model, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        options = Validated(model, options);
        using var deadline = new Deadline(options.TimeLimit, cancellationToken);
        return new ConflictSearch(this, model, options, deadline).Run(MatrixForm.Of(model));
    }

    /// <summary>Runs the native solver once, on a matrix that has columns and is not plainly infeasible.</summary>
    internal abstract MipAnswer Minimize(MipRequest request);

    /// <summary>An empty linear programme that is changed and solved again many times.</summary>
    internal abstract ILinearProgram CreateLinearProgram();

    private static SolveOptions Validated(Model model, SolveOptions? options)
    {
        ArgumentNullException.ThrowIfNull(model);
        options ??= new();
        options.Validate();
        return options;
    }
}
