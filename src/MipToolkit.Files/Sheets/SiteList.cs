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

    /// <summary>The characters within which a header is looked for.</summary>
    private const int LongestStart = 10_000;

    /// <summary>Further words for the headings, which are safe only because the user gets to see the outcome.</summary>
    private static readonly Field[] Likely =
    [
        Fields.SiteName with { Aliases = "name sitename title label location place customer standort nom nombre nome naam" },
        Fields.X with { Aliases = "easting xcoord xcoordinate rechtswert" },
        Fields.Y with { Aliases = "northing ycoord ycoordinate hochwert" },
        Fields.Lat with { Aliases = "latitud latitudine breite breitengrad breedtegraad" },
        Fields.Lon with { Aliases = "longitud longitudine länge längengrad lengtegraad" },
        Fields.Amount with { Aliases = "weight volume load waste tonnage menge gewicht quantité cantidad quantità hoeveelheid" },
        Fields.Schedules with { Aliases = "pickups collections häufigkeit fréquence frecuencia" },
    ];

    private static readonly HashSet<string> ForDays =
        ["day", "weekday", "weekdays", "pickupday", "pickupdays", "collectionday", "collectiondays", "tage", "jours", "días"];

    public static IReadOnlyList<Field> Columns { get; } = [.. Layout.Sites.Fields, Fields.Amount, Fields.Schedules];

    /// <summary>The table in a CSV file, or null unless its header is that of sites.</summary>
    public static SiteList? In(TextFile file)
    {
        // Only the start is split to begin with, since most files that come here are no tables at all.
        var start = file with { Content = file.Content[..Math.Min(file.Content.Length, LongestStart)] };
        var isJson = file.Content.AsSpan().TrimStart() is ['{', ..];
        if (isJson || HeaderOf(CsvSheet.Read(start, IsHeading, faults: null)) is null)
        {
            return null;
        }

        file.RequireWithinLimits();
        var faults = new Faults(file.Path, warn: null);
        var sheet = CsvSheet.Read(file, IsHeading, faults);
        faults.ThrowIfAny();
        return Of(sheet, others: []);
    }

    /// <summary>The first table of sites in a workbook, or null if it has none or is an instance.</summary>
    public static SiteList? InWorkbook(string path)
    {
        if (XlsxPackage.SheetNames(path).Any(name => PartNames.Of(name) == "settings"))
        {
            return null;
        }

        var sheets = XlsxReader.Read(path).FindAll(sheet => sheet.Rows.Count > 0);
        return sheets.Select(sheet => Of(sheet, sheets.Except([sheet]))).FirstOrDefault(list => list is not null);
    }

    private static bool IsHeading(string text) => Identify(text) is not null;

    /// <summary>The field that a heading stands for, and a heading that says so to the reader of instances.</summary>
    private static (Field Field, string Heading)? Identify(string heading)
    {
        if (Field.Find(Columns, heading) is { } known)
        {
            return (known, heading);
        }

        // Under this heading, a lone number is not taken for a count of visits.
        if (ForDays.Contains(Names.Key(heading)))
        {
            return (Fields.Schedules, "days");
        }

        var (field, unit) = HeadingMatch.Of(Likely, heading) is { } likely
            ? (Columns.First(field => field.Name == likely.Field.Name), likely.Rest)
            : (ByUnit(Measure.Of(heading)), heading);
        return field is null ? null : (field, unit.Length == 0 ? field.Name : $"{field.Name} ({Names.Unbracketed(unit)})");
    }

    private static Field? ByUnit(Measure measure) => measure switch
    {
        { IsPlain: true, Unit: { Dimension: Dimension.Load, Base: "kg" or "l" } } => Fields.Amount,
        { IsPlain: true, Unit.Dimension: Dimension.Visit, Per: { Dimension: Dimension.Period, Base: not "day" } } =>
            Fields.Schedules,
        _ => null,
    };

    /// <summary>The header has both coordinates, or else an id and an amount or an address.</summary>
    private static Row? HeaderOf(Sheet sheet) => sheet.Rows.Take(Sheet.MostTitleRows).FirstOrDefault(row =>
    {
        var named = row.Cells.Values.Select(cell => Identify(cell.Text)?.Field.Name ?? Names.Key(cell.Text)).ToHashSet();
        return named.IsSupersetOf(["lat", "lon"]) || named.IsSupersetOf(["x", "y"])
            || (named.Contains("id") && named.Overlaps(["amount", "address"]) && !named.Contains("route"));
    });

    private static SiteList? Of(Sheet sheet, IEnumerable<Sheet> others)
    {
        if (HeaderOf(sheet) is not { } header)
        {
            return null;
        }

        List<string> remarks = [.. others.Select(other => $"The sheet \"{other.Name}\" is not copied.")];
        if (header != sheet.Rows[0])
        {
            remarks.Add("The rows above the header are not copied. If they state a unit, see that its heading has it.");
        }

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
