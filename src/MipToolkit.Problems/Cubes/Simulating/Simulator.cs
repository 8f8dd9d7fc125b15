using System.Collections.Concurrent;
using MipToolkit.Modeling.Solving;
using MipToolkit.Routing;
using MipToolkit.Routing.Search;
using static System.FormattableString;

namespace MipToolkit.Problems.Cubes.Simulating;

/// <summary>Plays the rolling-horizon policy of Elbek and Wøhlk (2016) against random deposits.</summary>
public static class Simulator
{
    private const double Tolerance = 1e-6;

    /// <summary>Each thread may need a table of the distances between all of them.</summary>
    private const int MostSites = 5000;

    /// <summary>Runs every scenario on the same seeds. When stopped, it returns the seeds that all have finished.</summary>
    /// <exception cref="ArgumentException">A threshold or an option is out of range or out of order.</exception>
    /// <exception cref="InvalidInstanceException">A cube overflows whatever is done, or there are too many sites.</exception>
    public static SimulationResult Run(
        CubesInstance instance,
        IReadOnlyList<Scenario> scenarios,
        SimulationOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        options ??= new();
        ArgumentOutOfRangeException.ThrowIfZero(scenarios.Count);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(options.Replications);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(options.Threads);
        if (scenarios.Select(scenario => scenario.FindFault()).OfType<string>().FirstOrDefault() is { } fault)
        {
            throw new ArgumentException($"{fault}.", nameof(scenarios));
        }

        var sites = instance.Cubes.DistinctBy(cube => cube.Site).Count();
        Require.That(sites <= MostSites, "cubes", $"stand at {sites} sites, but a simulation takes at most {MostSites}");
        Require.Each(instance.Cubes, "cubes", (cube, place) => RequireServable(instance, cube, place));
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        stop.CancelWithin(options.TimeLimit ?? TimeSpan.MaxValue);
        if (options.TimeLimit <= TimeSpan.Zero)
        {
            // A short run could finish before the timer fires.
            stop.Cancel();
        }

        Replication?[][] runs = [.. Enumerable.Range(0, options.Replications).Select(_ => new Replication?[scenarios.Count])];
        try
        {
            Fill(runs, instance, scenarios, options, stop.Token);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            // The finished runs are the result.
        }

        var whole = runs.Where(seed => !seed.Contains(null)).ToList();
        var limit = cancellationToken.IsCancellationRequested ? SolveLimit.Interrupt : SolveLimit.Time;
        return new([.. scenarios.Select(Collect)], whole.Count == runs.Length ? null : limit);

        ScenarioResult Collect(Scenario scenario, int index) =>
            new(scenario, [.. whole.Select((seed, turn) => turn == 0 ? seed[index]! : seed[index]!.WithoutPlan())]);
    }

    private static void Fill(
        Replication?[][] runs,
        CubesInstance instance,
        IReadOnlyList<Scenario> scenarios,
        SimulationOptions options,
        CancellationToken cancellation)
    {
        var distances = new Distances(instance.Network, cancellation);
        District[] districts = [.. scenarios.Select(scenario => new District(instance, scenario, distances, cancellation))];
        var (gate, finished) = (new Lock(), 0);

        // Seed by seed, so that a stop wastes the least.
        var jobs = from turn in Enumerable.Range(0, runs.Length)
                   from scenario in Enumerable.Range(0, scenarios.Count)
                   select (turn, scenario);
        Parallel.ForEach(
            Partitioner.Create(jobs, EnumerablePartitionerOptions.NoBuffering),
            new() { MaxDegreeOfParallelism = options.Threads, CancellationToken = cancellation },
            job =>
            {
                var (district, seed) = (districts[job.scenario], unchecked(options.Seed + job.turn));
                var deposits = TrueFills.RandomDeposits(district, seed);
                var run = new RollingHorizon(instance, district, seed, deposits).Run(cancellation);

                // A stop cuts off at most a run for each thread, so no later seed can be the first that is whole.
                runs[job.turn][job.scenario] = job.turn <= options.Threads ? run : run.WithoutPlan();
                lock (gate)
                {
                    options.Progress?.Invoke(++finished);
                }
            });
    }

    /// <summary>No plan keeps a cube lower than one that empties it on every day on which its content fits a container.</summary>
    private static void RequireServable(CubesInstance instance, Cube cube, string place)
    {
        var (fill, container) = (cube.Fill, instance.ContainerCapacity ?? double.PositiveInfinity);
        for (var day = 1; day <= instance.Days; day++)
        {
            var fits = fill <= container + Tolerance;
            fill = (fits ? 0 : fill) + cube.DailyDeposit;
            if (fill > cube.Capacity + Tolerance)
            {
                var cause = fits
                    ? Invariant($"a day's deposit of {cube.DailyDeposit} is above its capacity of {cube.Capacity}")
                    : Invariant($"it holds more than the container's {container}, so it cannot be emptied");
                throw new InvalidInstanceException(
                    place, $"cube \"{cube.Id}\" overflows on day {day} whatever is done: {cause}");
            }
        }
    }
}
