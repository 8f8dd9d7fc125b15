using MipToolkit.Files.Json;
using MipToolkit.Modeling;
using MipToolkit.Modeling.Solving;
using MipToolkit.Problems.Planning;

namespace MipToolkit.Files;

/// <summary>What solving a model file gave, in the terms of the command line.</summary>
/// <param name="Model">The model.</param>
/// <param name="Solve">The solver's result.</param>
/// <param name="Method">How it was reached.</param>
internal sealed record ModelResult(Model Model, SolveResult Solve, PlanningMethod Method)
{
    public Conflict? Conflict { get; init; }

    public IReadOnlyList<string> Notes { get; init; } = [];

    public TimeSpan Elapsed { get; init; }

    /// <summary>A solution is optimal by the same measure as a plan, whichever limit stopped the solver.</summary>
    public SolveStatus Status => Solve.Objective is not { } objective ? Solve.Status
        : PlanStatuses.Of(Sign * objective, Sign * Solve.Bound ?? double.NegativeInfinity) == PlanStatus.Optimal
            ? SolveStatus.Optimal
            : SolveStatus.Feasible;

    public SolveLimit? StoppedBy => Status == SolveStatus.Optimal ? null : Solve.StoppedBy;

    public double? Gap => (Sign * (Solve.Objective - Solve.Bound), Solve.Objective) switch
    {
        (0, _) => 0,
        ({ } difference, { } objective and not 0) => difference / Math.Abs(objective),
        _ => null,
    };

    /// <summary>The variables that are not zero, if there is a solution.</summary>
    public IEnumerable<(string Name, double Value)>? Values => Solve.Solution is { } point
        ? Model.Variables.Where(variable => point[variable] != 0).Select(variable => (variable.Name, point[variable]))
        : null;

    /// <summary>The variables whose bounds and kinds the conflict may rest on.</summary>
    public IEnumerable<Variable> ConflictVariables => Conflict switch
    {
        null => [],
        { Rows: [] } => Model.Variables.Where(variable =>
            variable.Kind != VariableKind.Continuous && Math.Ceiling(variable.LowerBound) > variable.UpperBound),
        _ => Conflict.Rows.SelectMany(row => row.Definition.Expression.Terms, (_, term) => term.Variable).Distinct(),
    };

    private int Sign => Model.IsMaximization ? -1 : 1;

    public string ToJson() => new JsonOutput
    {
        { FormatVersion.Field, FormatVersion.Current },
        { "model", Model.Name },
        { "sense", Model.IsMaximization ? "maximize" : "minimize" },
        { "status", Status.ToString().ToLowerInvariant() },
        { "stoppedBy", StoppedBy?.ToString().ToLowerInvariant() },
        { "objective", Solve.Objective },
        { "bound", Solve.Bound },
        { "gap", Gap },
        { "travelGap", null },
        ResultJson.Account(null),
        { "seconds", JsonOutput.Seconds(Elapsed) },
        { "method", ResultJson.Write(Method) },
        { "confirmedBy", Solve.ConfirmedBy },
        { "notes", Notes },
        { "conflict", Conflict is null ? null : Write(Conflict) },
        { "values", Values is { } values ? JsonOutput.Of(values, entry => entry.Name, entry => entry.Value) : null },
    }.ToString();

    private JsonOutput Write(Conflict conflict) => new()
    {
        { "minimal", conflict.IsMinimal },
        {
            "rows",
            conflict.Rows.Select(row => new JsonOutput { { "name", row.Name }, { "definition", $"{row.Definition}" } })
        },
        {
            "variables",
            ConflictVariables.Select(variable => new JsonOutput
            {
                { "name", variable.Name },
                { "lower", variable.LowerBound },
                { "upper", variable.UpperBound },
                { "integer", variable.Kind != VariableKind.Continuous },
            })
        },
    };
}
