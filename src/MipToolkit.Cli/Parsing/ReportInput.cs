using System.CommandLine;
using System.CommandLine.Parsing;
using MipToolkit.Cli.Printing;
using MipToolkit.Files;

namespace MipToolkit.Cli.Parsing;

/// <summary>A command's <c>--report</c> option.</summary>
internal sealed class ReportInput
{
    private readonly Option<string?> _path =
        Inputs.Path("--report", "FILE.html", "Also write a page to look at and pass on. It works offline.");

    public ReportInput(Command command) => command.Add(_path);

    public static bool IsPage(string path) => Path.GetExtension(path).ToUpperInvariant() is ".HTML" or ".HTM";

    /// <summary>The file asked for, if any. Call it before the work: it refuses a path that would fail or do harm.</summary>
    public ReportFile? Read(ParseResult line)
    {
        if (line.GetValue(_path) is not { } path)
        {
            return null;
        }

        AtomicFile.EnsureWritable(path);
        if (!IsPage(path))
        {
            throw new UsageException($"{path}: a report is a web page. Name a .html file.");
        }

        var others = line.CommandResult.Children
            .Where(given => (given as OptionResult)?.Option != _path)
            .SelectMany(given => given.Tokens);
        return others.Any(other => other.Value.Length > 0 && PlanInput.IsSameFile(other.Value, path))
            ? throw new UsageException($"{path}: --report would replace another file of this command. Name another file.")
            : new(path);
    }
}
