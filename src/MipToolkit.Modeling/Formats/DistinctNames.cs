namespace MipToolkit.Modeling.Formats;

/// <summary>Tells equal names apart by the suffixes <c>~2</c>, <c>~3</c> and so on.</summary>
internal static class DistinctNames
{
    /// <param name="wanted">The names, of which some may be equal.</param>
    /// <param name="hasPriority">Whether the name at a position is served before those that have none.</param>
    public static string[] Of(IReadOnlyList<string> wanted, Func<int, bool> hasPriority)
    {
        string[] names = [.. wanted];
        var taken = new HashSet<string>();
        var waiting = new List<int>();
        for (var at = 0; at < names.Length; at++)
        {
            var isServed = hasPriority(at) && taken.Add(names[at]);
            if (!isServed)
            {
                waiting.Add(at);
            }
        }

        var lastSuffix = new Dictionary<string, int>();
        foreach (var at in waiting)
        {
            var stem = wanted[at];
            while (taken.Contains(names[at]))
            {
                lastSuffix[stem] = lastSuffix.GetValueOrDefault(stem, 1) + 1;
                names[at] = FormattableString.Invariant($"{stem}~{lastSuffix[stem]}");
            }

            taken.Add(names[at]);
        }

        return names;
    }
}
