using MipToolkit.Routing;

namespace MipToolkit.Files;

/// <summary>Choices in reading an instance. One that is null leaves the matter to the file.</summary>
public sealed record ReadOptions
{
    /// <summary>
    /// One of <see cref="InstanceFile.Formats"/>, or null to recognise the format by the file's content.
    /// </summary>
    public string? Format { get; init; }

    /// <summary>
    /// For the Prodhon problem, the most vehicles in all. It also replaces the limit of an only depot, while several
    /// depots keep their own.
    /// </summary>
    public int? Vehicles { get; init; }

    /// <summary>Whether all visits to a site come from one depot, where the problem leaves a choice.</summary>
    public bool? SameDepot { get; init; }

    /// <summary>How each scaled distance is rounded.</summary>
    public Rounding? Rounding { get; init; }

    /// <summary>Receives each doubt about a file that can still be read, such as a column that is ignored.</summary>
    public Action<string>? Warn { get; init; }
}
