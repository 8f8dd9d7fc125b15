using MipToolkit.Routing.Families;

namespace MipToolkit.Routing.Bounds;

/// <summary>Bounds the cost of driving, for any set of depots, by the materials' edge relaxations.</summary>
internal sealed class TravelBound : IDisposable
{
    /// <summary>The table of distances takes two bytes for each pair of demands.</summary>
    public const int MostDemands = 12_000;

    // The rounds go on until this many in a row have gained next to nothing.
    private const int Patience = 6;
    private const double LeastGain = 2e-4;

    private readonly SolveContext _context;
    private readonly Part[] _parts;

    /// <param name="network">The distances.</param>
    /// <param name="demands">Demands that every plan visits.</param>
    /// <param name="fleets">Every kind of route.</param>
    /// <param name="context">Its solver and cancellation are used.</param>
    public TravelBound(Network network, IEnumerable<Demand> demands, IEnumerable<Fleet> fleets, SolveContext context)
    {
        _context = context;
        _parts =
        [
            .. from ofMaterial in demands.GroupBy(demand => demand.Material)
               let carriers = fleets.Where(fleet => fleet.Material == ofMaterial.Key).ToList()
               where carriers.Count > 0
               select new Part(
                   ofMaterial.Key,
                   new(network, [.. ofMaterial], carriers.Max(fleet => fleet.Capacity), context.Cancellation),
                   carriers.Min(fleet => fleet.CostPerDistance)),
        ];
    }

    /// <summary>
    /// Long routes hardly depend on the depots, so one relaxation serves all sets. With short ones, starting afresh is quicker.
    /// </summary>
    public IReadOnlyList<Material?> MaterialsWithLongRoutes { get; init; } = [];

    public void Dispose() => Array.ForEach(_parts, part => part.Shared?.Dispose());

    /// <summary>Ever higher bounds on the cost of all materials from these depots.</summary>
    public IEnumerable<double> Rising(IReadOnlyCollection<Site> depots)
    {
        var rising = Array.ConvertAll(_parts, part => Rising(part, depots).GetEnumerator());
        var bounds = new double[_parts.Length];
        try
        {
            List<int> unfinished = [.. Enumerable.Range(0, _parts.Length)];
            while ((unfinished = unfinished.FindAll(part => rising[part].MoveNext())).Count > 0)
            {
                unfinished.ForEach(part => bounds[part] = rising[part].Current);
                yield return bounds.Sum();
            }
        }
        finally
        {
            Array.ForEach(rising, rounds => rounds.Dispose());
        }
    }

    /// <summary>The same for one material.</summary>
    public IEnumerable<double> Rising(Material? material, IReadOnlyCollection<Site> depots) =>
        _parts.Where(part => part.Material == material).SelectMany(part => Rising(part, depots));

    private IEnumerable<double> Rising(Part part, IReadOnlyCollection<Site> depots)
    {
        using var own = MaterialsWithLongRoutes.Contains(part.Material) ? null : new EdgeRelaxation(part.Graph, _context.Solver);
        var relaxation = own ?? (part.Shared ??= new(part.Graph, _context.Solver));
        var (best, lastGain, stalls, goesOn) = (0.0, 0.0, 0, true);
        while (goesOn && stalls < Patience)
        {
            if (relaxation.Depots != depots)
            {
                relaxation.MoveTo(depots);
            }

            (var bound, goesOn) = relaxation.Round(_context.Cancellation);
            _context.Pace?.Invoke(relaxation.Work);
            best = Math.Max(best, bound);
            var (first, others) = (depots.First(), depots.Count - 1);
            _context.Log($"Edges bound the distance for {part.Material} from {first} and {others} more by {bound:F1}");
            (lastGain, stalls) = best > (1 + LeastGain) * lastGain ? (best, 0) : (lastGain, stalls + 1);
            yield return part.Rate * best;
        }
    }

    private sealed record Part(Material? Material, EdgeGraph Graph, double Rate)
    {
        public EdgeRelaxation? Shared { get; set; }
    }
}
