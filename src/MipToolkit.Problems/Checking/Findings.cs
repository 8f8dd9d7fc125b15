using MipToolkit.Routing;
using static System.FormattableString;

namespace MipToolkit.Problems.Checking;

/// <summary>Collects the violations of one plan, and turns them into a verdict.</summary>
internal sealed class Findings
{
    /// <summary>How far a plan may pass a limit.</summary>
    public const double Tolerance = 1e-6;

    private readonly List<Violation> _violations = [];
    private readonly List<Usage> _usages = [];
    private bool _isCostKnown = true;

    public void Add(string rule, Place place, FormattableString message) =>
        _violations.Add(new(rule, Invariant(message)) { Day = place.Day, Route = place.Route, Site = place.Site });

    /// <summary>Adds a violation that also leaves a part of the cost unknown.</summary>
    public void AddUnpriced(string rule, Place place, FormattableString message)
    {
        Add(rule, place, message);
        MarkCostUnknown();
    }

    /// <summary>Spares the claimed cost a comparison with a sum that an earlier violation left incomplete.</summary>
    public void MarkCostUnknown() => _isCostKnown = false;

    /// <summary>Adds a violation if the value passes the limit. A limit that is left out is no limit.</summary>
    /// <param name="rule">The rule's name.</param>
    /// <param name="place">Where the value arises.</param>
    /// <param name="subject">The start of a sentence, which the value and the limit complete.</param>
    /// <param name="value">What the plan reaches.</param>
    /// <param name="limit">What it may reach.</param>
    public void CheckLimit(string rule, Place place, FormattableString subject, double value, double? limit)
    {
        _usages.Add(new(rule, place, value, limit));
        if (_usages[^1].IsExceeded)
        {
            Add(rule, place, $"{subject} {value:0.#######}, above the limit of {limit:0.#######}.");
        }
    }

    public CheckResult Conclude(Plan plan, IReadOnlyDictionary<string, double> costs, double distance)
    {
        var cost = costs.Values.Sum();
        double? noise = null;
        if (_isCostKnown && plan.Claim is { } claim && !claim.Matches(cost))
        {
            if (Math.Abs(claim.Value - cost) <= ClaimNoise.Limit(costs))
            {
                noise = claim.Value - cost;
            }
            else
            {
                Add(Violation.ClaimedCostRule, default, $"The plan claims a cost of {claim}, but costs {cost:G15}.");
            }
        }

        return new(_violations, costs, distance) { Usages = _usages, NoiseInClaim = noise };
    }
}
