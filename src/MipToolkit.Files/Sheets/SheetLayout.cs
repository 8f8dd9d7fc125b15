namespace MipToolkit.Files.Sheets;

/// <summary>A sheet with one entry a row. Its first field identifies the entry.</summary>
internal sealed record SheetLayout(string Name, IReadOnlyList<Field> Fields)
{
    /// <summary>The list of the JSON form that it stands for.</summary>
    public string Json { get; init; } = Name;

    /// <summary>Whether it stands for one object and not for a list.</summary>
    public bool IsOneRow { get; init; }

    public bool HasCapacityByMaterial { get; init; }
}
