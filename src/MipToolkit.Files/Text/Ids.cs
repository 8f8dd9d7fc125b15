namespace MipToolkit.Files.Text;

/// <summary>Ids, which may be named with their accents stored in another way where that leaves no doubt.</summary>
/// <param name="ids">The ids.</param>
/// <param name="ignoresCase">Whether the same holds for letter case, as it does between the sheets of an instance.</param>
internal sealed class Ids(IEnumerable<string> ids, bool ignoresCase = true)
{
    private readonly ILookup<string, string> _alike =
        ids.Distinct().ToLookup(Accents.Apart, ignoresCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);

    public IReadOnlyList<string> All => [.. _alike.SelectMany(alike => alike)];

    public string? Find(string text) => _alike[Accents.Apart(text)].ToArray() switch
    {
        [var only] => only,
        var several => several.FirstOrDefault(id => id == text),
    };
}
