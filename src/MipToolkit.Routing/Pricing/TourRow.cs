using MipToolkit.Routing.Families;

namespace MipToolkit.Routing.Pricing;

/// <summary>A row of the master that is written over tours themselves, not over their families' totals.</summary>
/// <param name="Families">The families whose tours count. They all collect one material.</param>
internal abstract record TourRow(IReadOnlySet<RouteFamily> Families)
{
    public int Coefficient(RouteFamily family, Tour tour) =>
        Families.Contains(family) ? Count(tour, family.Graph.Size) : 0;

    protected abstract int Count(Tour tour, int depot);
}
