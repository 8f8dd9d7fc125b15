using System.Runtime.CompilerServices;

namespace MipToolkit.Routing.Search;

/// <summary>What the routes under one <see cref="DayLimit"/> add up to.</summary>
internal sealed class DayTotals(DayLimit limit)
{
    private double _load;
    private double _time;

    public int Routes { get; private set; }

    public Charge Charge { get; private set; }

    public DayLimit Limit => limit;

    /// <summary>How the charge would change.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Charge Change(int routes, double load, double time) =>
        limit.ChargeFor(Routes + routes, _load + load, _time + time) - Charge;

    /// <returns>How the charge changed.</returns>
    public Charge Add(int routes, double load, double time)
    {
        var before = Charge;
        Routes += routes;
        (_load, _time) = Routes == 0 ? (0, 0) : (_load + load, _time + time);
        Charge = limit.ChargeFor(Routes, _load, _time);
        return Charge - before;
    }
}
