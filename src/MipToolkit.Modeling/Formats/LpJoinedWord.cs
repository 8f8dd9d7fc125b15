namespace MipToolkit.Modeling.Formats;

/// <summary>A word of an LP file that could be one name or a piece of arithmetic, such as <c>north-side</c>.</summary>
/// <param name="Text">How it is spelt.</param>
/// <param name="Line">Its line, counted from 1.</param>
/// <param name="Section">The section that it stands in.</param>
internal readonly record struct LpJoinedWord(string Text, int Line, LpSection Section);
