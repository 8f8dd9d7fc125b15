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
        var (named, spot) = settings[Fields.DistancesFile];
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
        var others = book.OfOtherTypes(Part).Select(file => book[Part] is null ? OfFile(file, faults) : Unread(file));
        DistanceSource[] all = [.. inBook, .. others];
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
        Flaw = "is of a type that cannot be read, unlike CSV, xlsx and OSRM's JSON",
    };

    private static DistanceSource OfFile(string path, Faults faults) =>
        File.Exists(path) && !FileSystem.HasContent(path) ? Unread(path) with { Flaw = Empty }
        : XlsxPackage.IsFor(path) ? new(SheetOf(path)) { IsFile = true }
        : BookFolder.IsTable(path) ? new(CsvSheet.Read(TextFile.Read(path), Layout.IsHeading, faults)) { IsFile = true }
        : IsJson(path) ? Unread(path) with { Reply = TextFile.Read(path), Flaw = null }
        : Unread(path);

    private static bool IsJson(string path) => path.EndsWith(".json", StringComparison.OrdinalIgnoreCase);

    private static Sheet SheetOf(string workbook) => XlsxReader.Read(workbook).FindAll(sheet => sheet.Rows.Count > 0) switch
    {
        [] => Sheet.Unread(workbook),
        [var only] => only,
        var several => several.Find(sheet => PartNames.Of(sheet.Name) == Part)
            ?? throw new InputException(workbook, $"has several sheets; call the one to be read \"{Part}\""),
    };
}
