using MipToolkit.Modeling.Solving;
using MipToolkit.Routing;

namespace MipToolkit.Problems.Cubes.Exact;

/// <summary>Improves the best plan by simulated annealing, in rounds of growing length, before the proof begins.</summary>
internal sealed class Annealing
{
    private const int MostMovesForCubeAndDay = 400;
    private const int MostDaysShifted = 7;
    private const double HeatInCostsOfAStop = 3;

    private readonly CubesInstance _instance;
    private readonly SolveContext _context;
    private readonly CubeClock[] _clocks;
    private readonly Stations _stations;
    private readonly Random _random;

    public Annealing(CubesInstance instance, SolveContext context)
    {
        (_instance, _context, _random) = (instance, context, new(context.Seed));
        _clocks = CubeClock.AllOf(instance);
        _stations = new(instance, _clocks);
    }

    public void Run()
    {
        var size = (long)_clocks.Length * _instance.Days;
        for (var moves = size; moves <= MostMovesForCubeAndDay * size && size > 0 && !_context.Ledger.IsSettled; moves *= 2)
        {
            // A round that is too short to recover from much heat gets little.
            var heat = HeatInCostsOfAStop * Math.Sqrt((double)moves / (MostMovesForCubeAndDay * size));
            if (_context.Ledger.Best is { Routes.Count: > 0 } best)
            {
                Anneal(best, moves, heat * _context.Ledger.Cost / best.Routes.Sum(route => route.Stops.Count));
            }
        }
    }

    private void Anneal(Plan start, long moves, double firstTemperature)
    {
        var table = new Timetable(_instance, _stations, Container.BothOf(_instance, _clocks));
        var clocks = _clocks.ToDictionary(clock => clock.Cube.Id);
        foreach (var (day, id) in start.Routes.SelectMany(route => route.Stops, (route, id) => (route.Day.Number, id)))
        {
            table.Toggle(clocks[id], day);
        }

        table.Keep();
        var penalty = _context.Ledger.Cost / start.Routes.Count;
        var (current, least) = (double.PositiveInfinity, double.PositiveInfinity);
        var nextOffer = 0L;
        for (var move = 0L; move < moves; move++)
        {
            _context.Cancellation.ThrowIfCancellationRequested();
            Change(table);
            var (cost, breach) = table.Measure();
            var temperature = firstTemperature * Math.Pow(0.02, (double)move / moves);
            if (cost + (penalty * breach) > current - (temperature * Math.Log(_random.NextDouble())))
            {
                table.Undo();
                continue;
            }

            table.Keep();
            current = cost + (penalty * breach);

            // Checking a plan takes a step for each cube and day, so a long run of small gains is checked seldom.
            if (breach == 0 && cost < least - Proofs.Tolerance(cost) && move >= nextOffer)
            {
                (least, nextOffer) = (cost, move + (_clocks.Length * (long)_instance.Days / 10));
                _context.Ledger.Offer(table.ToPlan());
            }
        }
    }

    /// <summary>Moves, drops or adds an emptying of a cube, of its site's cubes, or now and then of a whole route.</summary>
    private void Change(Timetable table)
    {
        var cube = _clocks[_random.Next(_clocks.Length)];
        var days = table.DaysOf(cube);
        var from = days[_random.Next(days.Count - 1)];
        var to = from == 0 ? _random.Next(1, cube.End) : from + _random.Next(-MostDaysShifted, MostDaysShifted + 1);
        var scope = _random.Next(20) switch
        {
            0 when from > 0 => _clocks,
            < 12 => _stations.At(table.SiteOf(cube)),
            _ => [cube],
        };
        CubeClock[] moved = [.. scope.Where(other => table.Empties(other, from))];
        foreach (var other in moved.Where(_ => from > 0))
        {
            table.Toggle(other, from);
        }

        foreach (var other in moved.Where(other => to > 0 && to < cube.End && !table.Empties(other, to)))
        {
            table.Toggle(other, to);
        }
    }
}
