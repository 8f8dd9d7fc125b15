using System.Diagnostics.CodeAnalysis;
using MipToolkit.Files.Text;
using MipToolkit.Problems;
using MipToolkit.Problems.Collaborative;
using MipToolkit.Problems.Cubes;
using MipToolkit.Problems.MultiProduct;
using MipToolkit.Problems.Selective;
using MipToolkit.Routing;

namespace MipToolkit.Files;

/// <summary>Spells a plan's ids as its instance does, where they differ only in how their accents are stored.</summary>
internal sealed class PlanIds(Instance? instance)
{
    private readonly Ids _ids = new(instance is null ? [] : AllOf(instance), ignoresCase: false);

    [return: NotNullIfNotNull(nameof(id))]
    public string? Spell(string? id) => id is null ? null : _ids.Find(id) ?? id;

    public Plan Spell(Plan plan) => plan with
    {
        Routes = [.. plan.Routes.Select(Spell)],
        Depots = [.. plan.Depots.Select(Spell)],
        InstanceName = Spell(plan.InstanceName),
    };

    private static IEnumerable<string> AllOf(Instance instance) =>
    [
        instance.Name,
        .. instance.Roads.Sites.Select(site => site.Id),
        .. instance switch
        {
            CollaborativeInstance shared =>
                shared.DepotSizes.Select(size => size.Id).Concat(shared.VehicleTypes.Select(type => type.Id)),
            SelectiveInstance selective => selective.Materials.Select(entry => entry.Material.Id),
            MultiProductInstance multi =>
                multi.Materials.Select(material => material.Id).Concat(multi.Vehicles.Select(vehicle => vehicle.Id)),
            CubesInstance cubes => cubes.Cubes.Select(cube => cube.Id),
            _ => [],
        },
    ];

    private Route Spell(Route route) => new(route.Day, Spell(route.Depot), [.. route.Stops.Select(stop => Spell(stop))])
    {
        Material = Spell(route.Material),
        Vehicle = Spell(route.Vehicle),
    };

    private OpenDepot Spell(OpenDepot depot) =>
        new(Spell(depot.Site)) { Size = Spell(depot.Size), Vehicle = Spell(depot.Vehicle) };
}
