using System.Text.RegularExpressions;

namespace MipToolkit.Modeling.Formats;

/// <summary>How the words of an LP file are spelt. Each pattern matches at the start of a text only.</summary>
internal static partial class LpSpelling
{
    public const string Comment = @"\\.*";
    public const string Digits = @"(?>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)";

    // Beyond ASCII all is allowed but dashes and mathematical signs, lest a pasted minus hide inside a name.
    private const string Letter = @"(?:[^\s\\:+\-<>=*^\p{Pd}\p{Sm}\p{Cc}]|[~|])";

    // An index may hold any sign, as in haul[north-side], since the format has no arithmetic in brackets.
    private const string InSquare = @"[^\s\\\[\]\p{Cc}]";
    private const string InRound = @"[^\s\\()\p{Cc}]";
    private const string Index = $@"\[(?>{InSquare}+|\[{InSquare}*\])*\]|\((?>{InRound}+|\({InRound}*\))*\)"
        + @"|\{[^\s\\{}\p{Cc}]*\}";

    private const string NameRest = $"(?>(?:{Index}|{Letter})*)";
    private const string PlainName = $@"(?![\[\],;./0-9]){Letter}{NameRest}";

    /// <summary>The length of the match, or zero.</summary>
    public static int LengthAtStartOf(this Regex pattern, ReadOnlySpan<char> text)
    {
        foreach (var match in pattern.EnumerateMatches(text))
        {
            return match.Length;
        }

        return 0;
    }

    /// <summary>How many more brackets a name opens than it closes.</summary>
    public static int OpenBrackets(ReadOnlySpan<char> name) =>
        name.Count('(') + name.Count('[') - name.Count(')') - name.Count(']');

    /// <summary>The names in a word, if its signs and numbers are taken for arithmetic.</summary>
    public static List<string> NamesIn(ReadOnlySpan<char> word)
    {
        var names = new List<string>();
        while (!word.IsEmpty)
        {
            var number = Number().LengthAtStartOf(word);
            var name = number > 0 ? 0 : Name().LengthAtStartOf(word);
            if (name > 0)
            {
                names.Add(word[..name].ToString());
            }

            word = word[Math.Max(1, number + name)..];
        }

        return names;
    }

    [GeneratedRegex($@"\A(?>\s+|{Comment})*")]
    public static partial Regex BlanksAndComments();

    /// <summary>A row's name with its colon. It may hold any sign, which can mean nothing else there.</summary>
    [GeneratedRegex($@"\A(?:[^\s\\\p{{Cc}}]+(?<!:):(?!\S)|(?>(?:{Index}|[^\s\\:\p{{Cc}}])+)[ \t]*:(?!:))")]
    public static partial Regex Label();

    [GeneratedRegex($@"\A(?:{Digits}|(?i:inf(?:inity)?)(?!{Letter}))", RegexOptions.CultureInvariant)]
    public static partial Regex Number();

    [GeneratedRegex($@"\A{PlainName}")]
    public static partial Regex Name();

    /// <summary>Either one name or arithmetic, such as <c>north-side</c> and <c>p*q</c>.</summary>
    [GeneratedRegex($@"\A{PlainName}(?>[-*]{Digits}?{NameRest})+")]
    public static partial Regex Joined();

    /// <summary>All up to the next blank, if that could be a name to a program that parts words by blanks alone.</summary>
    [GeneratedRegex($@"\A(?![\[\],;./]){Letter}(?>[^\s\\=\p{{Cc}}]*)(?![^\s\\])")]
    public static partial Regex WholeWord();

    /// <summary>A word such as <c>3*x</c> or <c>x^2</c>, which is typed far more often than it is a name.</summary>
    [GeneratedRegex(@"\A[0-9.]+\*|\A[^*^]+[*^][0-9.]+\z")]
    public static partial Regex ProductOrPower();

    [GeneratedRegex(@"\A(?:<?->|[<>=]=|=[<>]|::|.)")]
    public static partial Regex Operator();
}
