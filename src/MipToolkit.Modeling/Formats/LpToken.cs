namespace MipToolkit.Modeling.Formats;

/// <summary>A word or sign of an LP file.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Text">How it is spelt.</param>
/// <param name="Line">Its line, counted from 1.</param>
/// <param name="Indent">How many characters come before it on its line.</param>
/// <param name="IsGlued">Whether it follows the token before with no blank between.</param>
internal readonly record struct LpToken(LpTokenKind Kind, string Text, int Line, int Indent, bool IsGlued)
{
    public override string ToString() => Kind switch
    {
        LpTokenKind.EndOfFile => "the end of the file",
        LpTokenKind.Label => $"the row name \"{Text}\"",
        LpTokenKind.Section => $"the keyword \"{LpKeywords.Tidy(Text)}\"",
        _ => $"\"{Text}\"",
    };
}
