using System.CommandLine;
using System.IO.Enumeration;
using MipToolkit.Cli.Campaigns;
using MipToolkit.Files;
using MipToolkit.Files.Campaigns;

namespace MipToolkit.Cli.Parsing;

/// <summary>The SUITE argument, and the options that change or narrow it.</summary>
internal sealed class SuiteInput
{
    private const string Baseline = "baseline";

    private readonly Argument<string> _file = Inputs.File("SUITE", "A suite file: instances, methods, seeds and limits.");
    private readonly Option<string?> _data = Inputs.Path("--data", "FOLDER", "Where the instances are. Default: the suite's.");

    private readonly Option<string?> _results =
        Inputs.Path("--results", "FOLDER", "Where the runs are stored. Default: results/ and the suite file's name.");

    private readonly Option<double?> _timeLimit =
        Inputs.NotNegative("--time-limit", "SECONDS", "Wall time of each run. Default: the suite's.");

    private readonly Option<int?> _memoryLimit =
        Inputs.Whole("--memory-limit", 1, int.MaxValue, "Megabytes for each run. Default: the suite's.");

    private readonly Option<string?> _only =
        Inputs.Text("--only", "NAMES", "Only these sets or instances, with commas between. * and ? are wildcards.");

    private readonly Option<string?> _methods = Inputs.Text("--methods", "NAMES", "Only these methods, with commas between.");

    private readonly Option<bool> _noReferences = Inputs.Flag("--no-references", "Run without the suite's reference values.");

    private readonly Option<string?> _baseline =
        Inputs.Text("--baseline", "COMMAND", "Also time COMMAND INSTANCE.json SECONDS, as the method 'baseline'.");

    public SuiteInput(Command command)
    {
        command.Add(_file);
        command.AddAll(_results, _data, _only, _methods, _timeLimit, _memoryLimit, _baseline, _noReferences);
    }

    public string Path(ParseResult line) => line.GetRequiredValue(_file);

    public ResultFolder Folder(ParseResult line) => new(
        line.GetValue(_results) ?? System.IO.Path.Combine("results", System.IO.Path.GetFileNameWithoutExtension(Path(line))));

    public Suite Read(ParseResult line)
    {
        var suite = SuiteFile.Read(Path(line));
        Method[] methods = [.. suite.Methods, .. ReadBaseline(line, suite)];
        string[] names = [.. methods.Select(method => method.Name)];
        var chosen = Names(line, _methods) ?? names;
        if (chosen.Except(names).FirstOrDefault() is { } unknown)
        {
            throw new UsageException($"--methods: the suite has no method '{unknown}'{Spelling.Advice(unknown, names)}.");
        }

        return suite with
        {
            Data = line.GetValue(_data) is { } data ? System.IO.Path.GetFullPath(data) : suite.Data,
            Methods = [.. methods.Where(method => chosen.Contains(method.Name))],
            Sets = line.GetValue(_noReferences)
                ? [.. suite.Sets.Select(set => set with { Reference = null, Table = null })]
                : suite.Sets,
            MemoryLimit = line.GetValue(_memoryLimit) ?? suite.MemoryLimit,
        };
    }

    /// <summary>All the runs that the command line asks for, without their results.</summary>
    public IReadOnlyList<RunRow> Runs(ParseResult line, Suite suite, CommandContext context)
    {
        var (only, source) = (Names(line, _only), new SuiteInstances(suite, Folder(line), context.Interrupt));
        var hashes = suite.Methods.ToDictionary(method => method, Run.HashOfFiles);

        // Choosing whole sets by name must not need the files of the others.
        var isBySet = only?.All(name => suite.Sets.Any(set => set.Name == name)) ?? false;
        var rows = new List<RunRow>();
        foreach (var set in suite.Sets.Where(set => !isBySet || only!.Contains(set.Name)))
        {
            var methods = suite.Methods.Where(method => set.Methods?.Contains(method.Name) != false || IsAdded(method)).ToArray();
            Array.ForEach(methods, method => RequireValid(suite, set, method, context));
            var limit = line.GetValue(_timeLimit) ?? set.TimeLimit ?? suite.TimeLimit;
            rows.AddRange(
                from instance in methods.Length == 0 ? [] : source.Of(set)
                where isBySet || only?.Any(pattern => Matches(pattern, set.Name, instance.Name)) != false
                let hash = Run.HashOfFile(instance.File)
                from method in methods
                from seed in suite.Seeds
                let run = new Run(instance.Name, instance.File, set.Flags, method, seed, limit, suite.MemoryLimit)
                {
                    InstanceHash = hash,
                    MethodHash = hashes[method],
                }
                select new RunRow(set.Name, run, instance.Reference));
        }

        var twice = rows.GroupBy(row => row.Label).FirstOrDefault(same => same.Count() > 1);
        return twice is not null ? throw new InputException(suite.Path, $"the run of {twice.Key} is listed twice")
            : rows.Count > 0 ? rows
            : throw new UsageException($"{suite.Path}: --only and --methods leave no run.");

        bool IsAdded(Method method) => method.Name == Baseline && line.GetValue(_baseline) is not null;
    }

    private static string[]? Names(ParseResult line, Option<string?> option) =>
        line.GetValue(option)?.Split(',', StringSplitOptions.TrimEntries);

    private static bool Matches(string pattern, string set, string instance) =>
        FileSystemName.MatchesSimpleExpression(pattern, set)
        || FileSystemName.MatchesSimpleExpression($"*/{pattern}", $"/{instance}");

    /// <summary>A misspelt flag is refused now, and not in every row.</summary>
    private static void RequireValid(Suite suite, InstanceSet set, Method method, CommandContext context)
    {
        try
        {
            _ = App.Parse(method.IsOutside ? ["solve", ".", .. set.Flags]
                : [method.Words[0], ".", .. set.Flags, .. method.Words.Skip(1)], context);
        }
        catch (UsageException fault)
        {
            throw new InputException(suite.Path, fault.Message, place: $"the method \"{method.Name}\" on \"{set.Name}\"");
        }
    }

    private Method[] ReadBaseline(ParseResult line, Suite suite) => line.GetValue(_baseline) is not { } command ? []
        : suite.Methods.Any(method => method.Name == Baseline)
            ? throw new UsageException($"--baseline: the suite already has a method '{Baseline}'.")
        : SuiteFile.Split(command) is [[_, ..], ..] words
            ? [new(Baseline, [.. words, "{instance}", "{seconds}"], IsOutside: true, Environment.CurrentDirectory)]
        : throw new UsageException("--baseline must name a program.");
}
