using MipToolkit.Files.Csv;
using MipToolkit.Files.Sheets.Distances;
using MipToolkit.Files.Tables;
using MipToolkit.Files.Text;

namespace MipToolkit.Files.Sheets;

/// <summary>The sheets of a workbook or the files of a folder, by the part that each plays.</summary>
internal sealed class Book
{
    private static readonly string[] Remarks = ["help", "note", "readme", "plan"];

    private readonly Dictionary<string, Sheet> _sheets = [];
    private readonly Faults _faults;

    public Book(string path, Faults faults)
    {
        (Source, IsFolder, _faults) = (path, Directory.Exists(path), faults);
        var all = IsFolder ? BookFolder.TablesIn(path).Select(ReadFile) : XlsxReader.Read(path);

        // "old sites" stands for the sites only where no sheet has the plain name.
        foreach (var sheet in all.OrderBy(sheet => (!IsFolder && sheet.Rows.Count == 0, PartNames.RankOf(sheet.Name))))
        {
            Add(sheet);
        }

        foreach (var file in IsFolder ? BookFolder.OthersIn(path).Where(IsMissed) : [])
        {
            faults.Warn(new(Sheet.Unread(file)), "is ignored, since it is no CSV file under the name of a part of the instance");
        }
    }

    public string Source { get; }

    public bool IsFolder { get; }

    public IEnumerable<string> Parts => _sheets.Keys;

    /// <summary>The sheet of a part, unless it is absent or empty.</summary>
    public Sheet? this[string part] => Find(part) is { Rows.Count: > 0 } sheet ? sheet : null;

    public static bool Holds(string path) => Directory.Exists(path) || XlsxPackage.Holds(path);

    /// <summary>The sheet of a part, even an empty one.</summary>
    public Sheet? Find(string part) => _sheets.GetValueOrDefault(part);

    /// <summary>The files of the folder that are named after a part, but are not CSV.</summary>
    public IEnumerable<string> OfOtherTypes(string part) =>
        IsFolder ? BookFolder.OthersIn(Source).Where(file => PartNames.OfFile(file) == part) : [];

    /// <summary>The path of a file that a setting names.</summary>
    public string Beside(string name) => Path.Combine(IsFolder ? Source : Path.GetDirectoryName(Source) ?? "", name);

    /// <summary>How to speak of a part that is absent.</summary>
    public string Describe(string part) => IsFolder ? $"file {part}.csv" : $"sheet \"{part}\"";

    /// <summary>The error for a part that is needed, and is absent or empty.</summary>
    public InputException Lacks(string part, string advice = "") => Find(part) is { } empty
        ? new Spot(empty).Error("is empty")
        : new(Source, $"has no {Describe(part)}{advice}");

    private Sheet ReadFile(string file) => PartNames.OfFile(file) is null || !FileSystem.HasContent(file)
        ? Sheet.Unread(file)
        : CsvSheet.Read(TextFile.Read(file), Layout.IsHeading, _faults);

    /// <summary>Whether a file that is no table seems meant for a part that the folder lacks.</summary>
    private bool IsMissed(string file) => PartNames.OfFile(file) is { } part
        ? part != DistanceSource.Part && this[part] is null && !BookFolder.IsMap(file)
        : this[DistanceSource.Part] is null && !OfOtherTypes(DistanceSource.Part).Any() && PartNames.HintsAtDistances(file);

    private void Add(Sheet sheet)
    {
        var part = PartNames.Of(sheet.Name);
        if ((part is not null && _sheets.TryAdd(part, sheet)) || (!IsFolder && sheet.Rows.Count == 0))
        {
            return;
        }

        if (part is not null && PartNames.RankOf(_sheets[part].Name) == PartNames.RankOf(sheet.Name))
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
