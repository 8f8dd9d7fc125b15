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
    public ModelFormat? Format => LpStart().IsMatch(Content) ? ModelFormat.Lp
        : MpsSection().IsMatch(Content) ? ModelFormat.Mps
        : LpSection().IsMatch(Content) ? ModelFormat.Lp
        : null;

    /// <summary>Whether this is an export of ours that left lazy constraints out.</summary>
    public bool IsRelaxation => RelaxationComment().IsMatch(Content);

    /// <summary>The name of a model whose file gives it none.</summary>
    public string Stem => System.IO.Path.GetFileNameWithoutExtension(ModelFile.Unpacked(Path));

    public Model Parse(ModelFormat? format) => (format ?? Format ?? ModelFile.FormatOf(Path)) switch
    {
        ModelFormat.Lp => new LpReader(this).Read(),
        ModelFormat.Mps => ParseFreeOrFixed(),
        ModelFormat.FixedMps => new MpsReader(this, isFixed: true).Read(),
        _ => throw Error(1, "this is not how an LP or an MPS file begins"),
    };

    public ModelFileException Error(int line, string cause) => new(Path, cause, line);

    /// <param name="line">Where the feature first shows.</param>
    /// <param name="feature">Its name, in the plural.</param>
    public ModelFileException Unsupported(int line, string feature) =>
        Error(line, $"{feature} are not supported; only linear rows over real and integer variables are");

    /// <summary>
    /// A fixed file reads as a free one unless its names have blanks or are left out. If neither reading works, the one
    /// that got further has met the real fault.
    /// </summary>
    private Model ParseFreeOrFixed()
    {
        try
        {
            return new MpsReader(this, isFixed: false).Read();
        }
        catch (ModelFileException asFree)
        {
            try
            {
                return new MpsReader(this, isFixed: true).Read();
            }
            catch (ModelFileException asFixed) when (asFixed.Line <= asFree.Line)
            {
                throw asFree;
            }
        }
    }

    [GeneratedRegex(@"\A(?>\s*)(\\|(min|max)(imi[sz]e|imum)?[\s:\\])", AnyCase)]
    private static partial Regex LpStart();

    [GeneratedRegex(@"^[ \t]*(subject to|such that)[ \t]*$", OnAnyLine)]
    private static partial Regex LpSection();

    [GeneratedRegex(@"^[ \t]*(ROWS|COLUMNS|ENDATA)([ \t]*$| {60})", OnAnyLine)]
    private static partial Regex MpsSection();

    [GeneratedRegex(@"\A[\\*] " + ModelExport.Relaxation)]
    private static partial Regex RelaxationComment();
}
