using System.Collections.Concurrent;
using MipToolkit.Routing.Pricing.MasterProblem;

namespace MipToolkit.Routing.Pricing.Branching;

/// <summary>What branching on each candidate has gained before, for each unit that it moved the candidate's value.</summary>
internal sealed class PseudoCosts
{
    private readonly ConcurrentDictionary<(int Variable, ArcRow? Row), (double Down, double Up)> _gains = [];

    /// <summary>The score that the candidate can be expected to have, or null if it is new.</summary>
    public double? Estimate(Candidate candidate) => _gains.TryGetValue((candidate.Variable, candidate.Row), out var gain)
        ? gain.Down * Fraction(candidate) * gain.Up * (1 - Fraction(candidate))
        : null;

    /// <summary>Recent gains count most, since they come from nodes like the next.</summary>
    public void Record(Candidate candidate, double down, double up)
    {
        var gain = (Down: down / Fraction(candidate), Up: up / (1 - Fraction(candidate)));
        _gains.AddOrUpdate(
            (candidate.Variable, candidate.Row), gain, (_, old) => ((old.Down + gain.Down) / 2, (old.Up + gain.Up) / 2));
    }

    private static double Fraction(Candidate candidate) => candidate.Value - Math.Floor(candidate.Value);
}
