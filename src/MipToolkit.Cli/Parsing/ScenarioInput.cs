using System.CommandLine;
using MipToolkit.Problems.Cubes.Simulating;
using static System.FormattableString;

namespace MipToolkit.Cli.Parsing;

/// <summary>The options that say what to simulate.</summary>
internal sealed class ScenarioInput
{
    private static readonly Scenario Paper = new();

    private readonly Option<double?> _red = Level("--alpha-red", "First plan a fast family for this fill.", Paper.AlphaRed);
    private readonly Option<double?> _yellow = Level("--alpha-yellow", "The same for a middling family.", Paper.AlphaYellow);
    private readonly Option<double?> _green = Level("--alpha-green", "The same for a slow family.", Paper.AlphaGreen);
    private readonly Option<double?> _beta = Level("--beta", "At a visit, empty the cubes that are this full.", Paper.Beta);
    private readonly Option<double?> _lambda = Level("--lambda", "Visit no site before a family is this full.", Paper.Lambda);

    private readonly Option<double?> _deviation =
        Level("--deviation", "A day's standard deviation over its mean; 0 is no noise.", Paper.Deviation);

    private readonly Option<bool> _noFutureCost = Inputs.Flag("--no-future-cost", "Count only the costs within the period.");
    private readonly Option<bool> _offloadGlass = Inputs.Flag("--offload-glass", "Offload glass at the depot, like paper.");

    private readonly Option<int?> _period =
        Inputs.Whole("--period", 1, Scenario.LongestPeriod, $"Days planned ahead. Default: {Paper.Period}.");

    private readonly Option<int?> _iterations = Inputs.Whole(
        "--iterations", 0, int.MaxValue, $"Rounds without a gain that end a day's search. Default: {Paper.Iterations}.");

    private readonly Option<Experiment[]?> _experiments = Inputs.Choices(
        "--experiment", Experiment.All, experiment => experiment.Name, "Set variants beside it, with commas between.");

    public ScenarioInput(Command command) => command.AddAll(
        _experiments, _red, _yellow, _green, _beta, _lambda, _deviation, _noFutureCost, _offloadGlass, _period, _iterations);

    /// <summary>The main scenario, and then the variants of the experiments.</summary>
    public List<Scenario> Read(ParseResult line)
    {
        var main = new Scenario
        {
            AlphaRed = line.GetValue(_red) ?? Paper.AlphaRed,
            AlphaYellow = line.GetValue(_yellow) ?? Paper.AlphaYellow,
            AlphaGreen = line.GetValue(_green) ?? Paper.AlphaGreen,
            Beta = line.GetValue(_beta) ?? Paper.Beta,
            Lambda = line.GetValue(_lambda) ?? Paper.Lambda,
            Deviation = line.GetValue(_deviation) ?? Paper.Deviation,
            FutureCost = !line.GetValue(_noFutureCost),
            OffloadGlass = line.GetValue(_offloadGlass),
            Period = line.GetValue(_period) ?? Paper.Period,
            Iterations = line.GetValue(_iterations) ?? Paper.Iterations,
        };
        var variants = (line.GetChoices(_experiments) ?? []).SelectMany(experiment => experiment.Variants(main));
        return main.FindFault() is { } fault
            ? throw new UsageException($"--{fault}.")
            : [.. variants.Prepend(main).Distinct()];
    }

    private static Option<double?> Level(string name, string description, double usual) =>
        Inputs.NotNegative(name, "FRACTION", Invariant($"{description} Default: {usual}."));
}
