using MipToolkit.Routing.Pricing.Labels;
using MipToolkit.Routing.Pricing.MasterProblem;

namespace MipToolkit.Routing.Pricing.Branching;

/// <summary>
/// Chooses a candidate in three phases (Røpke 2012): by history and promise, then on the master without new routes, and
/// then with heuristic pricing. The score is the product of what the two sides gain. Nothing here bears on a bound.
/// </summary>
internal sealed class StrongBranching(Engine engine)
{
    private const double LeastGain = 1e-6;

    // A pool gets more than the fewest candidates by the root of its size in such pools, as its tree grows with it.
    private const double SmallPool = 200;

    private readonly PseudoCosts _history = new();

    /// <param name="node">The node, with its master saved.</param>
    /// <param name="relaxation">That master's optimum.</param>
    /// <param name="kinds">The candidates by kind, each kind's likeliest first.</param>
    /// <returns>The two children.</returns>
    public TreeNode[] Split(TreeNode node, NodeRelaxation relaxation, List<List<Candidate>> kinds)
    {
        var parameters = engine.Parameters;
        var trials = Shortlist(kinds, CandidatesAt(node)).ConvertAll(candidate => new Trial(candidate, node.Master!));
        trials = trials.Count > 1 ? Probed(trials, node, relaxation) : trials;
        if (trials.Count > parameters.CandidatesPerBatch && node.Space.Pools is null && parameters.CandidatesToPrice > 1)
        {
            var best = trials.Take(parameters.CandidatesToPrice).ToList();
            trials = Ranked(best, relaxation, (generator, side) => Price(generator, node, relaxation, side));
        }

        return Array.ConvertAll(trials[0].Sides, side => node.Child(side.Branch, side.Master));
    }

    /// <summary>What the best of the first few candidates gains on the master, as the geometric mean of its two sides.</summary>
    public double BestGain(TreeNode node, NodeRelaxation relaxation, List<Candidate> candidates)
    {
        var trials = candidates.Take(engine.Parameters.FewestCandidates).Select(candidate => new Trial(candidate, node.Master!));
        return Math.Sqrt(Probed([.. trials], node, relaxation)[0].Score);
    }

    private int CandidatesAt(TreeNode node)
    {
        var (atTheRoot, fewest) = (engine.Parameters.CandidatesAtTheRoot, engine.Parameters.FewestCandidates);
        var byDepth = Math.Max(fewest, atTheRoot * 2 / (2 + node.Depth));
        return node.Space.Pools is null ? byDepth : Math.Min(byDepth, fewest + (int)Math.Sqrt(node.Space.PoolSize / SmallPool));
    }

    // Half of the places go to the best by history, and the rest to each kind in turn.
    private List<Candidate> Shortlist(List<List<Candidate>> kinds, int count)
    {
        var known = kinds.SelectMany(kind => kind)
            .Select(candidate => (Candidate: candidate, Score: _history.Estimate(candidate)))
            .Where(entry => entry.Score is not null)
            .OrderByDescending(entry => entry.Score)
            .Select(entry => entry.Candidate)
            .ToList();
        var fresh = kinds.SelectMany(kind => kind.Except(known).Index())
            .OrderBy(entry => entry.Index)
            .Select(entry => entry.Item);
        return [.. known.Take(count / 2).Concat(fresh).Union(known).Take(count)];
    }

    // The fewer levels the best candidate so far would need to close the gap, the less a better one could save.
    private List<Trial> Probed(List<Trial> trials, TreeNode node, NodeRelaxation relaxation)
    {
        var (probed, gap) = (new List<Trial>(), engine.Cutoff - relaxation.Solution.Objective);
        foreach (var batch in trials.Chunk(engine.Parameters.CandidatesPerBatch))
        {
            probed.AddRange(Ranked([.. batch], relaxation, (generator, side) => Probe(generator, node, relaxation, side)));
            var levels = gap / Math.Sqrt(probed.Max(trial => trial.Score));
            if (probed.Count >= engine.Parameters.CandidatesPerLevel * levels)
            {
                break;
            }
        }

        probed.ForEach(trial => _history.Record(trial.Candidate, trial.Sides[0].Gain, trial.Sides[1].Gain));
        return [.. probed.OrderByDescending(trial => trial.Score)];
    }

    private List<Trial> Ranked(List<Trial> trials, NodeRelaxation relaxation, Func<ColumnGenerator, Side, double> objectiveOf)
    {
        var (sides, cutoff) = (trials.SelectMany(trial => trial.Sides).ToList(), engine.Cutoff);
        engine.Context.Crew.For(sides.Count, position =>
        {
            var objective = engine.WithGenerator(generator => objectiveOf(generator, sides[position]));
            sides[position].Gain = Math.Max(Math.Min(cutoff, objective) - relaxation.Solution.Objective, LeastGain);
        });
        return [.. trials.OrderByDescending(trial => trial.Score)];
    }

    private double Probe(ColumnGenerator generator, TreeNode node, NodeRelaxation relaxation, Side side) =>
        DomainsOf(node, relaxation, side.Branch) is { } domains
            ? generator.Master.Probe(side.Master, domains, side.Branch)
            : double.PositiveInfinity;

    // The child starts from where this ends.
    private double Price(ColumnGenerator generator, TreeNode node, NodeRelaxation relaxation, Side side)
    {
        if (DomainsOf(node, relaxation, side.Branch) is not { } domains)
        {
            return double.PositiveInfinity;
        }

        generator.Master.Restore(side.Master, domains);
        generator.Master.AddRowFor(side.Branch);
        var (allowance, rounds) = (engine.Parameters.LargestPass, engine.Parameters.RoundsToPriceACandidate);
        var goal = new PricingGoal(PricingLevel.Quick, allowance) { MostRounds = rounds };
        var objective = generator.Converge(domains, node.Space, goal).Solution.Objective;
        side.Master = generator.Master.Save();
        return objective;
    }

    private Domains? DomainsOf(TreeNode node, NodeRelaxation relaxation, Branch branch) =>
        branch.Decision is { } decision ? Domains.Under(engine.Layout.Matrix, node.Decisions.Push(decision)) : relaxation.Domains;

    private sealed class Trial(Candidate candidate, MasterState master)
    {
        public Candidate Candidate => candidate;

        public double Score => Sides[0].Gain * Sides[1].Gain;

        public Side[] Sides { get; } = [new(candidate.Down) { Master = master }, new(candidate.Up) { Master = master }];
    }

    private sealed class Side(Branch branch)
    {
        public Branch Branch => branch;

        public required MasterState Master { get; set; }

        public double Gain { get; set; }
    }
}
