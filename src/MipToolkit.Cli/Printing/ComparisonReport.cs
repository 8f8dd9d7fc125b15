using MipToolkit.Problems.Comparing;
using MipToolkit.Problems.Planning;

namespace MipToolkit.Cli.Printing;

/// <summary>The trials of a comparison, for people.</summary>
internal static class ComparisonReport
{
    public static void Write(IReport report, IReadOnlyCollection<Trial> trials)
    {
        report.Table(
            [
                ("Model", trial => trial.Contender.Formulation.ToString().ToLowerInvariant()),
                ("Subtours", trial => trial.Contender.Subtours?.ToString().ToLowerInvariant()),
                ("Solver", trial => trial.Contender.Solver.Name),
                ("Rows", trial => Display.Number(trial.Rows)),
                ("Columns", trial => Display.Number(trial.Columns)),
                ("LP bound", trial => Finite(trial.LpBound)),
                ("Root bound", trial => Finite(trial.RootBound)),
                ("Root time", trial => trial.RootTime is { } time ? Display.Seconds(time) : null),
                ("Nodes", trial => Display.Number(trial.Nodes)),
                ("Cuts", trial => Display.Number(trial.Cuts)),
                ("Time", trial => Display.Seconds(trial.Elapsed)),
                ("Cost", trial => Finite(trial.Cost)),
                ("Bound", trial => Finite(trial.Bound)),
                ("Result", Result),
            ],
            trials);
        report.Lines([.. trials.Select(trial => trial.Refusal).OfType<string>().Distinct()]);
    }

    public static string Result(Trial trial) =>
        trial.Refusal is not null ? "too large"
        : trial.Failure is not null ? "failed"
        : trial.Status.ToString().ToLowerInvariant()
            + PlanningReport.Reason(trial.Status is PlanStatus.Optimal or PlanStatus.Infeasible ? null : trial.StoppedBy);

    private static string? Finite(double? value) =>
        value is { } number && double.IsFinite(number) ? Display.Number(number) : null;
}
