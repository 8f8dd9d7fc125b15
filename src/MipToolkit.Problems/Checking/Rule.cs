namespace MipToolkit.Problems.Checking;

/// <summary>The names of the rules. Scripts match on them, so they never change.</summary>
internal static class Rule
{
    public const string UnknownDepot = "unknown-depot";
    public const string UnknownSite = "unknown-site";
    public const string UnknownMaterial = "unknown-material";
    public const string MissingMaterial = "missing-material";
    public const string DayOutsideHorizon = "day-outside-horizon";
    public const string EmptyRoute = "empty-route";
    public const string NoDemand = "no-demand";
    public const string RepeatedVisit = "repeated-visit";
    public const string UnservedDemand = "unserved-demand";
    public const string Schedule = "schedule";
    public const string VehicleCapacity = "vehicle-capacity";
    public const string DepotCapacity = "depot-capacity";
    public const string MaxVehicles = "max-vehicles";
    public const string SameDepot = "same-depot";
    public const string DepotAsStop = "depot-as-stop";
    public const string RequiredDepot = "required-depot";
    public const string ConflictingDepot = "conflicting-depot";
    public const string DepotSize = "depot-size";
    public const string VehicleType = "vehicle-type";
    public const string SameVehicle = "same-vehicle";
    public const string MultipleTrips = "multiple-trips";
    public const string RouteDuration = "route-duration";
    public const string VehicleCount = "vehicle-count";
    public const string MissingVehicle = "missing-vehicle";
    public const string UnknownVehicle = "unknown-vehicle";
    public const string VehicleDepot = "vehicle-depot";
    public const string MaxTrips = "max-trips";
    public const string DayDuration = "day-duration";
    public const string UnknownCube = "unknown-cube";
    public const string Overflow = "overflow";
    public const string GlassCapacity = "glass-capacity";
    public const string PaperCapacity = "paper-capacity";
    public const string RepeatedTreatment = "repeated-treatment";
}
