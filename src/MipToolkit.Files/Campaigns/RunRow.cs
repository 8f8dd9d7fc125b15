namespace MipToolkit.Files.Campaigns;

/// <summary>A run in a summary.</summary>
/// <param name="Set">The name of its instance's set.</param>
/// <param name="Run">Its settings.</param>
/// <param name="Reference">What was known of its instance.</param>
internal sealed record RunRow(string Set, Run Run, Reference? Reference)
{
    public RunResult? Result { get; init; }

    /// <summary>How it disagrees with its reference or with another run.</summary>
    public string? Contradiction { get; init; }

    public bool IsDone => Result is { End: not RunEnd.Interrupted };

    public bool IsFailed => IsDone && Result?.End != RunEnd.Finished;

    public bool IsSolved => Result is { End: RunEnd.Finished, Status: "optimal" or "infeasible" } && Contradiction is null;

    public string Status => Result switch
    {
        null => "pending",
        { End: RunEnd.Finished } => Result.Status,
        _ => RunResult.NameOf(Result.End),
    };

    public double? Objective => Result?.Objective?.Value;

    /// <summary>What is left of a gap at a proved optimum is rounding, which would show in the means.</summary>
    public double? Gap => Result is { Status: "optimal", Gap: not null } ? 0 : Result?.Gap;

    public double? TravelGap => Result is { Status: "optimal", TravelGap: not null } ? 0 : Result?.TravelGap;

    /// <summary>By what fraction the plan is dearer than the reference.</summary>
    public double? AboveReference => Reference?.Cost is { Value: not 0 } cost && Objective is { } objective
        ? cost.Matches(objective) ? 0 : (objective - cost.Value) / Math.Abs(cost.Value)
        : null;

    public string? Note => Contradiction ?? Result?.Message;

    public string Label => $"{Run.Instance} by {Run.Method.Name}, seed {Run.Seed}";
}
