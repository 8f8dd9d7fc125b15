using MipToolkit.Files.Benchmarks;
using MipToolkit.Files.Benchmarks.Plans;
using MipToolkit.Files.Csv;
using MipToolkit.Files.Instances;
using MipToolkit.Files.Sheets;
using MipToolkit.Files.Tables;
using MipToolkit.Files.Text;
using MipToolkit.Problems;
using MipToolkit.Routing;

namespace MipToolkit.Files;

/// <summary>Reads instances in any supported format, and writes them as JSON, as a workbook or as CSV files.</summary>
public static class InstanceFile
{
    /// <summary>The names of the formats that can be read.</summary>
    public static IReadOnlyList<string> Formats { get; } = [.. InstanceFormat.All.Select(format => format.Name), "sheets"];

    internal static string Unrecognised { get; } =
        $"this file is not recognised as an instance in any supported format ({string.Join(", ", Formats)})";

    /// <summary>Reads and validates an instance: a file, whatever its extension, or a folder of CSV files.</summary>
    /// <exception cref="InputException">The file is unreadable or invalid, or an option does not apply.</exception>
    public static Instance Read(string path, ReadOptions? options = null) => IsInSheets(path, options?.Format)
        ? WithOverrides(() => new BookReader(path, options?.Warn).Read(), options, path)
        : Read(TextFile.Read(path), options);

    internal static Instance Read(TextFile file, ReadOptions? options)
    {
        var format = options?.Format is { } name ? Named(name, file.Path) : Recognised(file);
        return WithOverrides(() => format.Read(file with { Warn = options?.Warn }), options, file.Path);
    }

    /// <summary>Whether the path is to be read as a workbook or a folder, and not as text.</summary>
    internal static bool IsInSheets(string path, string? format) =>
        format?.Equals("sheets", StringComparison.OrdinalIgnoreCase) ?? Book.Holds(path);

    /// <summary>The JSON document that reads back as the same instance. Default values are left out.</summary>
    public static string ToJson(Instance instance) => InstanceJson.Write(instance).ToString();

    /// <summary>Writes an instance. Each file is replaced whole or not at all.</summary>
    /// <param name="instance">The instance.</param>
    /// <param name="path">
    /// An <c>.xlsx</c> gets a workbook; a folder, or a name that ends in a slash, CSV files; any other, <see cref="ToJson"/>.
    /// </param>
    /// <exception cref="InputException">The path cannot be written, or holds a spreadsheet with other data.</exception>
    public static void Write(Instance instance, string path)
    {
        if (BookFile.IsFor(path))
        {
            BookFile.Write(BookWriter.SheetsOf(instance), path);
        }
        else
        {
            BookFile.EnsureNoSourceAt(path);
            AtomicFile.WriteText(path, ToJson(instance));
        }
    }

    private static Instance WithOverrides(Func<Instance> read, ReadOptions? options, string path)
    {
        try
        {
            return Overrides.Apply(read(), options ?? new(), path);
        }
        catch (InvalidInstanceException error)
        {
            throw new InputException(path, error.Cause, place: error.Place);
        }
    }

    private static InstanceFormat Named(string name, string path) =>
        InstanceFormat.All.FirstOrDefault(format => format.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException(path, $"the format \"{name}\" is unknown{Spelling.Advice(name, Formats)}");

    private static InstanceFormat Recognised(TextFile file)
    {
        if (ModelSource.Holds(file))
        {
            throw new InputException(file.Path, "this is a model file (LP or MPS), but an instance is needed here");
        }

        if (GeoJsonSheet.Holds(file))
        {
            throw new InputException(file.Path, $"GeoJSON holds only sites; {SiteList.Advice}");
        }

        var format = InstanceFormat.Of(file);
        if (format is null && BookFolder.IsPartTable(file.Path))
        {
            throw new InputException(file.Path, "this is one table of an instance; name the folder that holds them all");
        }

        // A lone number may as well be the start of an instance.
        if ((PlanFormat.Of(file) is not null && (format is null || TextLine.Of(file).Skip(1).Any()))
            || (format is null && CsvTable.Find(file) is { IsSurelyAPlan: true }))
        {
            throw new InputException(file.Path, "this is a plan, but an instance is needed here");
        }

        return UnsupportedSets.Refusal(file) is { } refusal ? throw refusal : format ?? throw NotRecognised(file);
    }

    private static InputException NotRecognised(TextFile file)
    {
        if (SiteList.In(file) is not null)
        {
            return new(file.Path, $"this is only a table of sites; {SiteList.Advice}");
        }

        var hint = UnsupportedSets.IsListOfSites(file)
            ? "; it looks like a list of customers or depots alone, with no vehicle"
            : "";
        return new(file.Path, Unrecognised + hint, TextLine.Of(file).First().Number);
    }
}
