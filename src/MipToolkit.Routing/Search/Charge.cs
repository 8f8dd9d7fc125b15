using System.Runtime.CompilerServices;

namespace MipToolkit.Routing.Search;

/// <summary>
/// A true cost, with how far each kind of limit is exceeded. A search may pass through such plans at a price.
/// </summary>
internal readonly record struct Charge(
    double Cost, double RouteLoad = 0, double DepotLoad = 0, double Time = 0, double Routes = 0)
{
    public const int Kinds = 4;

    /// <summary>What remains of an excess after it has been added and taken away again many times.</summary>
    public const double Noise = 1e-7;

    public bool IsFeasible => RouteLoad + DepotLoad + Time + Routes < Noise;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Charge operator +(Charge a, Charge b) => new(
        a.Cost + b.Cost, a.RouteLoad + b.RouteLoad, a.DepotLoad + b.DepotLoad, a.Time + b.Time, a.Routes + b.Routes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Charge operator -(Charge a, Charge b) => new(
        a.Cost - b.Cost, a.RouteLoad - b.RouteLoad, a.DepotLoad - b.DepotLoad, a.Time - b.Time, a.Routes - b.Routes);

    public static Charge operator *(double factor, Charge a) =>
        new(factor * a.Cost, factor * a.RouteLoad, factor * a.DepotLoad, factor * a.Time, factor * a.Routes);

    /// <summary>How far an amount exceeds a limit, beyond most of the checker's tolerance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Over(double amount, double limit) => amount - limit > 8e-7 ? amount - limit : 0;

    public double Excess(int kind) => kind switch { 0 => RouteLoad, 1 => DepotLoad, 2 => Time, _ => Routes };
}
