using MipToolkit.Problems.Collaborative;
using MipToolkit.Routing;
using static MipToolkit.Problems.Explaining.Words;

namespace MipToolkit.Problems.Explaining;

/// <summary>Why a collaborative instance has no plan. A depot's own amount fills it, but is never driven.</summary>
internal sealed class CollaborativeExplainer : PeriodicExplainer<CollaborativeInstance>
{
    private readonly Dictionary<Site, Candidate> _candidates;

    public CollaborativeExplainer(CollaborativeInstance instance)
        : base(instance)
    {
        var amounts = instance.Workload.Demands.ToDictionary(demand => demand.Site, demand => demand.Amount);
        _candidates = instance.Depots.ToDictionary(depot => depot.Site, depot => new Candidate(
            depot,
            amounts.GetValueOrDefault(depot.Site),
            instance.SizesAt(depot).Max(size => size.Capacity ?? double.PositiveInfinity),
            instance.VehicleTypesAt(depot).Max(type => type.Capacity ?? double.PositiveInfinity)));
    }

    protected override IEnumerable<Demand> Driven => Instance.Workload.Demands.Where(demand =>
        _candidates.GetValueOrDefault(demand.Site) is null or { CanOpen: false, Depot.IsRequired: false });

    protected override IEnumerable<Limit<CollaborativeInstance>?> OwnLimits =>
    [
        Limits.Of<CollaborativeInstance>(
            "the vehicle types' capacity",
            Instance.VehicleTypes.Select(type => type.Capacity),
            old => Changed(old, size => size, type => type with { Capacity = null })),
        Limits.Of<CollaborativeInstance>(
            "the depot sizes' capacity",
            Instance.DepotSizes.Select(size => size.Capacity),
            old => Changed(old, size => size with { Capacity = null }, type => type)),
        Instance.Rules.MultipleTrips ? null : new(
            "the rule that a depot drives one route a day",
            old => old.WithRules(old.Rules with { MultipleTrips = true })),
        Limits.SameDepot<CollaborativeInstance>(
            Instance.Rules.SameDepot && Instance.Depots.Count > 1,
            old => old.WithRules(old.Rules with { SameDepot = false })),
    ];

    private double RoutesADay => Instance.Rules.MultipleTrips ? double.PositiveInfinity : 1;

    private string AllDepots => Instance.Depots is [var only]
        ? $"the only candidate depot, \"{only}\","
        : $"the {Instance.Depots.Count} candidate depots";

    protected override IEnumerable<DailyRoom> RoomsFor(Material? material) =>
        [new(_candidates.Values.Sum(CarriedADay), $"with one route a day, {AllDepots} can fetch")];

    protected override string WhyDriven(Demand demand) => _candidates.TryGetValue(demand.Site, out var candidate)
        ? $" Nor can it be a depot: {candidate.Overflow}."
        : "";

    protected override IEnumerable<string> OwnCauses()
    {
        var required =
            from candidate in _candidates.Values
            where candidate is { Depot.IsRequired: true, CanOpen: false }
            select (candidate.Own, $"Depot \"{candidate.Depot}\" is required, but {candidate.Overflow}.");
        return WorstFew(required, "depot").Concat(WorstFew(TooLargeForAnyDepot(), "demand")).Concat(TooMuchInAll());
    }

    private static CollaborativeInstance Changed(
        CollaborativeInstance old, Func<DepotSize, DepotSize> size, Func<VehicleType, VehicleType> type)
    {
        var depots = old.Depots.Select(depot => depot with
        {
            Sizes = depot.Sizes?.Select(size).ToList(),
            VehicleTypes = depot.VehicleTypes?.Select(type).ToList(),
        });
        var (sizes, types) = (old.DepotSizes.Select(size), old.VehicleTypes.Select(type));
        return new(old.Name, old.Workload, depots, sizes, types, old.Levels, old.Rules);
    }

    private double CarriedADay(Candidate candidate) => DailyRoom.Carried(RoutesADay, candidate.Vehicle);

    private IEnumerable<(double, string)> TooLargeForAnyDepot()
    {
        var roomiest = _candidates.Values.MaxBy(candidate => candidate.Size - candidate.Own)!;
        var room = Math.Max(0, roomiest.Size - roomiest.Own);
        var beside = roomiest.Own > 0 ? " beside its own amount" : "";
        return
            from demand in Driven
            let load = Instance.Rules.SameDepot ? demand.Amount : PeakLoad(demand)
            where Excess.IsCertain(load + roomiest.Own, roomiest.Size)
            let need = Instance.Rules.SameDepot
                ? $"{Name(demand)} brings {Above(load, room)} in all"
                : Needs(demand, room)
            select (load, $"{need}, and no depot has room for more than {Number(room)}{beside}.{WhyDriven(demand)}");
    }

    private IEnumerable<string> TooMuchInAll()
    {
        var (total, days) = (Instance.Workload.Demands.Sum(demand => demand.Amount), Instance.Workload.Days.Count);
        var held = _candidates.Values.Sum(candidate => candidate.Size);
        var fetched = _candidates.Values.Sum(
            candidate => Math.Min(candidate.Size, candidate.Own + (days * CarriedADay(candidate))));
        if (Excess.IsCertain(total, held, _candidates.Count))
        {
            yield return $"The amounts add up to {Above(total, held)}, and {AllDepots} can hold {Number(held)} "
                + "at the largest size.";
        }
        else if (Excess.IsCertain(total, fetched, (double)_candidates.Count * days))
        {
            yield return $"The amounts add up to {Above(total, fetched)}, and {AllDepots} can take {Number(fetched)}: "
                + "a depot's own amount and one full route a day, as far as its largest size holds that.";
        }
    }

    /// <summary>A candidate depot with its own amount, and the capacities of its largest size and vehicle.</summary>
    private sealed record Candidate(CollaborativeDepot Depot, double Own, double Size, double Vehicle)
    {
        public bool CanOpen => !Excess.IsCertain(Own, Size);

        public string Overflow => $"its own amount is {Above(Own, Size)}, and its largest size holds {Number(Size)}";
    }
}
