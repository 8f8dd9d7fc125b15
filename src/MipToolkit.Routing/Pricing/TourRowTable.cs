using MipToolkit.Modeling.Solving;

namespace MipToolkit.Routing.Pricing;

/// <summary>The limits of a <see cref="Master"/>'s tour rows, which come from cuts and branches, and their use.</summary>
/// <param name="program">The master's programme.</param>
/// <param name="first">The position of its first tour row.</param>
internal sealed class TourRowTable(ILinearProgram program, int first)
{
    private const int IdleSolves = 3;

    private static readonly (double Lower, double Upper) Free = (double.NegativeInfinity, double.PositiveInfinity);

    private readonly OrderedDictionary<TourRow, (double Lower, double Upper)> _limits = [];
    private readonly Dictionary<TourRow, (double Lower, double Upper)> _cuts = [];
    private readonly Dictionary<TourRow, long> _lastNeeded = [];
    private long _solves;

    /// <summary>Each row's limits at the current node, in the programme's order.</summary>
    public IEnumerable<KeyValuePair<TourRow, (double Lower, double Upper)>> Limits => _limits;

    /// <summary>The limits that hold at every node.</summary>
    public IReadOnlyDictionary<TourRow, (double Lower, double Upper)> Cuts => _cuts;

    public IEnumerable<(TourRow Row, int Position)> Placed => _limits.Keys.Select((row, offset) => (row, first + offset));

    /// <summary>Lists a row without limits, unless it is listed. The master must then add it to the programme.</summary>
    public bool TryAdd(TourRow row) => _limits.TryAdd(row, Free) && _lastNeeded.TryAdd(row, _solves);

    /// <returns>The rows that were no cuts before.</returns>
    public List<TourRow> RecordNewCuts(IEnumerable<(TourRow Row, double Lower, double Upper)> cuts) =>
        [.. cuts.Where(cut => _cuts.TryAdd(cut.Row, (cut.Lower, cut.Upper))).Select(cut => cut.Row)];

    /// <summary>Narrows a row's limits to those of its cut.</summary>
    public void Enforce(TourRow cut) =>
        SetLimits(cut, Math.Max(_cuts[cut].Lower, _limits[cut].Lower), Math.Min(_cuts[cut].Upper, _limits[cut].Upper));

    /// <summary>Gives each row the limits of its cut and of a node's decisions.</summary>
    public void Impose(ILookup<TourRow, Decision> decisions)
    {
        foreach (var row in _limits.Keys.ToList())
        {
            var (lower, upper) = _cuts.GetValueOrDefault(row, Free);
            SetLimits(
                row,
                decisions[row].Select(decision => decision.Lower).Append(lower).Max(),
                decisions[row].Select(decision => decision.Upper).Append(upper).Min());
        }
    }

    /// <summary>Notes which rows the solve that just ended has needed.</summary>
    public void NoteDuals()
    {
        _solves++;
        foreach (var (row, _) in Placed.Where(at => Math.Abs(program.Duals[at.Position]) > 1e-9))
        {
            _lastNeeded[row] = _solves;
        }
    }

    /// <summary>The rows that no decision needs and that have long had no dual, with their positions.</summary>
    public Dictionary<TourRow, int> Idle(IEnumerable<Decision> decisions) => Placed
        .Where(at => _solves - _lastNeeded[at.Row] > IdleSolves && decisions.All(decision => decision.Row != at.Row))
        .ToDictionary();

    public void Remove(Dictionary<TourRow, int> positions)
    {
        program.DeleteRows([.. positions.Values]);
        foreach (var row in positions.Keys)
        {
            _limits.Remove(row);
            _cuts.Remove(row);
            _lastNeeded.Remove(row);
        }
    }

    private void SetLimits(TourRow row, double lower, double upper)
    {
        // A cut may ask for more than a branch allows. Dropping the excess only weakens the node's bound.
        var limits = (Lower: Math.Min(lower, upper), Upper: upper);
        if (_limits[row] != limits)
        {
            _limits[row] = limits;
            program.SetRowLimits(first + _limits.IndexOf(row), limits.Lower, limits.Upper);
        }
    }
}
