using MipToolkit.Problems;
using MipToolkit.Problems.Prodhon;
using MipToolkit.Routing;

namespace MipToolkit.Files.Benchmarks.Plans;

/// <summary>A format that is also written, to a file whose extension is the format's name.</summary>
internal abstract class WritablePlanFormat : PlanFormat
{
    /// <summary>Violations about things that have no number in these formats.</summary>
    private static readonly string[] Unwritable =
        ["unknown-depot", "unknown-site", "no-demand", "depot-as-stop", "day-outside-horizon"];

    /// <summary>The text of the plan's routes, with their true cost.</summary>
    public string Write(Plan plan, Instance instance, string path)
    {
        var fitting = RequireFit(instance, path);
        Route[] routes = [.. plan.Routes.Where(route => route.Stops.Count > 0)];
        var check = instance.Check(new(routes));
        return check.Violations.FirstOrDefault(found => Unwritable.Contains(found.Rule)) is { } fault
            ? throw new InputException(path, $"a {Name} file cannot hold this plan: {fault.Message}")
            : string.Concat(WriteLines(routes, check.Objective, fitting).Select(line => line + "\n"));
    }

    protected abstract IEnumerable<string> WriteLines(Route[] routes, double cost, ProdhonInstance instance);
}
