namespace MipToolkit.Modeling.Formats;

/// <summary>Cuts an entry of an MPS file into its fields, and leaves out a comment at its end.</summary>
/// <param name="isName">Whether a word is the name of a row or column, and so no comment whatever it begins with.</param>
internal sealed class MpsFields(Func<string, bool> isName)
{
    /// <summary>A punched card ends with its serial number, from this column on.</summary>
    private const int CardWidth = 72;

    /// <summary>The first two fields hold a type and a name, or two names, so a comment begins after them.</summary>
    private const int FirstCommentField = 2;

    private static readonly (int Start, int End)[] Columns = [(1, 3), (4, 12), (14, 22), (24, 36), (39, 47), (49, 61)];

    /// <summary>Whether a line leaves out its first name, which in a fixed file repeats the one before.</summary>
    public static bool LacksName(MpsLine line) => Cut(line.Text, 0, Columns[1].End).IsEmpty;

    /// <summary>Whether a line is all comment, as when the comment of the line before runs on.</summary>
    public bool IsComment(MpsLine line)
    {
        var standsAsComment = line.Words[0] == "$" || (line.Words[0][0] == '$' && LacksName(line));
        return standsAsComment && !line.Words.Take(FirstCommentField).Any(isName);
    }

    /// <summary>The fields, if blanks part them.</summary>
    public string[] Free(MpsLine line)
    {
        var words = line.Words;
        for (var at = FirstCommentField; at < words.Length; at++)
        {
            if (BeginsComment(words.AsSpan(at)))
            {
                return words[..at];
            }
        }

        return words;
    }

    /// <summary>The fields that are not empty, if columns part them. Null if there is text between the columns.</summary>
    public string[]? Fixed(MpsLine line)
    {
        var text = line.Text[..StartOfFixedComment(line.Text)];
        var (fields, previous) = (new List<string>(), 0);
        foreach (var (start, end) in Columns)
        {
            if (!Cut(text, previous, start).IsEmpty)
            {
                return null;
            }

            if (Cut(text, start, end) is { IsEmpty: false } field)
            {
                fields.Add(field.ToString());
            }

            previous = end;
        }

        return Cut(text, previous, CardWidth).IsEmpty && fields.Count > 0 ? [.. fields] : null;
    }

    /// <summary>The standard's mark is <c>$</c>. HiGHS takes <c>*</c> too, but beside a number that may be a product.</summary>
    private bool BeginsComment(ReadOnlySpan<string> words) => words[0][0] switch
    {
        '$' => !isName(words[0]),
        '*' => !isName(words[0]) && !IsNumber(words[0][1..]) && !(words.Length > 1 && IsNumber(words[1])),
        _ => false,
    };

    private int StartOfFixedComment(string text)
    {
        for (var at = Columns[1].End; at < Math.Min(text.Length, CardWidth); at++)
        {
            if (text[at] == '$' && char.IsWhiteSpace(text[at - 1]) && !IsInName(text, at))
            {
                return at;
            }
        }

        return text.Length;
    }

    /// <summary>A fixed name may hold blanks, as "COST $" does.</summary>
    private bool IsInName(string text, int at) => Columns.Any(
        field => at >= field.Start && at < field.End && isName(Cut(text, field.Start, field.End).ToString()));

    private static bool IsNumber(string word) => Numbers.Parse(word) is not null;

    private static ReadOnlySpan<char> Cut(string text, int start, int end) =>
        text.AsSpan()[Math.Min(start, text.Length)..Math.Min(end, text.Length)].Trim();
}
