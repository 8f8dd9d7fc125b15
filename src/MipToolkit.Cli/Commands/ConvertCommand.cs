using System.CommandLine;
using MipToolkit.Cli.Parsing;
using MipToolkit.Cli.Printing;
using MipToolkit.Files;
using MipToolkit.Files.Sheets;
using MipToolkit.Problems;

namespace MipToolkit.Cli.Commands;

internal sealed class ConvertCommand : ToolCommand
{
    private readonly InstanceInput _instance;
    private readonly Argument<string> _plan = Inputs.File("PLAN", "A plan to rewrite in place of the instance.");
    private readonly Option<string?> _output =
        Inputs.Path("--output", "FILE", "Where to write it; FOLDER/ for an instance as CSV files. Default: print it.");

    public ConvertCommand(CommandContext context)
        : base("convert", "Rewrite an instance as JSON, .xlsx or CSV files, or a plan for it in another format.", context)
    {
        _instance = new(this, context);
        _plan.Arity = ArgumentArity.ZeroOrOne;
        Add(_plan);
        Add(_output);
    }

    protected override ExitCode Run(ParseResult line)
    {
        if (line.GetValue(_output) is { } book && BookFile.IsFor(book) && line.GetValue(_plan) is null
            && _instance.ReadStarter(line, remark => Remark(line, remark)) is { } starter)
        {
            BookFile.Write(starter, book);
            PrintWritten(line, [book], $"Wrote {book}. Complete the amounts and schedules, and fill in the depots and vehicles.");
            return ExitCode.Delivered;
        }

        var instance = _instance.Read(line);
        var (output, conventions) = (line.GetValue(_output), Conventions.Of(instance));
        if (line.GetValue(_plan) is { } plan)
        {
            ConvertPlan(line, instance, plan, output);
        }
        else
        {
            Deliver(line, instance, output, conventions);
        }

        // Standard output holds the document itself.
        if (output is null)
        {
            Remark(line, $"Conventions: {conventions}");
        }

        return ExitCode.Delivered;
    }

    private void ConvertPlan(ParseResult line, Instance instance, string path, string? output)
    {
        var plan = Context.UnlessInterrupted(() => PlanFile.Read(path, instance));
        if (output is null)
        {
            Context.Output.WriteLine(PlanFile.ToJson(plan).TrimEnd());
            return;
        }

        new ResultFile(output, instance, _instance.Path(line)).Write(plan);
        PrintWritten(line, [output], $"Wrote {output}", Conventions.Of(instance));
    }
}
