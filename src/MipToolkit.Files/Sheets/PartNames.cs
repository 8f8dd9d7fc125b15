using MipToolkit.Files.Sheets.Distances;
using MipToolkit.Files.Sheets.Units;
using MipToolkit.Files.Tables;

namespace MipToolkit.Files.Sheets;

/// <summary>Tells from the name of a sheet or a file which part of an instance it holds.</summary>
internal static class PartNames
{
    private static readonly string[] DistanceHints = ["dist", "matri", "osrm", "table", "entfernung", "afstand"];

    private static readonly Dictionary<string, string> Aliases = new()
    {
        ["sitesanddemands"] = "sites",
        ["sitesdemands"] = "sites",
        ["vehicletypes"] = "vehicles",
        ["matrix"] = DistanceSource.Part,
        ["distancematrix"] = DistanceSource.Part,
        ["sizes"] = "depotSizes",
    };

    public static string? Of(string name) => ByEnd(name) ?? (UnitOfDistances(name) is null ? null : DistanceSource.Part);

    public static string? OfFile(string path) => Of(Path.GetFileNameWithoutExtension(path));

    /// <summary>Of several sheets for one part, that of the lowest rank is read.</summary>
    public static int RankOf(string name) => Exactly(Names.Key(name)) is not null ? 0 : ByEnd(name) is not null ? 1 : 2;

    /// <summary>The unit in a name such as <c>distances (km)</c>.</summary>
    public static Unit? UnitOfDistances(string name)
    {
        var stem = name.TrimEnd(')', ']');
        var split = stem.LastIndexOfAny([' ', '_', '-', '(', '[']);
        return split > 0 && ByEnd(stem[..split]) == DistanceSource.Part
            && Measure.Of(stem[split..]).Unit is { Dimension: Dimension.Length or Dimension.Time } unit
                ? unit
                : null;
    }

    public static bool HintsAtDistances(string path) => DistanceHints.Any(Names.Key(Path.GetFileName(path)).Contains);

    private static string? Exactly(string key) => Aliases.GetValueOrDefault(key)
        ?? Layout.SheetNames.FirstOrDefault(part => Names.Key(part) == key || Names.Key(part) == $"{key}s");

    /// <summary>Spreadsheets export a sheet under the workbook's name, followed by its own.</summary>
    private static string? ByEnd(string name) => name.Index()
        .Where(letter => letter.Index == 0 || !char.IsLetter(name[letter.Index - 1]))
        .Select(letter => Exactly(Names.Key(name[letter.Index..])))
        .FirstOrDefault(part => part is not null);
}
