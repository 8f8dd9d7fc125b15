using MipToolkit.Files.Csv;
using MipToolkit.Files.Tables;
using MipToolkit.Files.Text;

namespace MipToolkit.Files.Sheets;

/// <summary>The sheets of a workbook or the files of a folder, by the part that each plays.</summary>
internal sealed class Book
{
    private static readonly string[] Extensions = [".csv", ".tsv", ".txt"];
    private static readonly string[] Remarks = ["help", "note", "readme", "plan"];

    private static readonly Dictionary<string, string> Aliases = new()
    {
        ["sitesanddemands"] = "sites",
        ["sitesdemands"] = "sites",
        ["vehicletypes"] = "vehicles",
        ["matrix"] = "distances",
        ["distancematrix"] = "distances",
        ["sizes"] = "depotSizes",
    };

    private readonly Dictionary<string, Sheet> _sheets = [];
    private readonly Faults _faults;

    public Book(string path, Faults faults)
    {
        (Source, _faults) = (path, faults);
        var all = IsFolder
            ? FilesIn(path).Select(file => (Name: Path.GetFileNameWithoutExtension(file), File: file))
                .Select(entry => PartOf(entry.Name) is null || new FileInfo(entry.File).Length == 0
                    ? new Sheet(entry.Name, []) { Path = entry.File, Delimiter = "," }
                    : CsvSheet.Read(TextFile.Read(entry.File), Layout.IsHeading, faults))
            : XlsxReader.Read(path).Where(sheet => sheet.Rows.Count > 0);

        // "old sites" stands for the sites only where no sheet has the plain name.
        foreach (var sheet in all.OrderBy(sheet => !IsPlain(sheet.Name)))
        {
            Add(sheet);
        }
    }

    public string Source { get; }

    public bool IsFolder => Directory.Exists(Source);

    public IEnumerable<string> Parts => _sheets.Keys;

    public Sheet? this[string part] => _sheets.GetValueOrDefault(part) is { Rows.Count: > 0 } sheet ? sheet : null;

    public static bool Holds(string path) => Directory.Exists(path) || XlsxPackage.Holds(path);

    /// <summary>Whether a file of this name in an instance's folder would be read as part of the instance.</summary>
    public static bool IsPart(string file) => IsTable(file) && PartOf(Path.GetFileNameWithoutExtension(file)) is not null;

    /// <summary>The GeoJSON files of a folder whose name says that they hold its sites.</summary>
    public static IEnumerable<string> MapsIn(string folder) =>
        Directory.EnumerateFiles(folder).Where(IsMap).Order(StringComparer.Ordinal);

    /// <summary>Whether writing a file would replace or add a part of the instance in this folder.</summary>
    public static bool WouldChange(string folder, string file) =>
        FullName(Path.GetDirectoryName(FullName(file)) ?? "/") == FullName(folder) && (IsPart(file) || IsMap(file));

    /// <summary>How to speak of a part that is absent.</summary>
    public string Describe(string part) => IsFolder ? $"file {part}.csv" : $"sheet \"{part}\"";

    private static IEnumerable<string> FilesIn(string folder) =>
        Directory.EnumerateFiles(folder).Where(IsTable).Order(StringComparer.Ordinal);

    private static bool IsTable(string file) =>
        Extensions.Contains(Path.GetExtension(file), StringComparer.OrdinalIgnoreCase) && !IsHidden(file);

    private static bool IsMap(string file) => file.EndsWith(".geojson", StringComparison.OrdinalIgnoreCase)
        && !IsHidden(file) && PartOf(Path.GetFileNameWithoutExtension(file)) == "sites";

    private static string FullName(string path) =>
        Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)) is var full && Path.Exists(full)
            ? File.ResolveLinkTarget(full, returnFinalTarget: true)?.FullName ?? full
            : full;

    private static bool IsHidden(string file) => Path.GetFileName(file) is ['.' or '~', ..];

    private static bool IsPlain(string name) => Exactly(Names.Key(name)) is not null;

    private static string? Exactly(string key) => Aliases.GetValueOrDefault(key)
        ?? Layout.SheetNames.FirstOrDefault(part => Names.Key(part) == key || Names.Key(part) == $"{key}s");

    /// <summary>Spreadsheets export a sheet under the workbook's name, followed by its own.</summary>
    private static string? PartOf(string name) => name.Index()
        .Where(letter => letter.Index == 0 || !char.IsLetter(name[letter.Index - 1]))
        .Select(letter => Exactly(Names.Key(name[letter.Index..])))
        .FirstOrDefault(part => part is not null);

    private void Add(Sheet sheet)
    {
        var part = PartOf(sheet.Name);
        if (part is not null && _sheets.TryAdd(part, sheet))
        {
            return;
        }

        if (part is not null && IsPlain(_sheets[part].Name) == IsPlain(sheet.Name))
        {
            var other = IsFolder ? Path.GetFileName(_sheets[part].Path) : _sheets[part].Name;
            _faults.Add(new(sheet), $"holds the {part}, and so does \"{other}\"; keep one");
        }
        else if (!Remarks.Any(Names.Key(sheet.Name).Contains))
        {
            var guess = Spelling.Nearest(sheet.Name, Layout.SheetNames);
            _faults.Warn(new(sheet), guess is null ? "is ignored" : $"is ignored; did you mean \"{guess}\"?");
        }
    }
}
