using MipToolkit.Routing;

namespace MipToolkit.Problems.Decomposing;

/// <summary>
/// The material decomposition of Ramos, Gomes and Barbosa-Póvoa (2010): groups of materials are planned in turn, each
/// around the service areas, routes and vehicle time of those before it.
/// </summary>
/// <param name="groups">The materials of each step, in order.</param>
public sealed class Decomposition(IEnumerable<IEnumerable<Material>> groups)
{
    /// <summary>The materials of each step, in order.</summary>
    public IReadOnlyList<IReadOnlyList<Material>> Groups { get; } = [.. groups.Select(group => group.ToArray())];

    /// <summary>
    /// Reads steps split by <c>/</c> and materials joined by <c>+</c>, as in <c>paper/glass+plastic</c>.
    /// </summary>
    public static Decomposition Parse(string text) => new(text
        .Split('/')
        .Select(group => group.Split('+', StringSplitOptions.TrimEntries).Select(id => new Material(id))));

    /// <summary>Why this does not fit the instance, or null if it names each of its materials once.</summary>
    internal string? FindFault(Instance instance)
    {
        if (instance is not IDecomposable { MaterialsInOrder: var materials })
        {
            return $"the {instance.Problem} problem has no materials that travel apart";
        }

        var named = Groups.SelectMany(group => group).ToList();
        return named.Except(materials).FirstOrDefault() is { } unknown
                ? $"\"{unknown}\" is not one of the materials {string.Join(", ", materials)}"
            : named.Find(material => named.Count(material.Equals) > 1) is { } twice ? $"\"{twice}\" is named twice"
            : materials.Except(named).FirstOrDefault() is { } missing ? $"\"{missing}\" is in no step"
            : Groups.Any(group => group.Count == 0) ? "a step has no material"
            : null;
    }

    /// <summary>The text that <see cref="Parse"/> reads.</summary>
    public override string ToString() => string.Join('/', Groups.Select(group => string.Join('+', group)));
}
