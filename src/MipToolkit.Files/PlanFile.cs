using MipToolkit.Files.Benchmarks;
using MipToolkit.Files.Benchmarks.Plans;
using MipToolkit.Files.Csv;
using MipToolkit.Files.Instances;
using MipToolkit.Files.Json;
using MipToolkit.Files.Sheets;
using MipToolkit.Files.Tables;
using MipToolkit.Files.Text;
using MipToolkit.Problems;
using MipToolkit.Routing;

namespace MipToolkit.Files;

/// <summary>
/// Reads and writes plans as JSON, CSV or xlsx, as Cordeau's <c>.res</c> and as VRPLIB's <c>.sol</c>, and reads TSPLIB's tours.
/// </summary>
public static class PlanFile
{
    internal const string NotAPlan = "this is an instance, but a plan is needed here";

    internal const string Unrecognised =
        "this file is not recognised as a plan in any supported format (json, csv, xlsx, .res, .sol, .tour)";

    internal static IReadOnlyList<string> Fields { get; } =
    [
        FormatVersion.SchemaField, FormatVersion.Field, "instance", "objective", "depots", "routes", "glassSwaps", "paperTrips",
        .. ResultJson.AddedFields,
    ];

    /// <summary>
    /// Reads a plan, or the result of a solve, whatever its extension. The checker says whether it is feasible.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="instance">
    /// What the numbers in a benchmark's plan stand for, what a CSV file leaves out, and how ids are spelt.
    /// </param>
    /// <exception cref="InputException">The file cannot be read, or holds no plan.</exception>
    public static Plan Read(string path, Instance? instance = null)
    {
        if (XlsxPackage.Holds(path))
        {
            return PlanWorkbook.Read(path, instance);
        }

        var file = TextFile.Read(path);
        file.RequireWithinLimits();
        var numbered = PlanFormat.Of(file);

        // A remark above numbered routes may have words that are also headings.
        if (CsvTable.Find(file) is { } table && (numbered is null || table.IsSurelyAPlan))
        {
            return new PlanCsvReader(instance).Read(table);
        }

        if (numbered is not null)
        {
            return numbered.Read(file, instance ?? throw NeedsInstance(path, numbered));
        }

        var format = InstanceFormat.Of(file);
        if (format == InstanceJson.Format)
        {
            return new PlanIds(instance).Spell(JsonInput.Read(file, PlanJsonReader.Read));
        }

        var isInstance = format is not null || UnsupportedSets.Refusal(file) is not null;
        throw new InputException(path, isInstance ? NotAPlan : Unrecognised);
    }

    /// <summary>The JSON document that reads back as the same plan, with the digits of its claimed cost.</summary>
    public static string ToJson(Plan plan) => PlanJsonWriter.Write(plan).ToString();

    /// <summary>Whether <see cref="Write(Plan, string, Instance)"/> writes JSON to a file of this name.</summary>
    internal static bool IsJson(string path) =>
        PlanFormat.OfName(path) is null && !PlanCsvWriter.IsFor(path) && !PlanGeoJson.IsFor(path) && !XlsxPackage.IsFor(path);

    /// <summary>Tests that the path can be written, in a format that holds the instance's plans.</summary>
    /// <exception cref="InputException">It cannot.</exception>
    internal static void EnsureWritable(string path, Instance instance)
    {
        PlanFormat.OfName(path)?.RequireFit(instance, path);
        PlanGeoJson.RequireFit(instance, path);
        AtomicFile.EnsureWritable(path);
        if (XlsxPackage.IsFor(path))
        {
            PlanWorkbook.EnsureReplaceable(path);
        }
        else
        {
            BookFile.EnsureNoSourceAt(path);
        }
    }

    /// <summary>Writes a plan. A write that fails leaves an earlier file as it was.</summary>
    /// <param name="plan">The plan.</param>
    /// <param name="path">
    /// A <c>.res</c> or <c>.sol</c> gets the routes and their true cost; a <c>.csv</c> or <c>.xlsx</c>, a row a stop;
    /// a <c>.geojson</c>, a map; any other, JSON.
    /// </param>
    /// <param name="instance">The instance, which JSON and CSV do not need.</param>
    /// <exception cref="InputException">The path cannot be written, or its format cannot hold the plan.</exception>
    public static void Write(Plan plan, string path, Instance? instance = null)
    {
        if (XlsxPackage.IsFor(path))
        {
            PlanWorkbook.Write(plan, path, instance);
            return;
        }

        AtomicFile.WriteText(
            path,
            PlanFormat.OfName(path) is { } format
                ? format.Write(plan, instance ?? throw NeedsInstance(path, format), path)
                : PlanGeoJson.IsFor(path) ? PlanGeoJson.Write(plan, instance, path)
                : PlanCsvWriter.IsFor(path) ? PlanCsvWriter.Write(plan, instance) : ToJson(plan));
    }

    private static InputException NeedsInstance(string path, PlanFormat format) =>
        new(path, $"a {format.Name} plan numbers its sites, so it needs its instance");
}
