using MipToolkit.Files.Json;
using MipToolkit.Files.Text;
using MipToolkit.Problems;
using MipToolkit.Problems.Prodhon;
using MipToolkit.Routing;
using static System.FormattableString;

namespace MipToolkit.Files.Benchmarks.Plans;

/// <summary>A benchmark set's format for plans. It numbers the sites, so it needs the instance.</summary>
internal abstract class PlanFormat
{
    private static readonly PlanFormat[] All = [new ResFormat(), new TourFormat(), new SalesmenFormat(), new SolFormat()];

    /// <summary>What messages call it: its extension, if it has a usual one.</summary>
    public abstract string Name { get; }

    /// <summary>What an instance must have for the format to hold its plans.</summary>
    protected virtual string Needs => "one depot and one day";

    public static PlanFormat? Of(TextFile file) =>
        JsonText.Holds(file) ? null : All.FirstOrDefault(format => format.Recognises(file));

    public static WritablePlanFormat? OfName(string path) =>
        All.OfType<WritablePlanFormat>().FirstOrDefault(format => format.IsNamedBy(path));

    public ProdhonInstance RequireFit(Instance instance, string path) => instance switch
    {
        ProdhonInstance fitting when Holds(fitting) => fitting,
        ProdhonInstance => throw new InputException(
            path, $"a {Name} file holds only plans with {Needs}, and this instance has more; use JSON"),
        _ => throw new InputException(path, $"a {Name} file cannot hold a {instance.Problem} plan; use JSON"),
    };

    public Plan Read(TextFile file, Instance instance) =>
        ReadRoutes(file, RequireFit(instance, file.Path)) with { InstanceName = instance.Name };

    protected static ClaimedCost TakeClaim(TextLine line)
    {
        line.TakeNumber("cost");
        line.End();
        return ClaimedCost.Parse(line.Words[^1]) ?? throw line.Error("cost", $"is out of range");
    }

    /// <summary>An id for a number that stands for no site. The checker reports it among the other faults.</summary>
    protected static string Unknown(int number) => Invariant($"number {number}");

    /// <summary>A route of an instance with one depot and one day.</summary>
    /// <param name="nodes">The stops, as positions among all sites.</param>
    /// <param name="first">The number of the first site.</param>
    /// <param name="instance">The instance.</param>
    protected static Route RouteThrough(IEnumerable<int> nodes, int first, ProdhonInstance instance)
    {
        var sites = instance.Workload.Network.Sites;
        var stops = nodes.Select(node => sites.ElementAtOrDefault(node - first)?.Id ?? Unknown(node));
        return new(new(1), instance.Depots[0].Site.Id, [.. stops]);
    }

    /// <summary>The position of the only depot among all sites, from 0.</summary>
    protected static int DepotPosition(ProdhonInstance instance) =>
        instance.Workload.Network.Sites.TakeWhile(site => site != instance.Depots[0].Site).Count();

    protected bool IsNamedBy(string path) => path.EndsWith(Name, StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a file is meant to be of this kind, even a damaged one.</summary>
    protected abstract bool Recognises(TextFile file);

    protected virtual bool Holds(ProdhonInstance instance) => instance is { Depots: [_], Workload.Days: [_] };

    protected abstract Plan ReadRoutes(TextFile file, ProdhonInstance instance);
}
