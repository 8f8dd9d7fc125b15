using System.Globalization;
using System.Text.RegularExpressions;
using MipToolkit.Files.Json;
using MipToolkit.Files.Text;
using MipToolkit.Routing;

namespace MipToolkit.Files.Campaigns;

/// <summary>Reads suite files. docs/campaigns.md describes them.</summary>
internal static partial class SuiteFile
{
    /// <summary>The commands that a method may run.</summary>
    private static readonly string[] Commands = ["solve", "heuristic", "bound"];

    /// <summary>The flags that make another instance of a file. Runs are compared, so no method may have them.</summary>
    private static readonly string[] ReadingFlags = ["--format", "--vehicles", "--same-depot", "--rounding"];

    private static readonly string[] OwnFlags =
        ["--time-limit", "--seed", "--output", "--report", "--json", "--quiet", "--verbose", "--help", "-h", "--claim"];

    public static Suite Read(string path)
    {
        var file = TextFile.Read(path);
        var folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        return JsonInput.Read(file, root =>
        {
            FormatVersion.RefuseUnknown(root);
            _ = root.Required("sets");
            root.Only(FormatVersion.Field, "name", "description", "data", "timeLimit", "memoryLimit", "seeds", "methods", "sets");
            var methods = root.Optional("methods") is { } listed
                ? Distinct(listed, method => ReadMethod(method, folder), method => method.Name)
                : [new("solve", ["solve"], IsOutside: false, folder)];
            var sets = Distinct(root.Required("sets"), set => ReadSet(set, methods), set => set.Name);
            return new Suite(path, root.Optional("name")?.Text() ?? file.Stem, sets, methods)
            {
                Data = Path.GetFullPath(root.Optional("data") is { } data ? Plain(data) : ".", folder),
                Seeds = Seeds(root) ?? [0],
                TimeLimit = TimeLimit(root) ?? 60,
                MemoryLimit = root.Optional("memoryLimit") is { } memory ? AtLeast(1, memory) : null,
            };
        });
    }

    /// <summary>Splits a command line at spaces outside quotation marks. No shell is involved.</summary>
    public static string[] Split(string line) =>
        [.. Word().Matches(line).Select(word => Quoted().Replace(word.Value, quoted => quoted.Value[1..^1]))];

    private static Method ReadMethod(JsonInput method, string folder)
    {
        var name = Plain(method.Only("name", "run", "outside").Required("name"));
        var (run, outside) = (method.Optional("run"), method.Optional("outside"));
        if (run is null == outside is null)
        {
            throw method.Error("needs either \"run\" or \"outside\"");
        }

        var words = Words(run ?? outside!);
        var fault = run is null ? null
            : !Commands.Contains(words[0]) ? $"must begin with one of {string.Join(", ", Commands)}"
            : FlagsIn(words).Intersect(OwnFlags).FirstOrDefault() is { } own ? $"cannot have {own}: bench owns limits and outputs"
            : FlagsIn(words).Intersect(ReadingFlags).FirstOrDefault() is { } flag ? $"{flag} belongs in the \"flags\" of a set"
            : null;
        return fault is null ? new(name, words, IsOutside: run is null, folder) : throw run!.Error(fault);
    }

    private static InstanceSet ReadSet(JsonInput set, Method[] methods)
    {
        set.Only("name", "source", "files", "generate", "seeds", "flags", "methods", "timeLimit", "reference");
        var (files, generate, seeds) = (set.Optional("files"), set.Optional("generate"), Seeds(set));
        if (files is null == generate is null)
        {
            throw set.Error("needs either \"files\" or \"generate\"");
        }

        if (seeds is not null && generate is null)
        {
            throw set.Required("seeds").Error("is for \"generate\"; the seeds of the runs stand at the top of the suite");
        }

        var flags = set.Optional("flags") is { } given ? Words(given) : [];
        if (FlagsIn(flags).Except(ReadingFlags).FirstOrDefault() is { } stray)
        {
            throw set.Required("flags").Error($"{stray} is not one of {string.Join(", ", ReadingFlags)}");
        }

        var byName = methods.ToDictionary(method => method.Name, method => method.Name);
        var (reference, table) = set.Optional("reference") is { } known ? ReadReference(known) : default;

        // The document is gone by the time that the set's files are looked for.
        var here = set.Error("");
        return new(Plain(set.Required("name")), cause => new(here.File, cause, here.Line, here.Place))
        {
            Files = files is null ? [] : Distinct(files, Plain, path => path),
            Generators = generate is null ? []
                : seeds is null ? [Words(generate)]
                : [.. seeds.Select(string[] (seed) => [.. Words(generate), "--seed", Text(seed)])],
            Flags = flags,
            Source = set.Optional("source")?.Text(),
            Methods = set.Optional("methods") is { } some ? Distinct(some, one => one.OneOf(byName, "methods"), Text) : null,
            TimeLimit = TimeLimit(set),
            Reference = reference,
            Table = table,
        };
    }

    private static (Reference?, ReferenceTable?) ReadReference(JsonInput reference)
    {
        var status = reference.Optional("status")?.OneOf(Reference.Statuses, "statuses");
        if (reference.Optional("file") is { } file)
        {
            var column = reference.Only("file", "column", "status").Optional("column")?.Text();
            return (null, new(Plain(file), column ?? "value", status));
        }

        reference.Only("value", "status", "file");
        var value = status == Reference.Infeasible ? null : reference.Required("value");
        var cost = value is null ? (ClaimedCost?)null : ClaimedCost.Parse(value.Digits()) ?? throw value.Error("is too large");
        return (Reference.Of(cost, status), null);
    }

    private static T[] Distinct<T>(JsonInput list, Func<JsonInput, T> read, Func<T, string> nameOf)
    {
        var seen = new HashSet<string>();
        var items = list.List(entry =>
            read(entry) is var item && seen.Add(nameOf(item)) ? item : throw entry.Error($"\"{nameOf(item)}\" is given twice"));
        return items.Length > 0 ? items : throw list.Error("must not be empty");
    }

    private static int[]? Seeds(JsonInput owner) =>
        owner.Optional("seeds") is { } seeds ? Distinct(seeds, seed => AtLeast(0, seed), Text) : null;

    private static double? TimeLimit(JsonInput owner) => owner.Optional("timeLimit") is not { } limit ? null
        : limit.Number() >= 0 ? limit.Number()
        : throw limit.Error("must not be negative");

    private static int AtLeast(int least, JsonInput number) =>
        number.Integer() >= least ? number.Integer() : throw number.Error($"must be at least {least}");

    private static string Plain(JsonInput text) => string.IsNullOrWhiteSpace(text.Text()) || text.Text().Any(char.IsControl)
        ? throw text.Error("must not be blank or hold control characters")
        : text.Text();

    private static string[] Words(JsonInput line) =>
        Quoted().Replace(Plain(line), "").AsSpan().ContainsAny('"', '\'') ? throw line.Error("a quotation is not closed")
        : Split(line.Text());

    private static IEnumerable<string> FlagsIn(IEnumerable<string> words) =>
        words.Where(word => word.StartsWith('-')).Select(word => word.Split('=', ':')[0]);

    private static string Text<T>(T value) => Convert.ToString(value, CultureInfo.InvariantCulture)!;

    [GeneratedRegex("""(?:"[^"]*"|'[^']*'|\S)+""")]
    private static partial Regex Word();

    [GeneratedRegex("""(?:"[^"]*"|'[^']*')""")]
    private static partial Regex Quoted();
}
