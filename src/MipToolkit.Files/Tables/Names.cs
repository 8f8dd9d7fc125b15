using System.Text.RegularExpressions;

namespace MipToolkit.Files.Tables;

/// <summary>Compares the names of sheets, columns and settings as a reader would.</summary>
internal static partial class Names
{
    /// <summary>Drops case, spaces and punctuation.</summary>
    public static string Key(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    /// <summary>Also drops a unit or remark in brackets.</summary>
    public static string BareKey(string name) => Key(Bracketed().Replace(name, ""));

    /// <summary>The parts in brackets.</summary>
    public static string Brackets(string name) => string.Join(' ', Bracketed().Matches(name));

    /// <summary>A unit without brackets of its own, so that it can be put into some.</summary>
    public static string Unbracketed(string unit) =>
        string.Join(' ', unit.Split([' ', '_', '(', ')', '[', ']'], StringSplitOptions.RemoveEmptyEntries));

    [GeneratedRegex(@"\([^()]*\)|\[[^\[\]]*\]")]
    private static partial Regex Bracketed();
}
