using System.CommandLine;
using MipToolkit.Cli.Parsing;
using MipToolkit.Cli.Printing;
using MipToolkit.Problems;
using MipToolkit.Problems.Planning;

namespace MipToolkit.Cli.Commands;

/// <summary>A command that searches an instance, and can write the best plan to a file.</summary>
internal abstract class SearchCommand : ToolCommand
{
    private readonly Option<string?> _output =
        Inputs.Path("--output", "FILE", "Write the best plan: with its figures as JSON, or .xlsx, .csv, .geojson, .res or .sol.");

    private readonly ReportInput _report;

    protected SearchCommand(
        string name, string description, bool proves, CommandContext context, bool takesModels = false)
        : base(name, description, context)
    {
        Source = new(this, context, takesModels);
        Search = new(this, proves);
        Add(_output);
        _report = new(this);
    }

    protected InstanceInput Source { get; }

    protected SearchInput Search { get; }

    protected string? OutputPath(ParseResult line) => line.GetValue(_output);

    protected ResultFile? Output(ParseResult line, Instance instance) =>
        OutputPath(line) is { } path ? new(path, instance, Source.Path(line)) : null;

    protected ReportFile? Page(ParseResult line) => _report.Read(line);

    /// <summary>Runs a search with the options of the command line, shows its progress and keeps it for the page.</summary>
    protected T Watch<T>(ParseResult line, Instance instance, ReportFile? page, Func<PlanningOptions, T> search)
    {
        using var progress = new ProgressLog(Context, Verbosity(line), TimeProvider.System);
        var tell = progress.Report + page?.Recorder(Context);
        return search(Search.Read(line, instance, Context) with { Progress = tell, Logger = progress });
    }

    /// <summary>Writes the best plan, if there was a search and <c>--output</c> asks for it.</summary>
    protected void Write(ResultFile? file, PlanningResult? result)
    {
        if (result is not null && file?.TryWrite(result) == false)
        {
            TellUnwritten("plan", file.Path);
        }
    }

    /// <summary>Says that there is nothing to put into the file of <c>--output</c>.</summary>
    protected void TellUnwritten(string lacking, string path) => Context.Error.WriteLine(
        $"miptk: There is no {lacking}, so {Display.Text(path)} is {(File.Exists(path) ? "left as it was" : "not written")}.");
}
