namespace MipToolkit.Problems.Cubes.Simulating;

/// <summary>A route for each day of a period, with its objective (11). It allocates nothing once it is made.</summary>
internal sealed class PeriodPlan
{
    /// <summary>Each day's stops between two depots.</summary>
    private readonly int[][] _tours;
    private readonly int[] _counts;
    private readonly double[] _costs;
    private readonly double[] _glass;
    private readonly double[] _paper;

    /// <summary>Each stop's cheapest place on each day, worked out when first asked for.</summary>
    private readonly (double Cost, int Gap, long Version)[] _places;
    private readonly long[] _versions;
    private (double Glass, double Paper) _total;
    private double _haul;

    public PeriodPlan(Period period)
    {
        Period = period;
        _tours = [.. Enumerable.Range(0, period.Days).Select(_ => Enumerable.Repeat(period.Depot, period.Stops + 2).ToArray())];
        (_counts, _costs) = (new int[period.Days], new double[period.Days]);
        (_glass, _paper) = (new double[period.Days], new double[period.Days]);
        (_places, _versions) = (new (double, int, long)[period.Stops * period.Days], new long[period.Days]);
        Array.Fill(_versions, 1);
        Refresh(0);
    }

    public Period Period { get; }

    /// <summary>The objective, with the penalty for loads above a container.</summary>
    public double Cost { get; private set; }

    public double Penalty { get; private set; }

    public ReadOnlySpan<int> Route(int day) => _tours[day].AsSpan(1, _counts[day]);

    /// <summary>The route with the depot at both ends. Gap g lies between its entries g and g + 1.</summary>
    public ReadOnlySpan<int> Tour(int day) => _tours[day].AsSpan(0, _counts[day] + 2);

    /// <summary>Changes whenever the day's route does.</summary>
    public long Version(int day) => _versions[day];

    /// <summary>The extra distance of passing a run of stops between two others, without that within the run.</summary>
    public double Detour(int before, int first, int last, int after) =>
        Period.Distance(before, first) + Period.Distance(last, after) - Period.Distance(before, after);

    public (double Cost, int Gap) CheapestPlace(int stop, int day)
    {
        ref var place = ref _places[(stop * Period.Days) + day];
        if (place.Version != _versions[day])
        {
            (place.Cost, place.Gap) = CheapestPlace(stop, stop, day);
            place.Version = _versions[day];
        }

        return (place.Cost, place.Gap);
    }

    /// <summary>The cheapest gap for a run of stops, among those that do not touch the tour's entry to avoid.</summary>
    public (double Cost, int Gap) CheapestPlace(int first, int last, int day, int avoid = -1)
    {
        var tour = Tour(day);
        var best = (Cost: double.PositiveInfinity, Gap: 0);
        for (var gap = 0; gap < tour.Length - 1; gap++)
        {
            var cost = Detour(tour[gap], first, last, tour[gap + 1]);
            if (cost < best.Cost && gap != avoid && gap != avoid - 1)
            {
                best = (cost, gap);
            }
        }

        return best;
    }

    /// <summary>The change of the objective by a move, or infinity if it cannot be below a limit.</summary>
    /// <param name="distance">The change in distance.</param>
    /// <param name="one">A day that changes.</param>
    /// <param name="onOne">The change in its visits.</param>
    /// <param name="other">The other day.</param>
    /// <param name="onOther">The change in its visits.</param>
    /// <param name="limit">The change to beat.</param>
    /// <param name="penalty">The penalty after the move, if its change is finite.</param>
    public double Change(double distance, int one, in Visit onOne, int other, in Visit onOther, double limit, out double penalty)
    {
        penalty = 0;
        var change = distance + onOne.Cost + onOther.Cost - _haul - Penalty;
        var least = Period.LeastHaul(CubeMaterial.Glass, _total.Glass + onOne.Glass + onOther.Glass)
            + Period.LeastHaul(CubeMaterial.Paper, _total.Paper + onOne.Paper + onOther.Paper);
        if (change + least >= limit)
        {
            return double.PositiveInfinity;
        }

        var kept = (_glass[one], _glass[other], _paper[one], _paper[other]);
        (_glass[one], _paper[one]) = (_glass[one] + onOne.Glass, _paper[one] + onOne.Paper);
        (_glass[other], _paper[other]) = (_glass[other] + onOther.Glass, _paper[other] + onOther.Paper);
        change += Haul(ref penalty);
        (_glass[one], _glass[other], _paper[one], _paper[other]) = kept;
        return change + penalty;
    }

    public void InsertCheapest(int stop, int day) => Insert([stop], day, CheapestPlace(stop, day).Gap);

    public void Insert(ReadOnlySpan<int> stops, int day, int gap)
    {
        Tour(day)[(gap + 1)..].CopyTo(_tours[day].AsSpan(gap + 1 + stops.Length));
        stops.CopyTo(_tours[day].AsSpan(gap + 1));
        _counts[day] += stops.Length;
        Refresh(day);
    }

    /// <summary>Removes stops from an entry of the tour onwards.</summary>
    public void Remove(int day, int entry, int count)
    {
        Tour(day)[(entry + count)..].CopyTo(_tours[day].AsSpan(entry));
        _counts[day] -= count;
        Refresh(day);
    }

    public void Reverse(int day, int entry, int count)
    {
        _tours[day].AsSpan(entry, count).Reverse();
        Refresh(day);
    }

    /// <summary>Takes over the routes of another plan for the period.</summary>
    public void CopyFrom(PeriodPlan other)
    {
        for (var day = 0; day < Period.Days; day++)
        {
            if (!Tour(day).SequenceEqual(other.Tour(day)))
            {
                other.Tour(day).CopyTo(_tours[day]);
                _counts[day] = other._counts[day];
                Refresh(day);
            }
        }
    }

    private double Haul(ref double penalty) =>
        Period.Haul(CubeMaterial.Glass, _glass, ref penalty) + Period.Haul(CubeMaterial.Paper, _paper, ref penalty);

    /// <summary>Sums afresh, so that rounding does not pile up over many moves.</summary>
    private void Refresh(int day)
    {
        var tour = Tour(day);
        var (distance, visits) = (Period.Distance(tour[^2], tour[^1]), default(Visit));
        for (var entry = 1; entry < tour.Length - 1; entry++)
        {
            distance += Period.Distance(tour[entry - 1], tour[entry]);
            visits += Period.VisitOf(tour[entry], day);
        }

        (_costs[day], _glass[day], _paper[day]) = (distance + visits.Cost, visits.Glass, visits.Paper);
        _versions[day]++;
        var (direct, penalty) = (0.0, 0.0);
        _total = default;
        for (var each = 0; each < Period.Days; each++)
        {
            direct += _costs[each];
            _total = (_total.Glass + _glass[each], _total.Paper + _paper[each]);
        }

        _haul = Haul(ref penalty);
        (Cost, Penalty) = (direct + _haul + penalty, penalty);
    }
}
