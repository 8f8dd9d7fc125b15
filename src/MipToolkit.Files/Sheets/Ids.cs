namespace MipToolkit.Files.Sheets;

/// <summary>The ids of a sheet, which other sheets may name in another letter case where that leaves no doubt.</summary>
internal sealed class Ids(IEnumerable<string> ids)
{
    private readonly ILookup<string, string> _alike =
        ids.Distinct().ToLookup(id => id.Normalize(), StringComparer.OrdinalIgnoreCase);

    public IReadOnlyList<string> All => [.. _alike.SelectMany(alike => alike)];

    public string? Find(string text) => _alike[text.Normalize()].ToArray() switch
    {
        [var only] => only,
        var several => several.FirstOrDefault(id => id == text),
    };
}
