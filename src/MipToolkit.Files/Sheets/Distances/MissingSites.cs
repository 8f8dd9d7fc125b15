using MipToolkit.Files.Tables;

namespace MipToolkit.Files.Sheets.Distances;

/// <summary>Names in one message the sites that a table of distances leaves out.</summary>
internal static class MissingSites
{
    private const int MostNamed = 10;

    /// <returns>Whether there are any.</returns>
    public static bool Report(IEnumerable<string> sites, Spot table, string lacking, Faults faults)
    {
        string[] absent = [.. sites.Select(id => $"\"{id}\"")];
        if (absent.Length > 0)
        {
            var more = absent.Length > MostNamed ? $" and {absent.Length - MostNamed} more" : "";
            faults.Add(table, $"has no {lacking} for the sites {string.Join(", ", absent.Take(MostNamed))}{more}");
        }

        return absent.Length > 0;
    }
}
