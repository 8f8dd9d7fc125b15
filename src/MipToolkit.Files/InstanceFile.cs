using MipToolkit.Files.Benchmarks.Plans;
using MipToolkit.Files.Csv;
using MipToolkit.Files.Instances;
using MipToolkit.Files.Text;
using MipToolkit.Problems;
using MipToolkit.Routing;

namespace MipToolkit.Files;

/// <summary>Reads instances in any supported format, and writes them as JSON.</summary>
public static class InstanceFile
{
    /// <summary>The names of the formats that can be read.</summary>
    public static IReadOnlyList<string> Formats { get; } = [.. InstanceFormat.All.Select(format => format.Name)];

    /// <summary>Reads and validates an instance. The file's extension plays no part.</summary>
    /// <exception cref="InputException">The file is unreadable or invalid, or an option does not apply.</exception>
    public static Instance Read(string path, ReadOptions? options = null) => Read(TextFile.Read(path), options);

    internal static Instance Read(TextFile file, ReadOptions? options)
    {
        var path = file.Path;
        var format = options?.Format is { } name ? Named(name, path) : Recognised(file);
        try
        {
            return Overrides.Apply(format.Read(file), options ?? new(), path);
        }
        catch (InvalidInstanceException error)
        {
            throw new InputException(path, error.Cause, place: error.Place);
        }
    }

    /// <summary>The JSON document that reads back as the same instance. Default values are left out.</summary>
    public static string ToJson(Instance instance) => InstanceJson.Write(instance).ToString();

    /// <summary>Writes <see cref="ToJson"/> through <see cref="AtomicFile"/>.</summary>
    /// <exception cref="InputException">The path cannot be written.</exception>
    public static void Write(Instance instance, string path) => AtomicFile.WriteText(path, ToJson(instance));

    private static InstanceFormat Named(string name, string path) =>
        InstanceFormat.All.FirstOrDefault(format => format.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException(path, $"the format \"{name}\" is unknown{Spelling.Advice(name, Formats)}");

    private static InstanceFormat Recognised(TextFile file)
    {
        if (ModelSource.Holds(file))
        {
            throw new InputException(file.Path, "this is a model file (LP or MPS), but an instance is needed here");
        }

        var format = InstanceFormat.Of(file);

        // A lone number may as well be the start of an instance.
        if ((PlanFormat.Of(file) is not null && TextLine.Of(file).Skip(1).Any())
            || (format is null && CsvTable.Find(file) is not null))
        {
            throw new InputException(file.Path, "this is a plan, but an instance is needed here");
        }

        return format ?? throw new InputException(
            file.Path,
            $"this is not how an instance begins in any supported format ({string.Join(", ", Formats)})",
            TextLine.Of(file).First().Number);
    }
}
