using System.Text.RegularExpressions;

namespace MipToolkit.Modeling.Formats;

/// <summary>What the comments that open a file say about it.</summary>
internal sealed partial class ModelPreamble
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    public ModelPreamble(string content)
    {
        var comments = Comments().Match(content).Value;
        Origin = OriginOf(comments);
        IsPulpMaximum = PulpMaximum().IsMatch(comments);
        IsLpSolveMaximum = LpSolveMaximum().IsMatch(comments);
    }

    public ModelOrigin Origin { get; }

    /// <summary>Whether PuLP has marked an MPS objective as one to maximise as it stands.</summary>
    public bool IsPulpMaximum { get; }

    /// <summary>Whether lp_solve has marked an MPS objective as a maximum, which it may have negated.</summary>
    public bool IsLpSolveMaximum { get; }

    private static ModelOrigin OriginOf(string comments)
    {
        return Has("LP format - for model browsing") ? ModelOrigin.Gurobi
            : Has("SCIP STATISTICS") ? ModelOrigin.Scip
            : Has("File written by HiGHS") ? ModelOrigin.Highs
            : LpSolveMark().IsMatch(comments) ? ModelOrigin.LpSolve
            : GlpkMark().IsMatch(comments) ? ModelOrigin.Glpk
            : PulpMark().IsMatch(comments) ? ModelOrigin.Pulp
            : ModelOrigin.Unknown;

        bool Has(string mark) => comments.Contains(mark, StringComparison.Ordinal);
    }

    [GeneratedRegex(@"\A(?>\s*[\\*].*\n)*")]
    private static partial Regex Comments();

    [GeneratedRegex(@"^\* ?<meta (creator=.lp_solve|origsense)", AnyCase | RegexOptions.Multiline)]
    private static partial Regex LpSolveMark();

    [GeneratedRegex(@"^\* ?<meta origsense *= *['""]?MAX", AnyCase | RegexOptions.Multiline)]
    private static partial Regex LpSolveMaximum();

    [GeneratedRegex(@"^(\\\* Problem: |\* Format: {5}(Fixed|Free) MPS)", RegexOptions.Multiline)]
    private static partial Regex GlpkMark();

    [GeneratedRegex(@"\A\s*\\\* \S+ \*\\[ \t]*\n\z")]
    private static partial Regex PulpMark();

    [GeneratedRegex(@"^\*SENSE:Maximize", RegexOptions.Multiline)]
    private static partial Regex PulpMaximum();
}
