using MipToolkit.Modeling;
using MipToolkit.Tests.Cli;
using static System.FormattableString;

namespace MipToolkit.Tests.ModelFiles;

public abstract class ModelFileTest : CommandTest
{
    /// <summary>The optimum that the command line proves for a file.</summary>
    protected static double Optimum(string path, string solver = "scip")
    {
        var run = Run("solve", path, "--solver", solver, "--json", "--quiet", "--threads", "1", "--time-limit", "3000");
        Assert.Equal((0, "", "optimal"), (run.ExitCode, run.Error, (string?)run.Json["status"]));
        return (double)run.Json["objective"]!;
    }

    /// <summary>All that a model says, with bars between its parts.</summary>
    protected static string Describe(Model model) => string.Join(" | ", (string[])
    [
        $"{(model.IsMaximization ? "max" : "min")} {model.Objective}",
        .. model.Constraints.Select(row => $"{row.Name}: {row.Definition}"),
        .. model.Variables.Select(variable => Invariant($"{variable.Name} {variable.LowerBound}..{variable.UpperBound}")
            .Replace("Infinity", "inf") + (variable.Kind == VariableKind.Continuous ? "" : " whole")),
    ]);

    /// <summary>Saves a text in which bars stand for line breaks.</summary>
    protected string SaveLines(string lines, string name = "model") => Save(lines.Replace('|', '\n') + "\n", name);

    protected string Export(string source, string name, params string[] options)
    {
        var run = Run(["export", source, "--output", InFolder(name), .. options]);
        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        return InFolder(name);
    }
}
