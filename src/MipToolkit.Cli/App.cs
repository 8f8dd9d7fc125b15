using System.CommandLine;
using System.CommandLine.Parsing;
using MipToolkit.Cli.Commands;
using MipToolkit.Cli.Commands.Generate;
using MipToolkit.Cli.Parsing;
using MipToolkit.Cli.Printing;
using MipToolkit.Files;
using MipToolkit.Modeling.Formats;
using MipToolkit.Modeling.Solving;
using MipToolkit.Routing;

namespace MipToolkit.Cli;

/// <summary>Runs one command line, and turns every failure into one message and an exit code.</summary>
internal static class App
{
    public static int Run(IReadOnlyList<string> args, CommandContext context)
    {
        try
        {
            return Parse(args, context).Invoke(new()
            {
                Output = context.Output,
                Error = context.Error,
                EnableDefaultExceptionHandler = false,
            });
        }
        catch (Exception exception)
        {
            var (code, message) = Explain(exception);
            context.Error.WriteLine($"miptk: {Display.Text(message)}");
            foreach (var further in (exception as InputException)?.Further ?? [])
            {
                context.Error.WriteLine($"miptk: {Display.Text(further.Message)}");
            }

            return (int)code;
        }
    }

    /// <exception cref="UsageException">The command line is at fault.</exception>
    public static ParseResult Parse(IReadOnlyList<string> args, CommandContext context)
    {
        var root = new RootCommand("Finds collection plans, and proves how good they are.")
        {
            new SolveCommand(context),
            new HeuristicCommand(context),
            new CheckCommand(context),
            new BoundCommand(context),
            new CompareCommand(context),
            new StudyCommand(context),
            new SimulateCommand(context),
            new BenchCommand(context),
            new ExportCommand(context),
            new ConvertCommand(context),
            new Command("generate", "Make seeded instances in the papers' designs.")
            {
                new GenerateCollaborativeCommand(context),
                new GenerateSelectiveCommand(context),
                new GenerateProdhonCommand(context),
                new GenerateMultiProductCommand(context),
                new GenerateCubesCommand(context),
            },
            new SolversCommand(context),
        };

        // A file's name may begin with @, so there are no response files.
        var line = root.Parse(args, new() { ResponseFileTokenReplacer = null });
        InstanceInput.RefuseStrayValue(line);
        return line.Errors.Count == 0 ? line : throw new UsageException(UsageError(line));
    }

    private static string UsageError(ParseResult line)
    {
        var command = line.CommandResult.Command;

        // The parser takes a misspelt option for a file, and then blames the words after it.
        var unknown = line.Tokens
            .TakeWhile(token => token.Type != TokenType.DoubleDash)
            .Where(token => token is { Type: TokenType.Argument, Value: ['-', '-' or (>= 'a' and <= 'z'), ..] })
            .FirstOrDefault(token => command.Options.All(option => option.Name != token.Value));
        var choices = string.Join(", ", command.Subcommands.Select(choice => choice.Name));
        return (command.Subcommands.Count, line.UnmatchedTokens) switch
        {
            ( > 0, [var word, ..]) => $"'{word}' is not one of the commands: {choices}.",
            ( > 0, _) => $"Name one of the commands: {choices}. --help explains them.",
            _ when unknown is not null => $"'{command.Name}' has no option '{unknown.Value}'. See --help.",
            _ => line.Errors[0].Message,
        };
    }

    private static (ExitCode Code, string Message) Explain(Exception exception) => exception switch
    {
        UsageException or InputException or ModelTooLargeException => (ExitCode.BadInput, exception.Message),
        ModelFileException or IOException or UnauthorizedAccessException => (ExitCode.BadInput, exception.Message),
        OperationCanceledException => (ExitCode.Stopped, "Interrupted before the work was done."),
        SolverException { BlamesData: true } => (ExitCode.BadInput, exception.Message),
        SolverException => (ExitCode.Failed, exception.Message),
        _ when exception.GetBaseException() is OutOfMemoryException =>
            (ExitCode.Stopped, "There is not enough memory to finish. Allow the run more, or try a smaller instance."),
        _ when FileSystem.IsPastSizeLimit(exception) => (ExitCode.BadInput, $"The output is cut off: {FileSystem.TooLarge}."),
        _ => (ExitCode.Failed, $"Internal error ({exception.GetType().Name}): {exception.Message}"),
    };
}
