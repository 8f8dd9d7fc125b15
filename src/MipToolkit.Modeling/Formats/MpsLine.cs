namespace MipToolkit.Modeling.Formats;

/// <summary>A line of an MPS file that is neither blank nor a comment.</summary>
/// <param name="Number">Its number, counted from 1.</param>
/// <param name="Text">Its text.</param>
internal sealed record MpsLine(int Number, string Text)
{
    /// <summary>A punched card ends with its serial number, from this column on.</summary>
    private const int CardWidth = 72;

    private static readonly (int Start, int End)[] Columns = [(1, 3), (4, 12), (14, 22), (24, 36), (39, 47), (49, 61)];

    private static readonly Dictionary<string, string> UnsupportedSections = new()
    {
        ["QUADOBJ"] = "quadratic terms",
        ["QMATRIX"] = "quadratic terms",
        ["QSECTION"] = "quadratic terms",
        ["QCMATRIX"] = "quadratic constraints",
        ["CSECTION"] = "cones",
        ["SOS"] = "SOS constraints",
        ["SETS"] = "SOS constraints",
        ["INDICATORS"] = "indicator constraints",
        ["LAZYCONS"] = "lazy constraints",
        ["DELAYEDROWS"] = "lazy constraints",
        ["USERCUTS"] = "user cuts",
        ["MODELCUTS"] = "user cuts",
        ["GENCONS"] = "general constraints",
        ["PWLOBJ"] = "piecewise-linear functions",
        ["PWLNAM"] = "piecewise-linear functions",
        ["PWLCON"] = "piecewise-linear functions",
        ["SCENARIOS"] = "scenarios",
    };

    /// <summary>The fields, if blanks part them.</summary>
    public string[] Words { get; } = Text.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);

    public bool IsIndented => char.IsWhiteSpace(Text[0]);

    /// <summary>Whether the line leaves out its first name, which in a fixed file repeats the one before.</summary>
    public bool LacksName => Cut(0, Columns[1].End).IsEmpty;

    /// <summary>The section that the line begins, if any. Free files need not indent their entries.</summary>
    public string? Section => IsIndented && Words.Length > 1 ? null : Words[0].ToUpperInvariant() switch
    {
        ("ROWS" or "COLUMNS" or "RHS" or "RANGES" or "BOUNDS" or "ENDATA") and var name when Words.Length <= 2 => name,
        "OBJSENSE" or "OBJSENS" => "OBJSENSE",
        var name => name is "NAME" or "OBJNAME" || UnsupportedSections.ContainsKey(name) ? name : null,
    };

    public static IEnumerable<MpsLine> Of(string content)
    {
        using var reader = new StringReader(content);
        for (var number = 1; reader.ReadLine() is { } line; number++)
        {
            if (!string.IsNullOrWhiteSpace(line) && line[0] != '*')
            {
                yield return new(number, line);
            }
        }
    }

    /// <summary>What a section holds, if we do not support it.</summary>
    public static string? UnsupportedFeature(string section) =>
        UnsupportedSections.TryGetValue(section, out var feature) ? $"{feature} ({section})" : null;

    /// <summary>The fields that are not empty, if columns part them. Null if there is text between the columns.</summary>
    public string[]? FixedFields()
    {
        var (fields, previous) = (new List<string>(), 0);
        foreach (var (start, end) in Columns)
        {
            if (!Cut(previous, start).IsEmpty)
            {
                return null;
            }

            if (start == Columns[4].Start && Cut(start, end) is ['$', ..])
            {
                return [.. fields];
            }

            if (Cut(start, end) is { IsEmpty: false } field)
            {
                fields.Add(field.ToString());
            }

            previous = end;
        }

        return Cut(previous, CardWidth).IsEmpty && fields.Count > 0 ? [.. fields] : null;
    }

    private ReadOnlySpan<char> Cut(int start, int end) =>
        Text.AsSpan()[Math.Min(start, Text.Length)..Math.Min(end, Text.Length)].Trim();
}
