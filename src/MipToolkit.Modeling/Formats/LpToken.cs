namespace MipToolkit.Modeling.Formats;

/// <summary>A word or sign of an LP file.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Text">How it is spelt.</param>
/// <param name="Line">Its line, counted from 1.</param>
/// <param name="IsIndented">Whether anything comes before it on its line, even a blank.</param>
internal readonly record struct LpToken(LpTokenKind Kind, string Text, int Line, bool IsIndented)
{
    public override string ToString() => Kind switch
    {
        LpTokenKind.EndOfFile => "the end of the file",
        LpTokenKind.Label => $"the row name \"{Text}\"",
        LpTokenKind.Section => $"the keyword \"{Text}\"",
        _ => $"\"{Text}\"",
    };
}
