namespace MipToolkit.Modeling.Formats;

/// <summary>A line of an MPS file that is neither blank nor a comment.</summary>
/// <param name="Number">Its number, counted from 1.</param>
/// <param name="Text">Its text.</param>
internal sealed record MpsLine(int Number, string Text)
{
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

    public string[] Words { get; } = Text.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The one value of a line such as <c>MAX $ profit</c>.</summary>
    public string TextBeforeComment => Text.Trim().Split(" $")[0].TrimEnd();

    public bool IsIndented => char.IsWhiteSpace(Text[0]);

    /// <summary>The section that the line begins, if any. Free files need not indent their entries.</summary>
    public string? Section => IsIndented && Words.Length > 1 ? null : Words[0].ToUpperInvariant() switch
    {
        ("ROWS" or "COLUMNS" or "RHS" or "RANGES" or "BOUNDS" or "ENDATA") and var name
            when Words is { Length: <= 2 } or [_, "$", ..] => name,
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
}
