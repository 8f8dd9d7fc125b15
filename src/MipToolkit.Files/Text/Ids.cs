namespace MipToolkit.Files.Text;

/// <summary>Ids, which may be named in another letter case or with their accents stored apart, if that leaves no doubt.</summary>
internal sealed class Ids
{
    private readonly ILookup<string, string> _alike;

    public Ids(IEnumerable<string> ids)
    {
        All = [.. ids.Distinct()];
        _alike = All.ToLookup(Accents.Apart, StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>In the order in which they were given.</summary>
    public IReadOnlyList<string> All { get; }

    public string? Find(string text)
    {
        var apart = Accents.Apart(text);
        string[] alike = [.. _alike[apart]];
        var closest = alike.Length > 1 ? Array.FindAll(alike, id => Accents.Apart(id) == apart) : alike;
        return closest is [var only] ? only : Array.Find(closest, id => id == text);
    }
}
