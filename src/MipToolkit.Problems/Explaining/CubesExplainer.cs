using MipToolkit.Problems.Cubes;
using MipToolkit.Problems.Cubes.Exact;
using static MipToolkit.Problems.Explaining.Words;

namespace MipToolkit.Problems.Explaining;

/// <summary>Names the cubes that overflow whatever is done. Only the room on a day's one route can force that.</summary>
internal sealed class CubesExplainer(CubesInstance instance) : IExplainer
{
    private const int MostNames = 8;

    private string Room => Number(instance.ContainerCapacity ?? double.PositiveInfinity);

    public IEnumerable<string> PlainCauses(CancellationToken cancellation)
    {
        var clocks = CubeClock.AllOf(instance);
        CubeClock[] doomed = [.. clocks.Where(clock => clock.FewestEmptyings is null)];
        return doomed.Length > 0
            ? WorstFew(doomed.Select(clock => (clock.Cube.DailyDeposit - clock.Cube.Capacity, Doom(clock))), "cube")
            : Container.BothOf(instance, clocks).SelectMany(container => Crowding(container, cancellation).Take(1));
    }

    public IEnumerable<string> Investigate(Inquiry inquiry)
    {
        IReadOnlyList<Cube> needed = instance.Cubes;
        foreach (var cube in instance.Cubes)
        {
            Cube[] others = [.. needed.Where(other => other != cube)];
            needed = inquiry.HasPlan(() => instance.With(instance.Network, others)) == false ? others : needed;
        }

        yield return $"One of the cubes {Names(needed)} must overflow: however their emptyings are spread over the days, "
            + $"some route collects more than a container's {Room}.";
    }

    private static string Names(IReadOnlyList<Cube> cubes)
    {
        List<string> names = [.. cubes.Take(MostNames).Select(cube => $"\"{cube}\"")];
        return List(cubes.Count > MostNames ? [.. names, Count(cubes.Count - MostNames, "other")] : names);
    }

    private string Doom(CubeClock clock)
    {
        var (cube, deposit) = (clock.Cube, Number(clock.Cube.DailyDeposit));
        return $"Cube \"{cube}\" must overflow: " + (
            cube.DailyDeposit > cube.Capacity ? $"it gets {deposit} a day, above its capacity of {Number(cube.Capacity)}."
            : clock.Deadline(0) == 0 ? $"its fill of {Number(cube.Fill)} never fits a container of {Room}."
            : $"it gets {deposit} a day, so after one emptying it never again fits a container of {Room}.");
    }

    private IEnumerable<string> Crowding(Container container, CancellationToken cancellation) =>
        from day in Enumerable.Range(1, instance.Days).TakeWhile(_ => !cancellation.IsCancellationRequested)
        where container.FewestRoutes(1, day) > day
        let due = container.Clocks.Where(clock => clock.Deadline(0) <= day).Select(clock => clock.Cube).ToList()
        let room = day * instance.ContainerCapacity!.Value
        select $"One of the cubes {Names(due)} must overflow: by day {Number(day)}, at least "
            + $"{Above(container.LeastLoad(1, day), room)} of {container} must be collected, but one route a day "
            + $"takes {Number(room)} at most.";
}
