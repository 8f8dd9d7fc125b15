using MipToolkit.Problems.Checking;
using MipToolkit.Problems.Planning;

namespace MipToolkit.Files.Reports;

/// <summary>How the cost and the bound of one search moved. Any thread may add to it.</summary>
internal sealed class History
{
    private const int MostPoints = 500;

    private readonly Lock _lock = new();
    private readonly List<PlanningProgress> _states = [];

    public void Add(PlanningProgress state)
    {
        lock (_lock)
        {
            _states.Add(state);
        }
    }

    public Series Costs(string name) => Line(name, state => state.Objective);

    public Series Bounds(string name) => Line(name, state => state.Bound);

    /// <summary>Ends the history with a result, and draws it.</summary>
    public Html Conclude(PlanningResult result)
    {
        Add(new(result.Objective, result.Bound, result.Elapsed));
        Series[] lines = [Costs("Cost of the best plan"), Bounds("Lower bound")];

        // Fixed costs and first guesses can dwarf all that the search gains later.
        var reach = result.Check?.Costs[CheckResult.Travel] ?? double.PositiveInfinity;
        var late = Array.ConvertAll(
            lines, line => line with { Points = [.. line.Points.Where(point => Offset(point.Y) <= reach)] });
        var isDwarfed = reach > 0 && lines.SelectMany(line => line.Points).Any(point => Offset(point.Y) > 10 * reach);
        return Html.Join(Chart("Cost", lines), isDwarfed ? Chart("Cost, close to the best plan's", late) : Html.Empty);

        double Offset(double value) => Math.Abs((value - result.Objective) ?? 0);
    }

    public static Html Chart(string label, IReadOnlyList<Series> lines) =>
        new LineChart("Seconds", label, lines) { IsStepped = true }.ToHtml();

    /// <summary>The changes and the end, thinned out where they are many.</summary>
    private Series Line(string name, Func<PlanningProgress, double?> read)
    {
        lock (_lock)
        {
            var all = _states
                .Select(state => (X: state.Elapsed.TotalSeconds, Y: read(state) ?? double.NaN))
                .Where(point => double.IsFinite(point.Y))
                .ToArray();
            var changes = all.Where((point, at) => at == 0 || at == all.Length - 1 || point.Y != all[at - 1].Y).ToArray();
            var stride = 1 + (changes.Length / MostPoints);
            return new(name, [.. changes.Where((_, at) => at % stride == 0 || at >= changes.Length - 2)]);
        }
    }
}
