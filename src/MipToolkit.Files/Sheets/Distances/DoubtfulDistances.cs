using MipToolkit.Files.Sheets.Units;
using MipToolkit.Files.Tables;
using MipToolkit.Routing;
using static System.FormattableString;

namespace MipToolkit.Files.Sheets.Distances;

/// <summary>Warns of a table of distances that is valid, but hardly what was meant.</summary>
/// <param name="sites">The sites.</param>
/// <param name="values">A row for each.</param>
/// <param name="table">Where they stand.</param>
/// <param name="faults">Receives the warnings.</param>
internal sealed class DoubtfulDistances(IReadOnlyList<Site> sites, double[][] values, Spot table, Faults faults)
{
    /// <summary>Roads in metres are over a thousand times the straight line in km, and times in seconds far less.</summary>
    private const double LeastRatioOfMetres = 700;

    public void Warn(DistanceUnit unit)
    {
        WarnOfFreeRides();
        if (unit.Scale == 1 && (unit.Unscaled is null || unit.Unscaled == Unit.Kilometre) && LookLikeMetres())
        {
            faults.Warn(table, "the distances look like metres; if rates are per km, set the scale to 0.001");
        }
    }

    /// <summary>Half a matrix is sometimes filled with zeros.</summary>
    private void WarnOfFreeRides()
    {
        var rides = from one in Enumerable.Range(0, sites.Count)
                    from other in Enumerable.Range(0, sites.Count)
                    where values[one][other] == 0 && values[other][one] > 0
                    select (From: sites[one].Id, To: sites[other].Id);
        if (rides.Count() is > 0 and var count)
        {
            var (start, end) = rides.First();
            var others = count > 1 ? Invariant($", nor of {count - 1} more that are 0") : "";
            faults.Warn(table, $"the distance from \"{start}\" to \"{end}\" is 0, which is not true of the way back{others}");
        }
    }

    private bool LookLikeMetres()
    {
        double[] ratios =
        [
            .. from next in Enumerable.Range(1, Math.Max(sites.Count - 1, 0))
               where sites[next - 1].Geographic is not null && sites[next].Geographic is not null
               let straight = Network.GreatCircle(sites[next - 1].Geographic!.Value, sites[next].Geographic!.Value)
               where straight > 0
               select values[next - 1][next] / straight,
        ];
        return ratios.Count(ratio => ratio > LeastRatioOfMetres) > ratios.Length / 2;
    }
}
