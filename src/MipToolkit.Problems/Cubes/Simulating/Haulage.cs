namespace MipToolkit.Problems.Cubes.Simulating;

/// <summary>How one material leaves the depot: in single containers that are swapped, or in pairs.</summary>
/// <param name="Container">What the vehicle's container holds.</param>
/// <param name="IsOffloaded">Whether the depot's container is filled from the vehicle's.</param>
/// <param name="TripCost">The cost of a trip with two containers.</param>
internal sealed record Haulage(double Container, bool IsOffloaded, double TripCost)
{
    /// <summary>Amounts that differ by less count as equal.</summary>
    public const double Slack = 1e-8;

    /// <summary>What can be gathered before it must be sent off.</summary>
    public double Batch { get; } = IsOffloaded ? 2 * Container : Container;

    /// <summary>The part of a batch that a unit of material is.</summary>
    public double BatchesPerUnit { get; } = Container > 0 ? (IsOffloaded ? 0.5 : 1) / Container : 0;

    /// <summary>The cost of sending off a batch.</summary>
    public double BatchCost { get; } = IsOffloaded ? TripCost : TripCost / 2;

    /// <summary>Whether what is held must be sent off before a route that brings a load.</summary>
    public bool MustSend(double held, double load) => held + load > Batch + Slack && load > 0 && held > 0;

    /// <summary>The part of a route's load for which there is no room.</summary>
    public double Excess(double held, double load)
    {
        var over = load - Math.Clamp(Batch - held, 0, Container);
        return over > Slack ? over : 0;
    }
}
