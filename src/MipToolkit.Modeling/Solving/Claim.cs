using MipToolkit.Modeling.Matrices;

namespace MipToolkit.Modeling.Solving;

/// <summary>One solver's result, to be held against another's. Costs and bounds are those of a minimisation.</summary>
internal sealed record Claim(Solver Solver, SolveResult Result, bool IsMaximization)
{
    private const double LeastSecondsToConfirm = 5;
    private const double TimesAsLongToConfirm = 3;

    /// <summary>Whether the solver ended by itself, or came so near that users would be told <c>optimal</c>.</summary>
    public bool IsFinished => Result.StoppedBy is null or SolveLimit.Gap || !Proofs.Excludes(Cost, Bound);

    public double Cost => Sign * Result.Objective ?? double.PositiveInfinity;

    public double Bound => Result.Status == SolveStatus.Infeasible
        ? double.PositiveInfinity
        : Sign * Result.Bound ?? double.NegativeInfinity;

    /// <summary>A check may be far slower than the solver was, so a proof waits only so long for it.</summary>
    public double SecondsToConfirm =>
        Math.Max(LeastSecondsToConfirm, TimesAsLongToConfirm * Result.Elapsed.TotalSeconds);

    private int Sign => IsMaximization ? -1 : 1;

    private string Statement => Result.Status switch
    {
        SolveStatus.Optimal => $"{Solver.Name} calls a solution optimal",
        SolveStatus.Infeasible => $"{Solver.Name} calls the model infeasible",
        SolveStatus.Unbounded => $"{Solver.Name} calls the model unbounded",
        _ => $"{Solver.Name} gives a bound",
    };

    /// <summary>What is left where solvers fail on the numbers: a solution if there is one, and no bound.</summary>
    public static Claim Unproved(Solver solver, Model model, MatrixForm form, Point? solution)
    {
        var empty = new Claim(solver, new() { Status = SolveStatus.Unknown }, model.IsMaximization);
        return (solution is null ? empty : empty.WithSolution(solution, form)).WithoutProof(SolveLimit.Gap);
    }

    /// <summary>Sets the solution and its objective. The status and the bound stay.</summary>
    public Claim WithSolution(Point solution, MatrixForm form) =>
        this with { Result = Result with { Solution = solution, Objective = (Sign * form.ObjectiveAt(solution.Values)) + 0.0 } };

    /// <summary>Whether this one has a verified solution that the other excludes.</summary>
    public bool Refutes(Claim other) => Result.Status == SolveStatus.Unbounded
        ? other.Result.Status == SolveStatus.Infeasible
        : Proofs.Excludes(other.Bound, Cost);

    /// <summary>Whether this one proves as much as the other.</summary>
    public bool Supports(Claim other) => other.Result.Status is SolveStatus.Infeasible or SolveStatus.Unbounded
        ? Result.Status == other.Result.Status
        : double.IsFinite(other.Bound) && !Proofs.Excludes(other.Bound, Bound);

    public string RefutedBy(Solver confirmer) =>
        $"{Statement}, but {confirmer.Name} refutes it. The result is that of {confirmer.Name}.";

    public string LeftGapTo(Solver confirmer) =>
        $"{Solver.Name} leaves a gap that its tolerances cannot close. The result is that of {confirmer.Name}.";

    public string UnconfirmedBy(Solver confirmer) =>
        $"{Statement}. That is unconfirmed: {confirmer.Name} was asked, and has not proved it.";

    public Claim WithUnconfirmedBound(string trait) => double.IsFinite(Bound)
        ? After($"The bound is unconfirmed, and {Solver.Name} can err on a model with {trait}.")
        : this;

    public Claim WithoutProof(SolveLimit stoppedBy) => this with
    {
        Result = Result with
        {
            Status = Result.Solution is null ? SolveStatus.Unknown : SolveStatus.Feasible,
            StoppedBy = stoppedBy,
            Bound = null,
            RootBound = null,
            ConfirmedBy = null,
        },
    };

    public Claim ConfirmedBy(Solver confirmer) => this with { Result = Result with { ConfirmedBy = confirmer.Name } };

    /// <summary>
    /// Takes over a solution that beats this optimum by too little to refute it. Otherwise that little could add up
    /// with what other tolerances hide.
    /// </summary>
    public Claim ImprovedBy(Claim other)
    {
        if (Result.Status != SolveStatus.Optimal || Proofs.Reaches(other.Cost, Cost))
        {
            return this;
        }

        var improved = Result with
        {
            Solution = other.Result.Solution,
            Objective = other.Result.Objective,
            Bound = Capped(Result.Bound),
            RootBound = Capped(Result.RootBound),
        };
        return this with { Result = improved };

        double? Capped(double? bound) => Sign * bound > other.Cost ? other.Result.Objective : bound;
    }

    /// <summary>Adds a confirmer's failure, unless a note has told it already.</summary>
    public Claim Explained(string? failure) =>
        failure is null || Result.Notes.Any(note => note.StartsWith(failure, StringComparison.Ordinal))
            ? this
            : After(failure);

    /// <summary>The same claim, with these notes before its own.</summary>
    public Claim After(params IEnumerable<string> notes) =>
        this with { Result = Result with { Notes = [.. notes.Concat(Result.Notes).Distinct()] } };
}
