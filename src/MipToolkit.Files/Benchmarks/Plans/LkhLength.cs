using MipToolkit.Problems.Prodhon;
using MipToolkit.Routing;

namespace MipToolkit.Files.Benchmarks.Plans;

/// <summary>The length that LKH-3 states for a plan. It counts exact distances in whole thousandths.</summary>
internal static class LkhLength
{
    private const double Thousandths = 1000;

    /// <summary>The plan with this claim, unless it is right in thousandths, and so no cost in the instance's units.</summary>
    public static Plan Claimed(Plan plan, ClaimedCost? length, ProdhonInstance instance)
    {
        var network = instance.Workload.Network;
        var isInThousandths = length is { } stated
            && network.Rule is { Rounding: Rounding.None, Scale: 1 }
            && plan.Routes.Sum(route => InThousandths(route, network)) == stated.Value;
        return plan with { Claim = isInThousandths ? null : length };
    }

    private static double InThousandths(Route route, Network network)
    {
        Site[] path = [.. route.Stops.Prepend(route.Depot).Append(route.Depot).Select(network.Find).OfType<Site>()];
        return path.Zip(path[1..], network.Distance).Sum(leg => Math.Floor((Thousandths * leg) + 0.5));
    }
}
