namespace MipToolkit.Files.Campaigns;

/// <summary>Instances that a suite treats alike. They are files, or come from a generator.</summary>
/// <param name="Name">Its name in the summaries.</param>
/// <param name="Error">Makes an error that points at the set in its suite.</param>
internal sealed record InstanceSet(string Name, Func<string, InputException> Error)
{
    /// <summary>Paths, in which <c>*</c> and <c>?</c> stand for parts of a name.</summary>
    public required IReadOnlyList<string> Files { get; init; }

    /// <summary>The words after <c>miptk generate</c>, for each call of it.</summary>
    public required IReadOnlyList<IReadOnlyList<string>> Generators { get; init; }

    /// <summary>The flags that say how to read each instance.</summary>
    public required IReadOnlyList<string> Flags { get; init; }

    /// <summary>Where the files can be had.</summary>
    public string? Source { get; init; }

    /// <summary>The names of the methods to run, or null for all.</summary>
    public IReadOnlyList<string>? Methods { get; init; }

    public double? TimeLimit { get; init; }

    /// <summary>The reference of every instance, unless there is a <see cref="Table"/>.</summary>
    public Reference? Reference { get; init; }

    public ReferenceTable? Table { get; init; }
}
