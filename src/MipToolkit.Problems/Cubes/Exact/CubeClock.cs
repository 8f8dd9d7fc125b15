using MipToolkit.Routing.Families;

namespace MipToolkit.Problems.Cubes.Exact;

/// <summary>
/// What a cube holds and when it is due, by the day on which it was last emptied. Day 0 stands for the start, and the
/// day after the horizon for the end.
/// </summary>
internal sealed class CubeClock
{
    private readonly int[] _deadlines;
    private readonly double _lifted;

    public CubeClock(Cube cube, CubesInstance instance)
    {
        (Cube, End) = (cube, instance.Days + 1);
        _lifted = Math.Min(cube.Capacity, instance.ContainerCapacity ?? double.PositiveInfinity) + Fleet.Tolerance;
        _deadlines = new int[End];
        for (int last = 0, next = 0; last < End; last++)
        {
            // A cube that is emptied later is due no sooner.
            next = Math.Max(next, last);
            while (next + 1 < End && Load(last, next + 1) <= _lifted)
            {
                next++;
            }

            _deadlines[last] = Load(last, End) <= cube.Capacity + Fleet.Tolerance ? End : next;
        }
    }

    public Cube Cube { get; }

    public int End { get; }

    /// <summary>The fewest emptyings that see the cube through the horizon, or null if none do.</summary>
    public int? FewestEmptyings
    {
        get
        {
            var (count, last) = (0, 0);
            for (; Deadline(last) > last && Deadline(last) < End; last = Deadline(last))
            {
                count++;
            }

            return Deadline(last) == End ? count : null;
        }
    }

    /// <summary>Each pair of a last and a next emptying that neither overflows the cube nor a container.</summary>
    public IEnumerable<(int Last, int Next)> Spells =>
        from last in Enumerable.Range(0, End)
        from next in Enumerable.Range(last + 1, Deadline(last) - last)
        where next == End || Load(last, next) <= _lifted
        select (last, next);

    /// <summary>At least the number of <see cref="Spells"/>.</summary>
    public double MostSpells => _deadlines.Select((deadline, last) => (double)deadline - last).Sum();

    public static CubeClock[] AllOf(CubesInstance instance) => [.. instance.Cubes.Select(cube => new CubeClock(cube, instance))];

    /// <summary>What the cube holds on the morning of the next day.</summary>
    public double Load(int last, int next) =>
        last == 0 ? Cube.Fill + ((next - 1) * Cube.DailyDeposit) : (next - last) * Cube.DailyDeposit;

    /// <summary>The latest day for the next emptying: the end if none is needed, the last day if none is possible.</summary>
    public int Deadline(int last) => _deadlines[last];

    /// <summary>The least that any plan collects from the cube from one day to another, both included.</summary>
    public double LeastLoad(int first, int final)
    {
        if (Deadline(first - 1) > final)
        {
            return 0;
        }

        // At best the cube was emptied just before these days, and is last emptied as early in them as it may be.
        var last = final;
        while (last > first && Deadline(last - 1) > final)
        {
            last--;
        }

        return Load(first - 1, last);
    }

    public override string ToString() => Cube.Id;
}
