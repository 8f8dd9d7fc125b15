using System.CommandLine;
using MipToolkit.Problems;
using MipToolkit.Problems.Collaborative;
using MipToolkit.Problems.Studying;

namespace MipToolkit.Cli.Parsing;

/// <summary>The options that say what a study asks. An option of a question asks that question.</summary>
internal sealed class StudyInput
{
    private const int MostSweepRows = 10_000;

    private readonly Option<Question[]?> _ask =
        Inputs.Choices<Question>("--ask", "The questions. Default: those of the other options, or the first four.");

    private readonly Option<bool> _all = Inputs.Flag("--all", "Ask every question that the problem has.");
    private readonly Option<double[]?> _amounts = Inputs.Factors("--amounts", "Sweep: factors on all amounts.");

    private readonly Option<double[]?> _revenues =
        Inputs.Factors("--revenues", "Sweep: factors on the levels with a negative cost.", takesZero: true);

    private readonly Option<double[]?> _capacities = Inputs.Factors("--capacities", "Sweep: factors on all capacities.");
    private readonly Option<double[]?> _travel = Inputs.Factors("--travel-costs", "Sweep: factors on the cost of driving.");

    private readonly Option<double[]?> _fixed =
        Inputs.Factors("--fixed-costs", "Sweep: factors on all other costs.", takesZero: true);

    private readonly Option<string[]?> _depots = Ids("--depot", "Depots: a candidate to fix. Default: each in turn.");
    private readonly Option<string?> _size = Inputs.Text("--depot-size", "ID", "Depots: the size that it must have.");
    private readonly Option<string[]?> _core = Ids("--core", "Growth: a site to begin with. Default: the central candidate.");
    private readonly Option<GrowthOrder[]?> _orders = Inputs.Choices<GrowthOrder>("--order", "Growth: who joins. Default: all.");
    private readonly Option<int?> _step = Inputs.Whole("--step", 1, int.MaxValue, "Growth: sites to add for a row. Default: 1.");

    public StudyInput(Command command) => command.AddAll(
        _ask, _all, _amounts, _revenues, _capacities, _travel, _fixed, _depots, _size, _core, _orders, _step);

    public StudyDesign Read(ParseResult line, Instance instance)
    {
        var design = new StudyDesign(Questions(line, instance)) { Scalings = Scalings(line, instance) };
        if (instance is not CollaborativeInstance collaborative)
        {
            return design;
        }

        var sites = collaborative.Workload.Demands.Select(demand => demand.Site);
        var size = line.GetValue(_size) is { } id ? Find(_size, id, collaborative.DepotSizes, "depot sizes") : null;
        CollaborativeDepot[] depots = FindAll(line, _depots, collaborative.Depots, "candidate depots");
        if (size is not null && Array.Find(depots, depot => !collaborative.SizesAt(depot).Contains(size)) is { } unfit)
        {
            throw new UsageException($"{_size.Name}: depot \"{unfit}\" cannot have the size \"{size}\".");
        }

        return design with
        {
            FixedDepots = depots,
            FixedSize = size,
            Core = FindAll(line, _core, sites, "sites with a demand"),
            Orders = line.GetChoices(_orders) ?? [],
            Step = line.GetValue(_step) ?? design.Step,
        };
    }

    // An id may hold commas, so these options are repeated.
    private static Option<string[]?> Ids(string name, string description) =>
        new(name) { Description = $"{description} May be repeated.", HelpName = "SITE" };

    private static T[] FindAll<T>(ParseResult line, Option<string[]?> option, IEnumerable<T> items, string kind)
        where T : class => [.. (line.GetChoices(option) ?? []).Distinct().Select(id => Find(option, id, items, kind))];

    private static T Find<T>(Option option, string id, IEnumerable<T> items, string kind)
        where T : class => items.FirstOrDefault(item => item.ToString() == id)
        ?? throw new UsageException($"{option.Name}: \"{id}\" is not one of the {kind}.");

    private Question[] Questions(ParseResult line, Instance instance)
    {
        (Question Question, Option[] Options)[] owners =
        [
            (Question.Sweep, [_amounts, _revenues, _capacities, _travel, _fixed]),
            (Question.Depots, [_depots, _size]),
            (Question.Growth, [_core, _orders, _step]),
        ];
        var possible = Enum.GetValues<Question>().Where(question => Study.CanAsk(question, instance)).ToArray();
        var implied = owners
            .Where(owner => owner.Options.Any(option => line.GetResult(option) is { Implicit: false }))
            .Select(owner => owner.Question);
        Question[] asked = [.. (line.GetChoices(_ask) ?? []).Union(line.GetValue(_all) ? possible : []).Union(implied)];
        return asked.Except(possible).ToArray() is [var stray, ..]
            ? throw new UsageException(
                $"The {instance.Problem} problem has no question {Name(stray)}, only {string.Join(", ", possible.Select(Name))}.")
            : asked.Length > 0 ? asked : [.. Study.UsualQuestions(instance)];

        static string Name(Question question) => question.ToString().ToLowerInvariant();
    }

    private Scaling[] Scalings(ParseResult line, Instance instance)
    {
        double[]?[] axes = [.. new[] { _amounts, _revenues, _capacities, _travel, _fixed }.Select(line.GetChoices)];
        var fault = line.GetChoices(_revenues) is not null && !Sweep.HasRevenues(instance)
            ? $"{_revenues.Name}: the instance has no revenues, which are levels with a negative cost."
            : line.GetChoices(_fixed) is not null && !Sweep.HasFixedCosts(instance)
            ? $"{_fixed.Name}: the {instance.Problem} problem has no cost but driving."
            : axes.Aggregate(1.0, (rows, axis) => rows * (axis?.Length ?? 1)) > MostSweepRows
            ? FormattableString.Invariant($"The factors make more than {MostSweepRows} rows. Name fewer.")
            : null;
        return fault is not null ? throw new UsageException(fault)
            : axes.All(axis => axis is null) ? []
            : [.. Sweep.Grid(axes[0], axes[1], axes[2], axes[3], axes[4])];
    }
}
