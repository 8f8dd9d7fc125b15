using System.Text.RegularExpressions;

namespace MipToolkit.Files.Tables;

/// <summary>Compares the names of sheets, columns and settings as a reader would.</summary>
internal static partial class Names
{
    /// <summary>Drops case, spaces and punctuation.</summary>
    public static string Key(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    /// <summary>Also drops a unit or remark in brackets.</summary>
    public static string BareKey(string name) => Key(Bracketed().Replace(name, ""));

    [GeneratedRegex(@"\([^()]*\)|\[[^\[\]]*\]")]
    private static partial Regex Bracketed();
}
