namespace MipToolkit.Problems.Collaborative.Mixes;

/// <summary>
/// The plans that meet some quotas, with their bound. It rises in rounds of subgradient steps, which shrink within each
/// round, and each round is finer than the last. A root first forgets the days, and then tries whether they help.
/// </summary>
internal sealed class MixNode
{
    private const int ShortestRound = 200;
    private const int RoundsWithoutDays = 3;
    private const int RoundsOfARoot = 6;
    private const int MostRounds = 8;

    // Parts of the driving: what days must gain to be worth their time, and what a round must gain to earn another.
    private const double LeastGainOfDays = 0.01;
    private const double LeastGainOfARound = 1e-4;

    // A depot that is open in nearly all steps, or nearly none, gives nothing to branch on.
    private const double LeastDoubt = 0.02;

    private readonly MixSites _sites;
    private readonly Quota[] _quotas;
    private readonly double _fixedCost;
    private readonly double[][] _openness;
    private readonly double? _inherited;
    private readonly List<double> _bestByRound = [];
    private double _best;
    private int _steps;

    /// <summary>A root, which says only how many depots of each kind there are.</summary>
    public MixNode(MixSites sites, Quota[] quotas, double[] prizes)
    {
        (_sites, _quotas, Prizes) = (sites, quotas, [.. prizes]);
        _fixedCost = quotas.Sum(quota => quota.Count * quota.Kind.Cost);
        _openness = Array.ConvertAll(quotas, _ => new double[sites.Count]);
    }

    private MixNode(MixNode parent, Quota[] quotas)
        : this(parent._sites, quotas, parent.Prizes) => (_inherited, UsesDays) = (parent.Driving, parent.UsesDays);

    public double[] Prizes { get; }

    public double Driving => Math.Max(_best, _inherited ?? 0);

    public double Bound => _fixedCost + Driving;

    public bool UsesDays { get; private set; }

    public bool IsBetweenRounds => _steps == 0;

    /// <summary>Whether further rounds would gain next to nothing.</summary>
    public bool IsSpent => Round >= MostRounds
        || (Round > RoundsBeforeSplitting + 1 && _best <= (1 + LeastGainOfARound) * _bestByRound[^3]);

    private bool IsRoot => _inherited is null;

    private int Round => _bestByRound.Count;

    private int RoundsBeforeSplitting => IsRoot ? RoundsOfARoot : 1;

    private int RoundLength =>
        ShortestRound << (IsRoot && Round >= RoundsWithoutDays ? Round - RoundsWithoutDays : Round);

    public void Step(MixRelaxation relaxation, CancellationToken cancellation)
    {
        if (IsBetweenRounds)
        {
            Array.ForEach(_openness, Array.Clear);
        }

        // A branch starts from good prices, and so with short steps.
        var (first, shrinkage) = IsRoot ? (0.6, 0.02) : (0.06, 0.1);
        var step = _sites.Spacing * first * Math.Pow(0.7, Round) * Math.Pow(shrinkage, (double)_steps / RoundLength);
        var (bound, opened) = relaxation.Step(_quotas, Prizes, step, cancellation);
        _best = bound > _best ? bound : _best;
        foreach (var (openness, depots) in _openness.Zip(opened))
        {
            Array.ForEach(depots, site => openness[site] += 1.0 / RoundLength);
        }

        if (++_steps == RoundLength)
        {
            EndRound();
        }
    }

    /// <summary>Nodes that share this one's plans between them, or none if another round promises more.</summary>
    public MixNode[] Split()
    {
        var doubts = Array.ConvertAll(_openness, openness => openness.Sum(part => part * (1 - part)));
        if (!IsBetweenRounds || Round < RoundsBeforeSplitting || !doubts.Any(doubt => doubt > LeastDoubt))
        {
            return [];
        }

        var chosen = Array.IndexOf(doubts, doubts.Max());
        return [.. _quotas[chosen].Split(_sites, _openness[chosen])
            .Select(parts => new MixNode(this, [.. _quotas[..chosen], .. parts, .. _quotas[(chosen + 1)..]]))];
    }

    private void EndRound()
    {
        _steps = 0;
        _bestByRound.Add(_best);
        if (IsRoot && Round >= RoundsWithoutDays)
        {
            UsesDays = Round < RoundsOfARoot || _best > (1 + LeastGainOfDays) * _bestByRound[RoundsWithoutDays - 1];
        }
    }
}
