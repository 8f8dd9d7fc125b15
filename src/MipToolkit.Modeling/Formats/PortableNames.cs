using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace MipToolkit.Modeling.Formats;

/// <summary>Makes names that every reader of LP and MPS takes, and that stay as readable as they can.</summary>
internal static partial class PortableNames
{
    /// <summary>CBC reads 100 characters, and a suffix may yet be added.</summary>
    private const int LongestStem = 90;

    private const int FirstAccented = 0xC0;

    // Unicode's own decomposition is not at hand where globalization is invariant.
    private const string Unaccented =
        "AAAAAAACEEEEIIIIDNOOOOO_OUUUUYTsaaaaaaaceeeeiiiidnooooo_ouuuuytyAaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGg"
        + "GgGgHhHhIiIiIiIiIiIiJjKkkLlLlLlLlLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs";

    private static readonly SearchValues<char> Legal =
        SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_(),.@#~");

    /// <summary>Legal and distinct names. One that is both already stays, and a clash gets <c>~2</c>.</summary>
    public static string[] Of(IEnumerable<string> names)
    {
        string[] given = [.. names];
        var portable = Array.ConvertAll(given, Clean);
        return DistinctNames.Of(portable, at => portable[at] == given[at]);
    }

    public static string Clean(string name)
    {
        var legal = name.AsSpan().ContainsAnyExcept(Legal) ? Spell(name) : name;
        legal = Misleading().IsMatch(legal) ? "_" + legal : legal;

        // Both ends stay, since the last indices tell the rows of a family apart.
        legal = legal.Length <= LongestStem ? legal : $"{legal[..(LongestStem - 32)]}..{legal[^30..]}";

        // After a name that leaves a bracket open, it would look like the end of a bracketed sum.
        return LpSpelling.OpenBrackets(legal) < 0 ? legal.Replace(')', '_') : legal;
    }

    private static string Spell(string name)
    {
        var text = new StringBuilder();
        foreach (var letter in name.EnumerateRunes())
        {
            _ = letter.Value switch
            {
                '[' or '{' => text.Append('('),
                ']' or '}' => text.Append(')'),
                'ß' => text.Append("ss"),
                < 128 and var code => text.Append(Legal.Contains((char)code) ? (char)code : '_'),
                >= FirstAccented and < 0x180 => text.Append(Unaccented[letter.Value - FirstAccented]),
                >= 0x300 and < 0x370 => text, // An accent that follows its letter.
                _ when Rune.IsLetterOrDigit(letter) => text.Append(CultureInfo.InvariantCulture, $"#{letter.Value:X4}"),
                _ => text.Append('_'),
            };
        }

        return text.ToString();
    }

    // What some reader takes for the start of a number, or for a keyword of either format.
    [GeneratedRegex(
        """
        ^([0-9.,(\#] | e[0-9] | inf | nan | ( | e | (min|max)(imi[sz]e|imum)? | subject | such | s\.t\.? | st\.? | free
        | bounds? | gen(erals?|cons)? | int(eger)?s? | bin(ary|aries)? | semis? | sos[12]? | s[12] | lazy(cons)? | end
        | user(cuts)? | pwl(obj|nam|con)? | scenarios? | name | obj(sense?|name) | rows | columns | rhs | ranges? | sets
        | endata | marker | quadobj | qc?matrix | [qc]section | indicators | delayedrows | modelcuts)$)
        """,
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Misleading();
}
