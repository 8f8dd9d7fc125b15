using MipToolkit.Modeling;
using MipToolkit.Modeling.Formats;
using MipToolkit.Tests.Cli;
using static System.FormattableString;

namespace MipToolkit.Tests.ModelFiles;

public abstract class ModelFileTest : CommandTest
{
    protected const string Gurobi = @"\ LP format - for model browsing. Use MPS format to capture full model detail.|";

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

    /// <summary>All that a text says, in which bars stand for line breaks.</summary>
    protected string Meaning(string lines) => Describe(ModelFile.Read(SaveLines(lines)));

    /// <summary>What a result would say about how the text was read.</summary>
    protected IEnumerable<string?> Notes(string lines) =>
        Run("export", SaveLines(lines), "--output", InFolder("noted.lp"), "--json").Json["notes"]!.AsArray()
            .Select(note => (string?)note);

    protected void AssertRefused(string lines, int line, string cause)
    {
        var path = SaveLines(lines);
        Run("solve", path).AssertRefused($"{path}, line {line}: ", cause);
    }

    protected string Export(string source, string name, params string[] options)
    {
        var run = Run(["export", source, "--output", InFolder(name), .. options]);
        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        return InFolder(name);
    }
}
