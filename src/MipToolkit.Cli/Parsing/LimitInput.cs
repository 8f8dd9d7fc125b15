using System.CommandLine;
using MipToolkit.Problems.Planning;

namespace MipToolkit.Cli.Parsing;

/// <summary>The options that limit and seed any long command.</summary>
internal sealed class LimitInput
{
    /// <summary>Timers count milliseconds in 32 bits, which lasts a little longer than these 23 days.</summary>
    private const double LongestSeconds = 2_000_000;

    private readonly Option<double?> _timeLimit;

    private readonly Option<double?> _gap =
        Inputs.NotNegative("--gap", "FRACTION", "Stop once the bound is within this fraction of the cost. Default: 0.");

    private readonly Option<int?> _threads = Inputs.Whole("--threads", 1, 1024, "Most threads. Default: one a core.");
    private readonly Option<int?> _seed = Inputs.Seed();

    /// <param name="command">The command to add the options to.</param>
    /// <param name="proves">Whether it has a bound, and so a gap.</param>
    /// <param name="usualLimit">What the help says of a time limit that is left out.</param>
    public LimitInput(Command command, bool proves, string usualLimit = "60")
    {
        _timeLimit = Inputs.NotNegative("--time-limit", "SECONDS", $"Wall time of the whole command. Default: {usualLimit}.");
        command.AddAll(proves ? [_timeLimit, _gap, _threads, _seed] : [_timeLimit, _threads, _seed]);
    }

    public bool HasTimeLimit(ParseResult line) => line.GetValue(_timeLimit) is not null;

    /// <summary>The options as given, with the part of the time limit that the command has not yet used.</summary>
    public PlanningOptions Read(ParseResult line, CommandContext context)
    {
        var defaults = new PlanningOptions();
        var seconds = line.GetValue(_timeLimit) ?? defaults.TimeLimit.TotalSeconds;
        return new()
        {
            TimeLimit = TimeSpan.FromSeconds(Math.Clamp(seconds - context.Elapsed.TotalSeconds, 0, LongestSeconds)),
            Gap = line.GetValue(_gap) ?? defaults.Gap,
            Threads = line.GetValue(_threads) ?? defaults.Threads,
            Seed = line.GetValue(_seed) ?? defaults.Seed,
        };
    }
}
