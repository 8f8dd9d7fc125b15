using System.Text.RegularExpressions;

namespace MipToolkit.Modeling.Formats;

/// <summary>The text of a file that may hold a model.</summary>
/// <param name="Path">The path as the user gave it.</param>
/// <param name="Content">The text, whose lines end with a line feed alone.</param>
internal sealed partial record ModelText(string Path, string Content)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const RegexOptions OnAnyLine = AnyCase | RegexOptions.Multiline;

    /// <summary>The format that the text is meant to be in, even if it is damaged. Null if it is no model.</summary>
    public ModelFormat? Format => LpStart().IsMatch(Content) || LpSolveDialect.Holds(Content) ? ModelFormat.Lp
        : MpsSection().IsMatch(Content) ? ModelFormat.Mps
        : LpRowsKeyword().IsMatch(Content) ? ModelFormat.Lp
        : null;

    public ModelPreamble Preamble => field ??= new(Content);

    /// <summary>Whether its writer puts blanks around every sign, and names into the file as they are.</summary>
    public bool PartsWordsByBlanks => Preamble.Origin is ModelOrigin.Gurobi or ModelOrigin.Scip;

    /// <summary>Whether this is an export of ours that left lazy constraints out.</summary>
    public bool IsRelaxation => RelaxationComment().IsMatch(Content);

    /// <summary>The name of a model whose file gives it none.</summary>
    public string Stem => System.IO.Path.GetFileNameWithoutExtension(ModelFile.Unpacked(Path));

    public ParsedModel Parse(ModelFormat? format) => (format ?? Format ?? ModelFile.FormatOf(Path)) switch
    {
        _ when LpSolveDialect.Holds(Content) => throw Error(1, LpSolveDialect.Refusal),
        ModelFormat.Lp => new LpReader(this).Read(),
        ModelFormat.Mps => ParseFreeOrFixed(),
        ModelFormat.FixedMps => new MpsReader(this, isFixed: true).Read(),
        _ => throw Error(1, "this is not how an LP or an MPS file begins"),
    };

    /// <summary>The line, counted from 1, that holds a position of the text.</summary>
    public int LineAt(int position) => Content.AsSpan(0, position).Count('\n') + 1;

    public ModelFileException Error(int line, string cause) => new(Path, cause, line);

    /// <param name="line">Where the feature first shows.</param>
    /// <param name="feature">Its name, in the plural.</param>
    public ModelFileException Unsupported(int line, string feature) =>
        Error(line, $"{feature} are not supported; only linear rows over real and integer variables are");

    /// <summary>
    /// A fixed file reads as a free one unless its names have blanks or are left out. If neither reading works, the one
    /// that got further has met the real fault.
    /// </summary>
    private ParsedModel ParseFreeOrFixed()
    {
        var freeReader = new MpsReader(this, isFixed: false);
        try
        {
            return freeReader.Read();
        }
        catch (ModelFileException asFree)
        {
            var fixedReader = new MpsReader(this, isFixed: true);
            try
            {
                return fixedReader.Read();
            }
            catch (ModelFileException) when (fixedReader.LineReached <= freeReader.LineReached)
            {
                throw asFree;
            }
        }
    }

    [GeneratedRegex(@"\A(?>\s*)(\\|(min|max)(imi[sz]e|imum)?[\s:\\])", AnyCase)]
    private static partial Regex LpStart();

    [GeneratedRegex(@"^[ \t]*(subject to|such that)[ \t]*$", OnAnyLine)]
    private static partial Regex LpRowsKeyword();

    [GeneratedRegex(@"^[ \t]*(ROWS|COLUMNS|ENDATA)([ \t]*$| {60}|[ \t]+\$)", OnAnyLine)]
    private static partial Regex MpsSection();

    [GeneratedRegex(@"\A[\\*] " + ModelExport.Relaxation)]
    private static partial Regex RelaxationComment();
}
