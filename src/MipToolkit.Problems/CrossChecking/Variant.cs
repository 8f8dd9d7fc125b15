using MipToolkit.Problems.Collaborative;
using MipToolkit.Problems.Prodhon;
using MipToolkit.Routing;

namespace MipToolkit.Problems.CrossChecking;

/// <summary>A change of the conventions on which publications differ. What is null stays as it is.</summary>
public sealed record Variant
{
    internal Variant(Rounding? rounding, bool? sameDepot) =>
        (Rounding, SameDepot) = (rounding, sameDepot);

    /// <summary>How each scaled distance is rounded.</summary>
    public Rounding? Rounding { get; internal init; }

    /// <summary>Whether all visits to a site come from one depot.</summary>
    public bool? SameDepot { get; internal init; }

    internal int Changes => (Rounding is null ? 0 : 1) + (SameDepot is null ? 0 : 1);

    /// <summary>The change in words that follow "with".</summary>
    public override string ToString()
    {
        var rounding = Rounding is { } changed ? $"distances {Describe(changed)}" : null;
        var depots = SameDepot switch
        {
            true => "sites that keep their depot",
            false => "sites free to change depots",
            null => null,
        };
        return string.Join(" and ", new[] { rounding, depots }.OfType<string>());
    }

    internal static string Describe(Rounding rounding) => rounding switch
    {
        Routing.Rounding.Nearest => "rounded to nearest",
        Routing.Rounding.Up => "rounded up",
        Routing.Rounding.Down => "rounded down",
        _ => "not rounded",
    };

    /// <summary>Every other rounding, the lifting of the depot rule where it binds, and then both together.</summary>
    internal static IEnumerable<Variant> Of(Instance instance)
    {
        Variant[] roundings =
        [
            .. Enum.GetValues<Rounding>()
                .Where(rounding => rounding != instance.Roads.Rule.Rounding)
                .Select(rounding => new Variant(rounding, null)),
        ];
        var canLift = instance is PeriodicInstance { Workload.Days.Count: > 1 } && instance
            is ProdhonInstance { Rules.SameDepot: true, Depots.Count: > 1 }
            or CollaborativeInstance { Rules.SameDepot: true, Depots.Count: > 1 };
        return canLift
            ? [.. roundings, new(null, false), .. roundings.Select(variant => variant with { SameDepot = false })]
            : roundings;
    }

    /// <summary>The instance under these conventions. A problem with a fixed depot rule keeps it.</summary>
    internal Instance Apply(Instance instance) => (instance.WithRoads(Apply(instance.Roads)), SameDepot) switch
    {
        (ProdhonInstance changed, { } same) => changed.WithRules(changed.Rules with { SameDepot = same }),
        (CollaborativeInstance changed, { } same) => changed.WithRules(changed.Rules with { SameDepot = same }),
        var (changed, _) => changed,
    };

    internal Network Apply(Network old) =>
        Rounding is { } rounding ? new(old.Sites, old.Rule with { Rounding = rounding }) : old;
}
