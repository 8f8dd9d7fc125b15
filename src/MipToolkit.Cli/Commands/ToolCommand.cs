using System.CommandLine;
using System.Text.Json.Nodes;
using Microsoft.Extensions.Logging;
using MipToolkit.Cli.Parsing;
using MipToolkit.Cli.Printing;
using MipToolkit.Files;
using MipToolkit.Files.Sheets;
using MipToolkit.Problems;

namespace MipToolkit.Cli.Commands;

/// <summary>What all commands share: <c>--json</c>, <c>--quiet</c>, <c>--verbose</c>, and how results leave.</summary>
internal abstract class ToolCommand : Command
{
    private readonly Option<bool> _json = Inputs.Flag("--json", "Print one JSON document and nothing else.");
    private readonly Option<bool> _quiet = Inputs.Flag("--quiet", "Print the result, but no progress or remarks.");
    private readonly Option<bool> _verbose = Inputs.Flag("--verbose", "Log each step, with the solver's own log.");

    protected ToolCommand(string name, string description, CommandContext context)
        : base(name, description)
    {
        Context = context;
        this.AddAll(_json, _quiet, _verbose);
        SetAction(line => line.GetValue(_quiet) && line.GetValue(_verbose)
            ? throw new UsageException("--quiet and --verbose exclude each other.")
            : (int)Run(line));
    }

    protected CommandContext Context { get; }

    protected abstract ExitCode Run(ParseResult line);

    protected LogLevel Verbosity(ParseResult line) =>
        line.GetValue(_quiet) ? LogLevel.None : line.GetValue(_verbose) ? LogLevel.Debug : LogLevel.Warning;

    /// <summary>Prints a result in the form asked for. The other is never built, which saves start-up time.</summary>
    protected void Print(ParseResult line, Func<string> json, Action<Report> forPeople)
    {
        if (line.GetValue(_json))
        {
            Context.Output.WriteLine(json().TrimEnd());
        }
        else
        {
            forPeople(new Report(Context.Output, Context.TerminalWidth));
        }
    }

    /// <summary>Writes an instance to a file, or prints it where there is none.</summary>
    protected void Deliver(ParseResult line, Instance instance, string? path, Conventions? conventions = null)
    {
        if (path is null)
        {
            Context.Output.WriteLine(InstanceFile.ToJson(instance).TrimEnd());
            return;
        }

        if (!BookFile.IsFor(path) && !PlanFile.IsJson(path))
        {
            throw new UsageException(
                $"{path}: this extension is for plans, but an instance is written as JSON, as .xlsx, "
                + "or as CSV files in a folder, whose name ends in a slash.");
        }

        InstanceFile.Write(instance, path);
        PrintWritten(line, [path], $"Wrote {path}", conventions);
    }

    /// <summary>Tells people something on standard error, unless they asked for quiet.</summary>
    protected void Remark(ParseResult line, string remark)
    {
        if (!line.GetValue(_quiet))
        {
            Context.Error.WriteLine(Display.Text(remark));
        }
    }

    protected void PrintWritten(
        ParseResult line, IEnumerable<string> paths, string remark, Conventions? conventions = null) => Print(
        line,
        () =>
        {
            var json = new JsonObject { ["files"] = new JsonArray([.. paths.Select(path => (JsonNode)path)]) };
            if (conventions is not null)
            {
                json["conventions"] = JsonNode.Parse(conventions.ToJson());
            }

            return Display.Json(json);
        },
        report =>
        {
            if (!line.GetValue(_quiet))
            {
                report.Line(conventions is null ? remark : $"{remark} ({conventions})");
            }
        });
}
