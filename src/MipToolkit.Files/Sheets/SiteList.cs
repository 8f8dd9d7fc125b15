using MipToolkit.Files.Csv;
using MipToolkit.Files.Sheets.Units;
using MipToolkit.Files.Tables;
using MipToolkit.Files.Text;

namespace MipToolkit.Files.Sheets;

/// <summary>A table of sites as somebody keeps it, under the headings of a sheet <c>sites</c>.</summary>
/// <param name="Sheet">The table.</param>
/// <param name="Remarks">What was guessed or left out, for the user to verify.</param>
internal sealed record SiteList(Sheet Sheet, IReadOnlyList<string> Remarks)
{
    public const string Advice = "`miptk convert` with `--output FILE.xlsx` makes a workbook to complete";

    /// <summary>Further words for the headings, which are safe only because the user gets to see the outcome.</summary>
    private static readonly Field[] Likely =
    [
        Layout.SiteName with { Aliases = "name sitename title label location place customer standort nom nombre nome naam" },
        Layout.X with { Aliases = "easting xcoord xcoordinate rechtswert" },
        Layout.Y with { Aliases = "northing ycoord ycoordinate hochwert" },
        Layout.Lat with { Aliases = "latitud latitudine breite breitengrad breedtegraad" },
        Layout.Lon with { Aliases = "longitud longitudine länge längengrad lengtegraad" },
        Layout.Amount with { Aliases = "weight volume load waste menge gewicht quantité cantidad quantità hoeveelheid" },
        Layout.Schedules with { Aliases = "pickups collections pickupdays collectiondays weekdays häufigkeit fréquence frecuencia" },
    ];

    public static IReadOnlyList<Field> Fields { get; } = [.. Layout.Sites.Fields, Layout.Amount, Layout.Schedules];

    /// <summary>The table in a CSV file, or null unless its header is that of sites.</summary>
    public static SiteList? In(TextFile file)
    {
        // Only the first lines are split to begin with, since most files that come here are no tables at all.
        var start = file with { Content = string.Join('\n', file.Content.Split('\n', Sheet.MostTitleRows + 1).Take(Sheet.MostTitleRows)) };
        if (file.Content.AsSpan().TrimStart() is ['{', ..] || HeaderOf(CsvSheet.Read(start, IsHeading, new(file.Path, warn: null))) is null)
        {
            return null;
        }

        file.RequireWithinLimits();
        var faults = new Faults(file.Path, warn: null);
        var sheet = CsvSheet.Read(file, IsHeading, faults);
        faults.ThrowIfAny();
        return Of(sheet, []);
    }

    /// <summary>The first table of sites in a workbook, or null if it has none or is an instance.</summary>
    public static SiteList? InWorkbook(string path)
    {
        var sheets = XlsxReader.Read(path).FindAll(sheet => sheet.Rows.Count > 0);
        var table = sheets.Exists(sheet => PartNames.Of(sheet.Name) == "settings") ? null : sheets.Find(sheet => HeaderOf(sheet) is not null);
        return table is null ? null : Of(table, [.. sheets.Where(sheet => sheet != table).Select(sheet => $"The sheet \"{sheet.Name}\" is not copied.")]);
    }

    private static bool IsHeading(string text) => Identify(text) is not null;

    /// <summary>The field that a heading stands for, and a heading that says so to the reader of instances.</summary>
    private static (Field Field, string Heading)? Identify(string heading)
    {
        if (Field.Find(Fields, heading) is { } known)
        {
            return (known, heading);
        }

        var (field, unit) = HeadingMatch.Of(Likely, heading) is { } likely
            ? (Fields.First(field => field.Name == likely.Field.Name), likely.Rest)
            : (ByUnit(Measure.Of(heading)), heading);
        return field is null ? null : (field, unit.Length == 0 ? field.Name : $"{field.Name} ({Names.Unbracketed(unit)})");
    }

    private static Field? ByUnit(Measure measure) => measure switch
    {
        { IsPlain: true, Unit: { Dimension: Dimension.Load, Base: "kg" or "l" } } => Layout.Amount,
        { IsPlain: true, Unit.Dimension: Dimension.Visit, Per.Dimension: Dimension.Period } => Layout.Schedules,
        _ => null,
    };

    /// <summary>The header has both coordinates, or else an id and an amount or an address.</summary>
    private static Row? HeaderOf(Sheet sheet) => sheet.Rows.Take(Sheet.MostTitleRows).FirstOrDefault(row =>
    {
        var named = row.Cells.Values.Select(cell => Identify(cell.Text)?.Field.Name ?? Names.Key(cell.Text)).ToHashSet();
        return named.IsSupersetOf(["lat", "lon"]) || named.IsSupersetOf(["x", "y"])
            || (named.Contains("id") && named.Overlaps(["amount", "address"]) && !named.Contains("route"));
    });

    private static SiteList Of(Sheet sheet, List<string> remarks)
    {
        var header = HeaderOf(sheet)!;
        var headings = new Dictionary<int, Cell>(header.Cells);
        var found = header.Cells.Select(cell => (Column: cell.Key, cell.Value.Text, Meaning: Identify(cell.Value.Text)))
            .Where(column => column.Meaning is not null)
            .OrderBy(column => column.Meaning!.Value.Heading != column.Text)
            .DistinctBy(column => column.Meaning!.Value.Field);
        foreach (var (column, text, meaning) in found.Where(column => column.Meaning!.Value.Heading != column.Text))
        {
            headings[column] = new(meaning!.Value.Heading);
            remarks.Add($"The column \"{text}\" is now \"{meaning.Value.Heading}\".");
        }

        return new(sheet.With(header, headings), remarks);
    }
}
