using System.Runtime.Intrinsics;

namespace MipToolkit.Routing.Pricing.Labels;

/// <summary>An arc into some stop of a <see cref="PricingGraph"/>. It leaves that stop's own price and time out.</summary>
/// <param name="Tail">The stop that it comes from.</param>
/// <param name="Progress">What it adds to a label's progress.</param>
/// <param name="Price">What it adds to the reduced cost.</param>
/// <param name="Time">How long it takes to drive.</param>
/// <param name="CutMemory">The rank-1 cuts that are remembered along it.</param>
internal readonly record struct PricingArc(int Tail, float Progress, double Price, double Time, Vector512<sbyte>[] CutMemory);
