using MipToolkit.Problems.Checking;
using MipToolkit.Routing;

namespace MipToolkit.Problems.MultiProduct;

/// <summary>Judges a plan for the multi-product problem. It shares no logic with the models or the search.</summary>
internal sealed class MultiProductChecker
{
    private readonly Findings _findings = new();
    private readonly PeriodicAudit _audit;
    private readonly TripTimes _times;
    private readonly Dictionary<string, MultiProductVehicle> _vehicles;
    private readonly ILookup<Site, MultiProductVehicle> _vehiclesAt;

    private MultiProductChecker(MultiProductInstance instance, Plan plan)
    {
        _audit = new(instance.Workload, instance.Depots, instance.Materials, plan, _findings);
        _times = instance.Times;
        _vehicles = instance.Vehicles.ToDictionary(vehicle => vehicle.Id);
        _vehiclesAt = instance.Vehicles.ToLookup(vehicle => vehicle.Depot);
    }

    public static CheckResult Check(MultiProductInstance instance, Plan plan) =>
        new MultiProductChecker(instance, plan).Judge(plan);

    private CheckResult Judge(Plan plan)
    {
        _audit.CheckSameDepot();
        foreach (var trips in _audit.DepotTrips.GroupBy(trip => (Vehicle: FindVehicle(trip), trip.Day)))
        {
            if (trips.Key is ({ } vehicle, var day))
            {
                CheckDay(vehicle, day, [.. trips]);
            }
        }

        var distance = _audit.Distance;
        return _findings.Conclude(plan, new Dictionary<string, double> { [CheckResult.Travel] = distance }, distance);
    }

    /// <summary>The vehicle that is named, or the depot's only one. Otherwise reports it and gives null.</summary>
    private MultiProductVehicle? FindVehicle(Trip trip)
    {
        if (trip.Route.Vehicle is not { } id)
        {
            return OnlyVehicle(trip);
        }

        if (!_vehicles.TryGetValue(id, out var vehicle))
        {
            _findings.Add(Rule.UnknownVehicle, trip.Place, $"{trip} uses \"{id}\", which is no vehicle.");
        }
        else if (vehicle.Depot != trip.Depot)
        {
            _findings.Add(
                Rule.VehicleDepot, trip.Place, $"{trip} uses \"{id}\", which is based at \"{vehicle.Depot}\".");
            return null;
        }

        return vehicle;
    }

    private MultiProductVehicle? OnlyVehicle(Trip trip)
    {
        var based = _vehiclesAt[trip.Depot!];
        var count = based.Count();
        if (count == 1)
        {
            return based.Single();
        }

        _findings.Add(Rule.MissingVehicle, trip.Place, $"{trip} names no vehicle, and its depot has {count} vehicles.");
        return null;
    }

    private void CheckDay(MultiProductVehicle vehicle, Day day, List<Trip> trips)
    {
        foreach (var trip in trips)
        {
            _audit.CheckRouteDuration(trip, Duration(trip), vehicle.MaxTripDuration);
            if (trip.Material is { } material && vehicle.Capacity.TryGetValue(material, out var capacity))
            {
                _audit.CheckVehicleCapacity(trip, capacity);
            }
        }

        var place = new Place(day, Site: vehicle.Depot.Id) { Part = vehicle.Id };
        var subject = $"On day {day}, vehicle \"{vehicle}\" of \"{vehicle.Depot}\" drives {Trip.List(trips)}";
        var duration = trips.Sum(Duration);
        _findings.CheckLimit(Rule.MaxTrips, place, $"{subject}: that is", trips.Count, vehicle.MaxTrips);
        _findings.CheckLimit(Rule.DayDuration, place, $"{subject}: a duration of", duration, vehicle.MaxDayDuration);
    }

    private double Duration(Trip trip) =>
        (trip.Distance * _times.TimePerDistance) + trip.ServiceTime + _times.UnloadTime;
}
