using MipToolkit.Files.Json;
using MipToolkit.Files.Sheets.Units;
using MipToolkit.Files.Tables;
using MipToolkit.Files.Text;
using MipToolkit.Routing;
using static System.FormattableString;

namespace MipToolkit.Files.Sheets.Distances;

/// <summary>The reply of OSRM's table service. It names no sites, so its rows and columns are in their order.</summary>
/// <param name="file">The reply.</param>
/// <param name="sites">The sites, with their positions where they have one.</param>
/// <param name="faults">Receives what is wrong.</param>
internal sealed class OsrmTable(TextFile file, IReadOnlyList<Site> sites, Faults faults) : IDistanceTable
{
    /// <summary>The request may have had coordinates with fewer digits, or those of a site's gate.</summary>
    private const double NearMetres = 25;
    private const double FarMetres = 1000;

    public Unit Unit => Unit.Metre;

    public IEnumerable<Cell> NumericCells() => [];

    public double[][] Read(CellReader cells) => faults.Try(() => JsonInput.Read(file, Read)) ?? [];

    private static double MetresBetween((double, double) one, (double, double) other) =>
        Network.GreatCircle(one, other) / Unit.Metre.Size;

    private double[][] Read(JsonInput reply)
    {
        var code = reply.Optional("code")
            ?? throw reply.Error("is not the reply of OSRM's table service, which has a \"code\"; give the distances as CSV");
        if (code.Text() != "Ok")
        {
            throw code.Error($"OSRM gave no table, but \"{code.Text()}\" {reply.Optional("message")?.Text()}".TrimEnd());
        }

        var table = reply.Optional("distances")
            ?? throw reply.Error("has no distances; repeat the request to OSRM with annotations=distance");
        var rows = OneForEachSite(table, "rows");
        RequireOrderOfSites(reply.Optional("sources"));
        RequireOrderOfSites(reply.Optional("destinations"));
        if (reply.Optional("fallback_speed_cells")?.List(cell => cell).Length is > 0 and var estimated)
        {
            faults.Warn(new(Sheet.Unread(file.Path)), Invariant($"has straight lines for {estimated} pairs without a road"));
        }

        return [.. rows.Select(ReadRow)];
    }

    private double[] ReadRow(JsonInput row, int from) =>
        [.. OneForEachSite(row, "distances").Select((cell, to) => Read(cell, from, to))];

    private double Read(JsonInput cell, int from, int to)
    {
        if (!cell.IsNull && cell.Number() is >= 0 and var metres)
        {
            return metres;
        }

        if (from != to)
        {
            var pair = $"from \"{sites[from].Id}\" to \"{sites[to].Id}\"";
            faults.Add(cell.Error(cell.IsNull ? $"OSRM found no road {pair}" : $"the distance {pair} is negative"));
        }

        return 0;
    }

    private JsonInput[] OneForEachSite(JsonInput list, string things) => list.List(entry => entry) is var entries
        && entries.Length == sites.Count
            ? entries
            : throw list.Error(Invariant(
                $"has {entries.Length} {things} for {sites.Count} sites; ask OSRM for all sites, in the order of their rows"));

    /// <summary>A waypoint is the point of a road nearest to the one asked for, and tells how far that is.</summary>
    private void RequireOrderOfSites(JsonInput? waypoints)
    {
        foreach (var (waypoint, site) in (waypoints is null ? [] : OneForEachSite(waypoints, "waypoints")).Zip(sites))
        {
            if (site.Geographic is not { } position || waypoint.Optional("location")?.Numbers() is not [var lon, var lat])
            {
                continue;
            }

            var away = MetresBetween(position, (lat, lon));
            var unexplained = away - (waypoint.Optional("distance")?.Number() ?? 0);
            if (unexplained > FarMetres || (unexplained > NearMetres && sites.Any(IsNearer)))
            {
                throw waypoint.Error(Invariant(
                    $"lies {away:N0} m from \"{site.Id}\"; give OSRM the sites in the order of their rows, each as lon,lat"));
            }

            bool IsNearer(Site other) => other.Geographic is { } place && MetresBetween(place, (lat, lon)) < away;
        }
    }
}
