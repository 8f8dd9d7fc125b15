using MipToolkit.Routing;

namespace MipToolkit.Problems.Planning;

/// <summary>
/// Instances that are solved side by side, each with a ledger of its own, and whose costs add up. Apart, their trees
/// add up too; in one model they would multiply.
/// </summary>
internal sealed class SeparateParts : IDisposable
{
    // Most rivals are dropped before they have had this much.
    private const long WorkBeforeSlowerSteps = 4 * WorkMeter.Second;

    private readonly Part[] _parts;

    /// <param name="parts">Each instance with the method for it.</param>
    /// <param name="context">All but its ledger is passed on to the parts.</param>
    /// <param name="improved">Called when a part's plan or bound has improved, on any thread.</param>
    public SeparateParts(
        IEnumerable<(PeriodicInstance Instance, ExactMethod Method)> parts,
        SolveContext context,
        Action<SeparateParts> improved) =>
        _parts = [.. parts.Select(part =>
        {
            var (ledger, meter) = (part.Instance.NewLedger(_ => improved(this)), new WorkMeter(context.Pace));
            ledger.Whole = context.Ledger;
            var own = context with { Ledger = ledger, HasRivals = true, Pace = meter.Add };
            own = context.SearchFrom is null ? own : new Searches(part.Instance, context.FollowUps).Serving(own);
            return new Part(part.Instance, ledger, meter, part.Method.Steps(own).GetEnumerator());
        })];

    /// <summary>The sum of the parts' bounds. No part may have negative costs.</summary>
    public double Bound => _parts.Sum(part => Math.Max(0, part.Ledger.Bound));

    /// <summary>All parts' routes, once each part has a plan.</summary>
    public IReadOnlyList<Route>? Routes => _parts.All(part => part.Ledger.Best is not null)
        ? [.. _parts.SelectMany(part => part.Ledger.Best!.Routes)]
        : null;

    /// <summary>Gives each part its share of a plan for the whole, where that is a plan for it.</summary>
    public void Offer(Func<Instance, Plan> shareOf) =>
        Array.ForEach(_parts, part => part.Ledger.Offer(shareOf(part.Instance)));

    /// <summary>Advances an unfinished part. Quick steps come first, and then the parts share the work by their gaps.</summary>
    /// <returns>False once all are finished.</returns>
    public bool Step()
    {
        var work = _parts.Sum(part => part.Meter.Total);
        var ready = _parts.Where(part => !part.IsFinished).OrderBy(part => (part.StageAfter(work), part.WorkPerGap));
        if (ready.FirstOrDefault() is not { } next)
        {
            return false;
        }

        next.IsFinished = !next.Steps.MoveNext();
        next.LastPause = next.Steps.Current > next.LastPause ? next.Steps.Current : next.LastPause;
        return true;
    }

    public void Dispose() => Array.ForEach(_parts, part => part.Steps.Dispose());

    private sealed record Part(Instance Instance, Ledger Ledger, WorkMeter Meter, IEnumerator<Pause> Steps)
    {
        /// <summary>The slowest kind that it has announced.</summary>
        public Pause LastPause { get; set; }

        public bool IsFinished { get; set; }

        public double WorkPerGap => Meter.Total / Math.Max(double.Epsilon, Math.Min(Ledger.Cost - Ledger.Bound, Ledger.Bound));

        public Pause StageAfter(long work) =>
            LastPause == Pause.BeforeSlowerSteps && work > WorkBeforeSlowerSteps ? Pause.BeforeSlowSteps : LastPause;
    }
}
