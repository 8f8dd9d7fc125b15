namespace MipToolkit.Files.Campaigns;

/// <summary>What a campaign runs: each instance of each set, by each of the set's methods, with each seed.</summary>
/// <param name="Path">The suite's file, as the user gave it.</param>
/// <param name="Name">The title of its summaries.</param>
/// <param name="Sets">The instances.</param>
/// <param name="Methods">The methods, in the order of the summaries.</param>
internal sealed record Suite(string Path, string Name, IReadOnlyList<InstanceSet> Sets, IReadOnlyList<Method> Methods)
{
    /// <summary>The full path of the folder that the files of instances and references are relative to.</summary>
    public required string Data { get; init; }

    public required IReadOnlyList<int> Seeds { get; init; }

    /// <summary>Seconds for each run of a set that has no limit of its own.</summary>
    public required double TimeLimit { get; init; }

    /// <summary>Megabytes for each run.</summary>
    public int? MemoryLimit { get; init; }
}
