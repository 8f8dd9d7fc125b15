using System.Text.RegularExpressions;

namespace MipToolkit.Modeling.Formats;

/// <summary>Recognises lp_solve's own LP format, which is not CPLEX's, so that it can be refused by name.</summary>
internal static partial class LpSolveDialect
{
    public const string Refusal = "this is lp_solve's own LP format, and only CPLEX's is supported; "
        + "`lp_solve -parse_only FILE -wfmps FILE.mps` converts it";

    private const string AnyComment = @"/\*(?s:.*?)(?:\*/|\z)|//.*|" + LpSpelling.Comment;
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>The objective may lack its <c>max:</c>, or be missing, so the statement after it is tried too.</summary>
    private const int StatementsTried = 2;

    public static bool Holds(string content)
    {
        var start = Comments().LengthAtStartOf(content);
        var rest = content.AsSpan(start);

        // JSON, MPS and other texts begin so, and may have anything in their strings and comments.
        if (rest.IsEmpty || rest[0] is '{' or '[' or '*' or '#' || CplexSense().IsMatch(rest))
        {
            return false;
        }

        var hasOwnComment = content.AsSpan(0, start).TrimStart() is ['/', ..];
        for (var tried = 0; tried < StatementsTried; tried++)
        {
            var length = Statement().LengthAtStartOf(rest);
            var statement = Comment().Replace(rest[..length].ToString(), " ").Trim();
            if (Objective().IsMatch(statement) || (hasOwnComment && Declaration().IsMatch(statement)))
            {
                return true;
            }

            if (!Arithmetic().IsMatch(statement) || TwoNames().IsMatch(statement))
            {
                return false;
            }

            if (hasOwnComment || Comparison().IsMatch(statement))
            {
                return true;
            }

            rest = rest[length..];
        }

        return false;
    }

    [GeneratedRegex(AnyComment)]
    private static partial Regex Comment();

    [GeneratedRegex($@"\A(?>\s+|{AnyComment})*")]
    private static partial Regex Comments();

    [GeneratedRegex($@"\A(?>{AnyComment}|[^;/\\]+|/)*;")]
    private static partial Regex Statement();

    [GeneratedRegex(@"\A(min|max)(imi[sz]e|imum)?(?>\s+)(?!:)", AnyCase)]
    private static partial Regex CplexSense();

    [GeneratedRegex(@"\A(min|max)(imi[sz]e|imum)?\s*:", AnyCase)]
    private static partial Regex Objective();

    [GeneratedRegex(@"\A(int|bin|sec|sin|free|sos[12])\s[^()]*\z", AnyCase)]
    private static partial Regex Declaration();

    [GeneratedRegex(@"\A(?>[^"";:]*):?(?>[^"";:]*);\z")]
    private static partial Regex Arithmetic();

    [GeneratedRegex(@"\b\p{L}(?>\w*)(?>\s+)\p{L}")]
    private static partial Regex TwoNames();

    [GeneratedRegex(@"[\w\]](?>\s*)(?>[<>=]+)(?>\s*)[-+.\w]")]
    private static partial Regex Comparison();
}
