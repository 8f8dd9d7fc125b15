using System.Runtime.CompilerServices;
using MipToolkit.Routing.Families;

namespace MipToolkit.Routing.Columns;

/// <summary>
/// The shortest way for a family to make any set of its stops with a limited number of routes, worked out on demand.
/// Sets are bit masks over the family's stops.
/// </summary>
internal sealed class DayTable
{
    public const int MostStops = 20;
    public const int AnyNumber = -1;

    private readonly Dictionary<int, Tour> _tours;
    private readonly double[] _tourLengths;
    private readonly double[]?[] _lengthsByRoutes;

    public DayTable(RouteFamily family, CancellationToken cancellation)
    {
        Family = family;
        _tours = new TourEnumerator(family, cancellation).All(1 << MostStops)!
            .ToDictionary(tour => tour.Stops.Sum(Bit));
        _tourLengths = Filled(double.PositiveInfinity);
        _lengthsByRoutes = new double[family.Stops.Length + 1][];
        foreach (var (set, tour) in _tours)
        {
            _tourLengths[set] = tour.Length;
        }
    }

    public RouteFamily Family { get; }

    public int Bit(Stop stop) => 1 << Array.IndexOf(Family.Stops, stop);

    /// <summary>The least distance, or infinity if that many routes cannot make these stops.</summary>
    public double Length(int set, int mostRoutes)
    {
        if (set == 0 || mostRoutes is 0 or 1)
        {
            return set == 0 ? 0 : mostRoutes == 0 ? double.PositiveInfinity : _tourLengths[set];
        }

        // As many routes as stops are no limit, and all such limits share one table.
        mostRoutes = mostRoutes >= int.PopCount(set) ? AnyNumber : mostRoutes;
        var known = _lengthsByRoutes[Math.Max(0, mostRoutes)] ??= Filled(double.NaN);
        return double.IsNaN(known[set]) ? known[set] = BestSplit(set, mostRoutes).Length : known[set];
    }

    /// <summary>The tours that give <see cref="Length"/>, which must be finite.</summary>
    public IEnumerable<Tour> Tours(int set, int mostRoutes)
    {
        for (; set != 0; mostRoutes = OneFewer(mostRoutes))
        {
            var first = BestSplit(set, mostRoutes).FirstTour;
            set ^= first;
            yield return _tours[first];
        }
    }

    private static int OneFewer(int routes) => routes == AnyNumber ? AnyNumber : routes - 1;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Length, int FirstTour) BestSplit(int set, int mostRoutes)
    {
        var (others, best) = (set & (set - 1), (Length: double.PositiveInfinity, FirstTour: 0));
        for (var rest = others; ; rest = (rest - 1) & others)
        {
            var first = _tourLengths[set ^ rest];
            if (first < best.Length && first + Length(rest, OneFewer(mostRoutes)) is var length && length < best.Length)
            {
                best = (length, set ^ rest);
            }

            if (rest == 0)
            {
                return best;
            }
        }
    }

    private double[] Filled(double value)
    {
        var table = new double[1 << Family.Stops.Length];
        Array.Fill(table, value);
        return table;
    }
}
