namespace MipToolkit.Problems.Cubes.Simulating;

/// <summary>What the planner concludes from the forecasts and from what the driver last saw at each site.</summary>
internal sealed class Beliefs
{
    private readonly District _district;
    private readonly double[] _left;
    private readonly int[] _lastSafeDay;
    private readonly int[] _lastVisit;

    /// <param name="district">The forecasts.</param>
    /// <param name="opening">What each family holds on day 1, which the paper takes as given.</param>
    public Beliefs(District district, IEnumerable<double> opening)
    {
        (_district, _left) = (district, [.. opening]);
        _lastSafeDay = [.. district.Families.Select(family => LastDayWithin(family, 1, family.Capacity))];
        _lastVisit = new int[district.Locations.Length];
    }

    private Scenario Scenario => _district.Scenario;

    /// <summary>Notes what the driver left in each family of a site.</summary>
    public void Observe(int site, int day, IReadOnlyList<double> left)
    {
        _lastVisit[site] = day;
        foreach (var (family, amount) in Families(site).Zip(left))
        {
            _left[family.Number] = amount;
            _lastSafeDay[family.Number] = LastDayWithin(family, day, family.Capacity);
        }
    }

    /// <summary>The last day on which a visit prevents an overflow with a probability of 95%: t† in the paper.</summary>
    public int Latest(int site) => Math.Max(_lastVisit[site] + 1, Families(site).Min(family => _lastSafeDay[family.Number]));

    /// <summary>The first day on which a family is expected to reach λ, unless the site cannot wait for that.</summary>
    public int Earliest(int site) => Math.Min(
        Latest(site),
        Seen(site) + Families(site).Min(family => DaysToReach(family, Scenario.Lambda)));

    /// <summary>The day for which a visit is first planned (Section 4.4).</summary>
    public int Target(int site) => Math.Max(
        Math.Max(Earliest(site), _lastVisit[site] + 1),
        Families(site).Min(family => LastDayWithin(family, Seen(site), family.Level(family.Alpha(Scenario)))));

    /// <summary>The days that a family can still wait.</summary>
    public int Slack(Family family, int day) => _lastSafeDay[family.Number] - day;

    /// <summary>Whether a visit on a day is expected to empty a family.</summary>
    public bool Empties(int site, Family family, int day) =>
        Slack(family, day) <= 0 || day - Seen(site) >= DaysToReach(family, Scenario.Beta);

    /// <summary>The room to keep for a family in the container: the left side of (8).</summary>
    public double Load(int site, Family family, int day) => _left[family.Number] + family.Forecast.AtMost(day - Seen(site));

    /// <summary>Equation (9): the part of an extra visit that coming early makes necessary.</summary>
    public double FutureCost(int site, int day, int latest) =>
        Math.Max(0, latest - day) * _district.Locations[site].ExtraVisit / (latest - _lastVisit[site]);

    private Family[] Families(int site) => _district.Locations[site].Families;

    private int Seen(int site) => Math.Max(1, _lastVisit[site]);

    private int DaysToReach(Family family, double fraction) =>
        family.Forecast.DaysToReach(family.Level(fraction) - _left[family.Number]);

    private int LastDayWithin(Family family, int seen, double level) =>
        seen + family.Forecast.DaysWithin(level - _left[family.Number]);
}
