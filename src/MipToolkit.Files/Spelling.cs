namespace MipToolkit.Files;

/// <summary>Guesses what a mistyped name was meant to be.</summary>
internal static class Spelling
{
    private const int MostListed = 20;

    /// <summary>Nobody types a longer name, and the time to compare grows with the square of the length.</summary>
    private const int LongestGuessed = 200;

    /// <summary>The candidate that is fewest slips away, or null if none is close.</summary>
    public static string? Nearest(string name, IEnumerable<string> candidates)
    {
        var allowed = Math.Clamp(name.Length / 3, 1, 3);
        return candidates
            .Where(candidate => name.Length <= LongestGuessed && Math.Abs(candidate.Length - name.Length) <= allowed)
            .Select(candidate => (Text: candidate, Slips: Slips(name.ToUpperInvariant(), candidate.ToUpperInvariant())))
            .Where(match => match.Slips <= allowed && match.Slips < name.Length)
            .OrderBy(match => match.Slips)
            .Select(match => match.Text)
            .FirstOrDefault();
    }

    /// <summary>The end of a message about an unknown name: a guess, or else the choices if they are few.</summary>
    public static string Advice(string name, IReadOnlyCollection<string> known) =>
        Nearest(name, known) is { } guess ? $"; did you mean \"{guess}\"?"
        : known.Count is > 0 and <= MostListed ? $"; expected one of: {string.Join(", ", known)}"
        : "";

    /// <summary>The fewest insertions, deletions, replacements and swaps of neighbours between two words.</summary>
    private static int Slips(string from, string to)
    {
        var (older, previous) = (Array.Empty<int>(), Enumerable.Range(0, to.Length + 1).ToArray());
        for (var i = 1; i <= from.Length; i++)
        {
            var row = new int[to.Length + 1];
            row[0] = i;
            for (var j = 1; j <= to.Length; j++)
            {
                var replacing = previous[j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1);
                row[j] = Math.Min(replacing, Math.Min(previous[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                {
                    row[j] = Math.Min(row[j], older[j - 2] + 1);
                }
            }

            (older, previous) = (previous, row);
        }

        return previous[^1];
    }
}
