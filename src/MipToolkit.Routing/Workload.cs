namespace MipToolkit.Routing;

/// <summary>What must be collected, where and when: the part that all periodic problems share.</summary>
public sealed class Workload
{
    /// <summary>Validates the demands against the network and the horizon.</summary>
    /// <param name="days">The length of the horizon.</param>
    /// <param name="network">The sites and distances.</param>
    /// <param name="demands">At most one for each site and material.</param>
    /// <param name="scheduleSets">Sets to keep in this order even if no demand uses them.</param>
    /// <exception cref="InvalidInstanceException">The data is inconsistent.</exception>
    public Workload(
        int days, Network network, IEnumerable<Demand> demands, IEnumerable<ScheduleSet>? scheduleSets = null)
    {
        Require.Horizon(days);
        Days = [.. Enumerable.Range(1, days).Select(number => new Day(number))];
        Network = network;
        Demands = [.. demands];
        ScheduleSets = [.. (scheduleSets ?? []).Union(Demands.Select(demand => demand.ScheduleSet))];

        var names = new HashSet<string>();
        foreach (var set in ScheduleSets)
        {
            Require.That(names.Add(set.Name), $"schedules.{set.Name}", $"two lists of schedules have this name");
            set.Validate(days);
        }

        var places = new Dictionary<(Site, Material?), string>();
        Require.Each(Demands, "demands", (demand, at) =>
        {
            var key = (demand.Site, demand.Material);
            network.RequireSite(demand.Site, $"{at}.site");
            Require.NotNegative(demand.Amount, $"{at}.amount");
            Require.NotNegative(demand.ServiceTime, $"{at}.serviceTime");
            Require.That(places.TryAdd(key, at), $"{at}.site", $"\"{demand}\" already has a demand in {places[key]}");
        });
    }

    /// <summary>The days of the horizon, in order.</summary>
    public IReadOnlyList<Day> Days { get; }

    /// <summary>The sites and distances.</summary>
    public Network Network { get; }

    /// <summary>The demands.</summary>
    public IReadOnlyList<Demand> Demands { get; }

    /// <summary>The named lists of schedules.</summary>
    public IReadOnlyList<ScheduleSet> ScheduleSets { get; }

    /// <summary>The same horizon and network with the demands of only some materials.</summary>
    internal Workload Of(IReadOnlyCollection<Material> materials) =>
        new(Days.Count, Network, Demands.Where(demand => materials.Contains(demand.Material)));

    /// <summary>Requires each demand to name one of the materials, or none where the list is empty.</summary>
    internal void RequireMaterials(IReadOnlyCollection<Material> materials) =>
        Require.Each(Demands, "demands", (demand, at) =>
        {
            if (demand.Material is { } material)
            {
                Require.That(
                    materials.Contains(material), $"{at}.material", $"\"{material}\" is not one of the materials");
            }
            else
            {
                Require.That(materials.Count == 0, $"{at}.material", $"is missing");
            }
        });
}
