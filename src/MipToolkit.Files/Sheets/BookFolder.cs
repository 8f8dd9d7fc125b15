using MipToolkit.Files.Sheets.Distances;

namespace MipToolkit.Files.Sheets;

/// <summary>Tells which files of a folder belong to the instance in it.</summary>
internal static class BookFolder
{
    private static readonly string[] TableExtensions = [".csv", ".tsv", ".txt"];

    /// <summary>Scripts, pictures and pages that may be named after a part without being meant to hold it.</summary>
    private static readonly string[] Companions =
        [".py", ".ipynb", ".r", ".jl", ".m", ".js", ".sh", ".ps1", ".bat", ".png", ".jpg", ".svg", ".md", ".log", ".bak"];

    public static IEnumerable<string> TablesIn(string folder) => FilesIn(folder).Where(IsTable);

    /// <summary>The data files that are not CSV.</summary>
    public static IEnumerable<string> OthersIn(string folder) => FilesIn(folder).Where(IsOtherData);

    /// <summary>The GeoJSON files whose name says that they hold the sites.</summary>
    public static IEnumerable<string> MapsIn(string folder) => FilesIn(folder).Where(IsMap);

    /// <summary>The files that would be read as part of the instance once these tables are there as well.</summary>
    public static IEnumerable<string> PartsIn(string folder, IEnumerable<string> addedTables) =>
        PartsAmong([.. FilesIn(folder)], addedTables);

    public static bool IsTable(string file) => HasType(file, TableExtensions);

    public static bool IsMap(string file) => HasType(file, [".geojson"]) && PartNames.OfFile(file) == "sites";

    /// <summary>Whether a CSV file of this name in an instance's folder would be read as part of the instance.</summary>
    public static bool IsPartTable(string file) => IsTable(file) && PartNames.OfFile(file) is not null;

    /// <summary>Whether writing a file would replace or add a part of the instance in this folder.</summary>
    public static bool WouldChange(string folder, string file) =>
        FullName(Path.GetDirectoryName(FullName(file)) ?? "/") == FullName(folder) && PartsAmong([file], TablesIn(folder)).Any();

    /// <summary>Distances in another type of file count only where no CSV file holds them.</summary>
    private static IEnumerable<string> PartsAmong(string[] files, IEnumerable<string> otherTables)
    {
        var hasDistanceTable = files.Concat(otherTables).Any(file => IsTable(file) && IsForDistances(file));
        return files.Where(file =>
            IsPartTable(file) || IsMap(file) || (!hasDistanceTable && IsOtherData(file) && IsForDistances(file)));
    }

    private static bool IsForDistances(string file) => PartNames.OfFile(file) == DistanceSource.Part;

    private static bool IsOtherData(string file) => !IsHidden(file) && !IsTable(file) && !HasType(file, Companions);

    private static IEnumerable<string> FilesIn(string folder) => Directory.EnumerateFiles(folder).Order(StringComparer.Ordinal);

    /// <summary>The lock files of spreadsheets begin with a tilde.</summary>
    private static bool IsHidden(string file) => Path.GetFileName(file) is ['.' or '~', ..];

    private static bool HasType(string file, string[] extensions) =>
        !IsHidden(file) && extensions.Contains(Path.GetExtension(file), StringComparer.OrdinalIgnoreCase);

    private static string FullName(string path) =>
        Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)) is var full && Path.Exists(full)
            ? File.ResolveLinkTarget(full, returnFinalTarget: true)?.FullName ?? full
            : full;
}
