using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using MipToolkit.Routing;
using static System.FormattableString;

namespace MipToolkit.Cli.Parsing;

/// <summary>Makes options that read alike in every locale and say what they expect. They default to null.</summary>
internal static class Inputs
{
    public static void AddAll(this Command command, params ReadOnlySpan<Option> options)
    {
        foreach (var option in options)
        {
            command.Add(option);
        }
    }

    public static Option<bool> Flag(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.Zero };

    public static Option<string?> Path(string name, string valueName, string description) =>
        Make(name, valueName, description, "a path", text => IsPath(text) ? text : null);

    public static Option<string?> Text(string name, string valueName, string description) =>
        Make(name, valueName, description, "some text", text => text.Length > 0 ? text : null);

    public static Option<double?> NotNegative(string name, string valueName, string description) =>
        Make<double?>(name, valueName, description, "a number that is not negative, such as 0.5", text =>
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            && double.IsFinite(value) && value >= 0 ? value : null);

    /// <summary>One or more multipliers with commas between.</summary>
    public static Option<double[]?> Factors(string name, string description, bool takesZero = false)
    {
        var expected = $"numbers {(takesZero ? "from" : "above")} 0 with commas between, such as 0.85,1,1.15";
        return Make<double[]>(name, "X,Y", description, expected, text =>
            text.Split(',').Select(Read).ToArray() is var factors
            && factors.All(factor => double.IsFinite(factor) && (factor > 0 || (takesZero && factor == 0))) ? factors : null);

        static double Read(string word) =>
            double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : double.NaN;
    }

    public static Option<ClaimedCost?> Cost(string name, string description) =>
        Make(name, "COST", description, "a number such as 1234.5", ClaimedCost.Parse);

    public static Option<int?> Whole(string name, int least, int most, string description) =>
        Make<int?>(name, "N", description, Invariant($"a whole number from {least} to {most}"), text =>
            int.TryParse(text, CultureInfo.InvariantCulture, out var value)
            && value >= least && value <= most ? value : null);

    public static Option<int?> Seed() => Whole("--seed", 0, int.MaxValue, "Seeds all random choices. Default: 0.");

    public static Option<string?> Choice(string name, IReadOnlyList<string> choices, string description) =>
        Make(name, string.Join('|', choices), description, OneOf(choices), text => Match(choices, text));

    public static Option<T?> Choice<T>(string name, string description)
        where T : struct, Enum
    {
        string[] choices = [.. Enum.GetNames<T>().Select(choice => choice.ToLowerInvariant())];
        return Make<T?>(name, string.Join('|', choices), description, OneOf(choices), text =>
            Match(choices, text) is { } choice ? Enum.Parse<T>(choice, ignoreCase: true) : null);
    }

    /// <summary>One or more choices with commas between, each kept once.</summary>
    public static Option<T[]?> Choices<T>(
        string name, IEnumerable<T> choices, Func<T, string> nameOf, string description)
    {
        var byName = choices.ToDictionary(nameOf, StringComparer.OrdinalIgnoreCase);
        var expected = $"one or more of {string.Join(", ", byName.Keys)}, with commas between";
        return Make<T[]>(name, string.Join(',', byName.Keys), description, expected, text =>
            text.Split(',', StringSplitOptions.TrimEntries) is var words && words.All(byName.ContainsKey)
                ? [.. words.Select(word => byName[word]).Distinct()]
                : null);
    }

    public static Option<T[]?> Choices<T>(string name, string description)
        where T : struct, Enum =>
        Choices(name, Enum.GetValues<T>(), choice => choice.ToString().ToLowerInvariant(), description);

    /// <summary>The choices made, or null if the option is absent, for which the parser gives an empty array.</summary>
    public static T[]? GetChoices<T>(this ParseResult line, Option<T[]?> option) =>
        line.GetValue(option) is [_, ..] choices ? choices : null;

    /// <summary>A required file, given without an option's name.</summary>
    public static Argument<string> File(string name, string description) =>
        new(name) { Description = description, CustomParser = result => Paths(name, result)[0] };

    /// <summary>One file or more, given without an option's name.</summary>
    public static Argument<string[]> Files(string name, string description) => new(name)
    {
        Description = description,
        Arity = ArgumentArity.OneOrMore,
        CustomParser = result => Paths(name, result),
    };

    private static string[] Paths(string name, ArgumentResult result)
    {
        string[] texts = [.. result.Tokens.Select(token => token.Value)];
        if (Array.Find(texts, text => !IsPath(text)) is { } fault)
        {
            result.AddError($"{name} must be a path, but is '{fault}'.");
        }

        return texts;
    }

    private static bool IsPath(string text) => text.Length > 0 && !text.StartsWith("--", StringComparison.Ordinal);

    private static string OneOf(IEnumerable<string> choices) => $"one of {string.Join(", ", choices)}";

    private static string? Match(IEnumerable<string> choices, string text) =>
        choices.FirstOrDefault(choice => choice.Equals(text, StringComparison.OrdinalIgnoreCase));

    private static Option<T?> Make<T>(
        string name, string valueName, string description, string expected, Func<string, T?> read) =>
        new(name)
        {
            Description = description,
            HelpName = valueName,
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = result =>
            {
                var text = result.Tokens[0].Value;
                var value = read(text);
                if (value is null)
                {
                    result.AddError($"{name} must be {expected}, but is '{text}'.");
                }

                return value;
            },
        };
}
