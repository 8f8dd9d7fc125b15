using MipToolkit.Files.Csv;
using MipToolkit.Files.Tables;
using MipToolkit.Files.Text;

namespace MipToolkit.Files.Sheets.Distances;

/// <summary>The sheet or file that is meant to hold an instance's distances, whether or not it does.</summary>
/// <param name="Sheet">Its cells. A file that is no table has none.</param>
internal sealed record DistanceSource(Sheet Sheet)
{
    public const string Part = "distances";

    private const string Empty = "is empty";

    /// <summary>The text of a file in JSON.</summary>
    public TextFile? Reply { get; private init; }

    /// <summary>Why it holds no distances, if it does not.</summary>
    public string? Flaw { get; private init; } = Sheet.Rows.Count == 0 ? Empty : null;

    private bool IsFile { get; init; }

    /// <summary>The file that the settings name, else the sheet or CSV file of that name, else a file of another type.</summary>
    public static DistanceSource? Of(Book book, SettingsTable settings, Faults faults)
    {
        var (named, spot) = settings[Layout.DistancesFile];
        if (named is not null)
        {
            var path = book.Beside(named.Text);
            if (book[Part] is { } own && Path.GetFullPath(own.Path) != Path.GetFullPath(path))
            {
                faults.Add(spot, $"names a file, but there is also a {book.Describe(Part)}; keep one");
            }

            return OfFile(path, faults);
        }

        DistanceSource[] inBook = book.Find(Part) is { } sheet ? [new(sheet) { IsFile = book.IsFolder }] : [];
        DistanceSource[] all = [.. inBook, .. book.OfOtherTypes(Part).Select(file => book[Part] is null ? OfFile(file, faults) : Unread(file))];
        var chosen = all.FirstOrDefault(source => source.Flaw is null) ?? all.FirstOrDefault();
        foreach (var other in all.Where(source => source != chosen && chosen!.Flaw is null))
        {
            faults.Warn(new(other.Sheet), $"is ignored, since {chosen} holds the distances");
        }

        return chosen;
    }

    /// <summary>An empty sheet is seen to be empty, while an empty file is rather an export that failed.</summary>
    public void ReportIfUnusable(Faults faults)
    {
        if (Flaw is not null && IsFile)
        {
            faults.Add(new(Sheet), $"{Flaw}; for straight lines, delete it or name the metric in the settings");
        }
        else if (Flaw is not null)
        {
            faults.Warn(new(Sheet), $"{Flaw}, so the distances are straight lines");
        }
    }

    public override string ToString() => IsFile ? Path.GetFileName(Sheet.Path) : $"the sheet \"{Sheet.Name}\"";

    private static DistanceSource Unread(string path) => new(Sheet.Unread(path))
    {
        IsFile = true,
        Flaw = "is of a type that cannot be read, which CSV, xlsx and OSRM's JSON can",
    };

    private static DistanceSource OfFile(string path, Faults faults)
    {
        if (File.Exists(path) && !FileSystem.HasContent(path))
        {
            return Unread(path) with { Flaw = Empty };
        }

        if (XlsxPackage.IsFor(path))
        {
            var sheets = XlsxReader.Read(path).FindAll(sheet => sheet.Rows.Count > 0);
            var sheet = sheets.Count > 1 ? sheets.Find(sheet => PartNames.Of(sheet.Name) == Part) : sheets.FirstOrDefault(Sheet.Unread(path));
            return new(sheet ?? throw new InputException(path, $"has several sheets; call the one to be read \"{Part}\"")) { IsFile = true };
        }

        return path.EndsWith(".json", StringComparison.OrdinalIgnoreCase) ? Unread(path) with { Reply = TextFile.Read(path), Flaw = null }
            : BookFolder.IsTable(path) ? new(CsvSheet.Read(TextFile.Read(path), Layout.IsHeading, faults)) { IsFile = true }
            : Unread(path);
    }
}
