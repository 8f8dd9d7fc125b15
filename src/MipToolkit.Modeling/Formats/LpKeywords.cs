using System.Text.RegularExpressions;

namespace MipToolkit.Modeling.Formats;

/// <summary>The keywords that begin the sections of an LP file.</summary>
internal static partial class LpKeywords
{
    /// <summary>The keyword that a text begins with, as it is spelt there, or null.</summary>
    public static string? AtStartOf(ReadOnlySpan<char> text) =>
        Keyword().LengthAtStartOf(text) is > 0 and var length ? text[..length].ToString() : null;

    /// <summary>Whether a word is a keyword, or the first word of one.</summary>
    public static bool CouldBeginWith(string word) => Keyword().IsMatch(word) || FirstOfTwoWords().IsMatch(word);

    public static string[] WordsOf(string keyword) => keyword.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The keyword in lower case, with single blanks.</summary>
    public static string Tidy(string keyword) => string.Join(' ', WordsOf(keyword.ToLowerInvariant()));

    public static LpSection SectionOf(string keyword) => Tidy(keyword).TrimEnd(':', '.') switch
    {
        ['m', ..] => LpSection.Objective,
        "subject to" or "such that" or "s.t" or "st" => LpSection.Rows,
        "bound" or "bounds" => LpSection.Bounds,
        "gen" or "general" or "generals" or "int" or "ints" or "integer" or "integers" => LpSection.Generals,
        "bin" or "binary" or "binaries" => LpSection.Binaries,
        "end" => LpSection.End,
        _ => LpSection.Unsupported,
    };

    /// <summary>What a section holds that we do not support.</summary>
    public static string FeatureOf(string keyword) => Tidy(keyword) switch
    {
        ['m', ..] => "several objectives",
        ['s', 'o', 's', ..] => "SOS constraints",
        "semi" or "semis" or "semi-continuous" => "semi-continuous variables",
        "semi-integer" or "semi-integers" => "semi-integer variables",
        "pwl" or "pwlobj" => "piecewise-linear functions (PWL)",
        "gencons" => "general constraints",
        "scenario" => "scenarios",
        var other => other,
    };

    // Before a colon, a comparison or "free", the word is the name of a row or variable.
    [GeneratedRegex(
        """
        \A((min|max)(imi[sz]e|imum)?([ \t]+multi-objectives?)? | subject[ \t]+to:? | such[ \t]+that:? | s\.t\.? | st\.?
        | (general|lazy)[ \t]+constraints | user[ \t]+cuts | gencons | semi-continuous | semi-integers? | semis?
        | sos[12]? | pwl(obj)? | scenario | bounds? | gen(erals?)? | int(eger)?s? | bin(ary|aries)? | end)
        (?=[\s\\]|\z) (?![ \t]*[:<>=]|[ \t]+free(\s|\z))
        """,
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Keyword();

    [GeneratedRegex(@"\A(subject|such|lazy|user)\z", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex FirstOfTwoWords();
}
