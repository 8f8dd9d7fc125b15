namespace MipToolkit.Problems.Cubes.Exact;

/// <summary>A bound at any size: the fewest treatments, routes, visits and emptyings, each at its least cost.</summary>
internal static class CountingBound
{
    /// <summary>Infinite where a cube overflows whatever is done.</summary>
    public static double Of(CubesInstance instance)
    {
        var clocks = CubeClock.AllOf(instance);
        if (clocks.Any(clock => clock.FewestEmptyings is null))
        {
            return double.PositiveInfinity;
        }

        var (stations, service) = (new Stations(instance, clocks), instance.ServiceCost);
        var containers = Container.BothOf(instance, clocks);
        var bound = containers.Sum(container => container.Cost * container.FewestTreatments(1, instance.Days));
        var routes = containers.Max(container => container.FewestRoutes(1, instance.Days));
        foreach (var site in stations.WithCubes)
        {
            int[] emptyings = [.. stations.At(site).Select(clock => clock.FewestEmptyings!.Value)];
            var arrival = service.OtherSite + stations.All.Where(from => from != site).Min(from => stations.Distance(from, site));
            var stay = Math.Min(service.SameMaterial, service.SameSite) + stations.Distance(site, site);
            bound += (emptyings.Max() * arrival) + ((emptyings.Sum() - emptyings.Max()) * Math.Min(arrival, stay));
            routes = Math.Max(routes, emptyings.Max());
        }

        return routes == 0 ? bound : bound + (routes * stations.WithCubes.Min(site => stations.Distance(site, Stations.Depot)));
    }
}
