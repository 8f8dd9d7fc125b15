using System.Diagnostics.CodeAnalysis;
using MipToolkit.Files.Text;
using MipToolkit.Problems;
using MipToolkit.Problems.Collaborative;
using MipToolkit.Problems.Cubes;
using MipToolkit.Problems.MultiProduct;
using MipToolkit.Problems.Selective;
using MipToolkit.Routing;

namespace MipToolkit.Files;

/// <summary>Spells a plan's ids as its instance does, where only letter case or the storing of accents differs.</summary>
internal sealed class PlanIds(Instance? instance)
{
    private readonly Ids _name = new(instance is null ? [] : [instance.Name]);
    private readonly Ids _sizes = new((instance as CollaborativeInstance)?.DepotSizes.Select(size => size.Id) ?? []);

    private readonly Ids _materials = new(instance switch
    {
        SelectiveInstance selective => selective.Materials.Select(entry => entry.Material.Id),
        MultiProductInstance multi => multi.Materials.Select(material => material.Id),
        _ => [],
    });

    private readonly Ids _vehicles = new(instance switch
    {
        CollaborativeInstance shared => shared.VehicleTypes.Select(type => type.Id),
        MultiProductInstance multi => multi.Vehicles.Select(vehicle => vehicle.Id),
        _ => [],
    });

    /// <summary>What a route may name: its depot and its stops.</summary>
    public Ids Places { get; } = new(instance is CubesInstance cubes
        ? [cubes.Depot.Id, .. cubes.Cubes.Select(cube => cube.Id)]
        : instance?.Roads.Sites.Select(site => site.Id) ?? []);

    public string? Material(string? id) => Spell(id, _materials);

    public string? Vehicle(string? id) => Spell(id, _vehicles);

    public string? Size(string? id) => Spell(id, _sizes);

    public Plan Spell(Plan plan) => plan with
    {
        Routes = [.. plan.Routes.Select(Spell)],
        Depots = [.. plan.Depots.Select(Spell)],
        InstanceName = Spell(plan.InstanceName, _name),
    };

    [return: NotNullIfNotNull(nameof(id))]
    private static string? Spell(string? id, Ids known) => id is null ? null : known.Find(id) ?? id;

    private Route Spell(Route route) =>
        new(route.Day, Spell(route.Depot, Places), [.. route.Stops.Select(stop => Spell(stop, Places))])
        {
            Material = Material(route.Material),
            Vehicle = Vehicle(route.Vehicle),
        };

    private OpenDepot Spell(OpenDepot depot) =>
        new(Spell(depot.Site, Places)) { Size = Size(depot.Size), Vehicle = Vehicle(depot.Vehicle) };
}
