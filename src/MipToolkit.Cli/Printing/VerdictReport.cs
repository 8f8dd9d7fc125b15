using MipToolkit.Files;
using MipToolkit.Problems;
using MipToolkit.Problems.CrossChecking;
using MipToolkit.Problems.Planning;

namespace MipToolkit.Cli.Printing;

/// <summary>A cross-check's result, for people.</summary>
internal static class VerdictReport
{
    /// <summary>The verdict on a plan or a bare cost and then its figures, or only those of a bound.</summary>
    public static void Write(Report report, Verdict? verdict, PlanningResult? best, Instance instance)
    {
        report.Lines(verdict is null ? [] : Sentences(verdict));
        report.Facts(
        [
            .. Heading(instance),
            ("Claimed cost", verdict?.Claim?.ToString()),
            .. verdict?.Check is { } check ? PlanningReport.Costs(check) : [],
            ("Gap", Display.Gap(verdict?.Gap, IsOptimal(verdict))),
            ("Travel gap", Display.Gap(verdict?.TravelGap, IsOptimal(verdict))),
            .. Solve(best),
        ]);
        report.Table(
            [("Rule", found => found.Rule), ("Violation", found => found.Message)], verdict?.Check?.Violations ?? []);
        report.Lines(Remarks([verdict], best));
    }

    /// <summary>A row for each file, and under the table what is wrong with those that do not hold.</summary>
    public static void Write(Report report, IReadOnlyList<CheckedFile> files, PlanningResult? best, Instance instance)
    {
        report.Facts([.. Heading(instance), .. Solve(best)]);
        WriteFiles(report, files);
        report.Lines(Remarks(files.Select(file => file.Verdict), best));
    }

    public static void WriteFiles(IReport report, IReadOnlyList<CheckedFile> files)
    {
        report.Table(
            [
                ("Plan", file => file.Path),
                ("Verdict", file => file.Kind),
                ("Claimed cost", file => file.Verdict?.Claim?.ToString()),
                ("Cost", file => Display.Number(file.Verdict?.Check?.Objective)),
                ("Gap", file => Display.Gap(file.Verdict?.Gap, IsOptimal(file.Verdict))),
                ("Travel gap", file => Display.Gap(file.Verdict?.TravelGap, IsOptimal(file.Verdict))),
            ],
            files);
        report.Lines([.. files.Select(Fault).OfType<string>()]);
    }

    private static bool IsOptimal(Verdict? verdict) => verdict?.Kind == VerdictKind.Optimal;

    private static string? Fault(CheckedFile file) => file.Verdict is { IsRefuted: true } verdict
        ? string.Join(' ', [$"{file.Path}:", .. Sentences(verdict)])
        : file.Error;

    private static string[] Sentences(Verdict verdict) =>
    [
        verdict.Summary,
        .. verdict.Alternatives.Select(other => other.Summary),
        .. verdict.Alternatives.Where(other => other.Explains).Take(1).Select(other => Advice(other.Variant)),
    ];

    private static string Advice(Variant variant)
    {
        var rounding = variant.Rounding is null ? "" : $" --rounding {variant.Rounding}";
        var sameDepot = variant.SameDepot is null ? "" : $" --same-depot {variant.SameDepot}";
        return $"To judge it that way, add{(rounding + sameDepot).ToLowerInvariant()}.";
    }

    private static (string, string?)[] Heading(Instance instance) =>
        [("Instance", instance.Name), ("Conventions", Conventions.Of(instance).ToString())];

    private static (string, string?)[] Solve(PlanningResult? best) => best is null ? [] :
    [
        ("Lower bound", Display.Number(best.Bound) ?? "none"),
        ("Best plan", Display.Number(best.Objective) ?? "none"),
        ("Solve", PlanningReport.Status(best)),
        ("Time", Display.Seconds(best.Elapsed)),
    ];

    private static string[] Remarks(IEnumerable<Verdict?> verdicts, PlanningResult? best) =>
    [
        .. best?.Notes ?? [],
        .. verdicts.Any(verdict => verdict?.Kind == VerdictKind.Beaten)
            ? ["--output FILE and --json hand over the best plan."]
            : Array.Empty<string>(),
    ];
}
