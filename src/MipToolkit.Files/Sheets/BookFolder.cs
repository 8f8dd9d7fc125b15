using MipToolkit.Files.Sheets.Distances;

namespace MipToolkit.Files.Sheets;

/// <summary>Tells which files of a folder belong to the instance in it.</summary>
internal static class BookFolder
{
    private static readonly string[] TableExtensions = [".csv", ".tsv", ".txt"];

    /// <summary>Types that hold data, as opposed to the scripts and pictures that may share a name with it.</summary>
    private static readonly string[] OtherExtensions =
    [
        "", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".numbers", ".json", ".geojson", ".xml", ".dat", ".tab", ".parquet",
        ".feather", ".npy", ".npz", ".pkl", ".mat", ".rds", ".dbf", ".gpkg", ".gz", ".zip",
    ];

    public static IEnumerable<string> TablesIn(string folder) => FilesIn(folder).Where(IsTable);

    /// <summary>The data files that are not CSV.</summary>
    public static IEnumerable<string> OthersIn(string folder) => FilesIn(folder).Where(IsOtherData);

    /// <summary>The GeoJSON files whose name says that they hold the sites.</summary>
    public static IEnumerable<string> MapsIn(string folder) => FilesIn(folder).Where(IsMap);

    /// <summary>The files that are read as part of the instance.</summary>
    public static IEnumerable<string> PartsIn(string folder) => FilesIn(folder).Where(IsPart);

    public static bool IsTable(string file) => HasType(file, TableExtensions);

    public static bool IsMap(string file) => HasType(file, [".geojson"]) && PartNames.OfFile(file) == "sites";

    /// <summary>Whether a CSV file of this name in an instance's folder would be read as part of the instance.</summary>
    public static bool IsPartTable(string file) => IsTable(file) && PartNames.OfFile(file) is not null;

    /// <summary>Whether writing a file would replace or add a part of the instance in this folder.</summary>
    public static bool WouldChange(string folder, string file) =>
        FullName(Path.GetDirectoryName(FullName(file)) ?? "/") == FullName(folder) && IsPart(file);

    private static bool IsPart(string file) =>
        IsPartTable(file) || IsMap(file) || (IsOtherData(file) && PartNames.OfFile(file) == DistanceSource.Part);

    private static bool IsOtherData(string file) => HasType(file, OtherExtensions);

    private static IEnumerable<string> FilesIn(string folder) => Directory.EnumerateFiles(folder).Order(StringComparer.Ordinal);

    /// <summary>Hidden files and the lock files of spreadsheets have no type.</summary>
    private static bool HasType(string file, string[] extensions) => Path.GetFileName(file) is not ['.' or '~', ..]
        && extensions.Contains(Path.GetExtension(file), StringComparer.OrdinalIgnoreCase);

    private static string FullName(string path) =>
        Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)) is var full && Path.Exists(full)
            ? File.ResolveLinkTarget(full, returnFinalTarget: true)?.FullName ?? full
            : full;
}
