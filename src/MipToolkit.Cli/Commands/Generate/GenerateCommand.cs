using System.CommandLine;
using MipToolkit.Cli.Parsing;
using MipToolkit.Files;

namespace MipToolkit.Cli.Commands.Generate;

/// <summary>What the generators of all problems share.</summary>
internal abstract class GenerateCommand : ToolCommand
{
    /// <summary>The most customers, and the most depots, so that what is written can be read again.</summary>
    protected const int MostSites = InputLimits.Sites / 2;

    private readonly Option<int?> _seed = Inputs.Seed();
    private readonly Option<string?> _output = Inputs.Path("--output", "FILE", "Where to write it. Default: print it.");

    protected GenerateCommand(string problem, string description, CommandContext context)
        : base(problem, description, context) => this.AddAll(_seed, _output);

    protected sealed override ExitCode Run(ParseResult line)
    {
        Generate(line, line.GetValue(_seed) ?? 0, line.GetValue(_output));
        return ExitCode.Delivered;
    }

    protected abstract void Generate(ParseResult line, int seed, string? output);
}
