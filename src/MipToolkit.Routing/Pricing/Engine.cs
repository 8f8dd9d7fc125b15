using System.Collections.Concurrent;
using MipToolkit.Routing.Cuts;
using MipToolkit.Routing.Families;
using MipToolkit.Routing.Pricing.Labels;
using MipToolkit.Routing.Pricing.MasterProblem;
using MipToolkit.Routing.Pricing.Separation;

namespace MipToolkit.Routing.Pricing;

/// <summary>What all threads of one tree share in one calendar: the model, the parameters, and idle masters and labels.</summary>
internal sealed class Engine : IDisposable
{
    private const int MostDemandsToListAtOnce = 14;

    private readonly Lazy<Resources>[] _resources;
    private readonly ConcurrentStack<BidirectionalLabelling> _idleLabels = new();
    private readonly ConcurrentStack<ColumnGenerator> _idleGenerators = new();

    public Engine(RoutingModel routing, SolveContext context)
    {
        (Layout, Context, Meter) = (new(routing), context, new(context.Pace));
        (Ceiling, LazyRows) = (Layout.Ceiling, new(Layout, Parameters.MostEagerInequalities));
        HasFewRoutes = routing.Families.All(family => family.Demands.Count() <= MostDemandsToListAtOnce);
        Groups = [.. VisitGroup.Of(routing).Select(group => (group, IndexSet.Of(group.Families), new RankOneLimits(group)))];
        _resources = [.. routing.Families.Select(family => new Lazy<Resources>(() => new(family)))];
    }

    /// <summary>An engine for the same tree in another calendar.</summary>
    public Engine(RoutingModel routing, Engine other)
        : this(routing, other.Context) => (Meter, Ceiling, _idleLabels) = (other.Meter, other.Ceiling, other._idleLabels);

    /// <summary>Every plan costs less, so a bound that reaches this proves that there is none.</summary>
    public double Ceiling { get; }

    public MasterLayout Layout { get; }

    public LazyModelRows LazyRows { get; }

    public SolveContext Context { get; }

    /// <summary>The work of all threads.</summary>
    public WorkMeter Meter { get; }

    /// <summary>Whether the routes can be enumerated however wide the gap is.</summary>
    public bool HasFewRoutes { get; }

    /// <summary>Whether the horizon has several days, between which the tree alone chooses slowly.</summary>
    public bool HasDaysToGive => Routing.Workload.Days.Count > 1;

    public EngineParameters Parameters => Context.EngineParameters;

    public RoutingModel Routing => Layout.Routing;

    /// <summary>The groups over which cuts are written, each with the numbers of its families.</summary>
    public IReadOnlyList<(VisitGroup Visits, IndexSet Families, RankOneLimits Limits)> Groups { get; }

    /// <summary>Plans that cost this much or more are of no interest.</summary>
    public double Cutoff => Math.Min(Context.Ledger.Cutoff, Ceiling);

    /// <summary>The gap that progress is measured against. Without a good plan, it is a share of the travel cost.</summary>
    public double GapAbove(double bound, MasterSolution solution) =>
        Math.Min(Cutoff - bound, Parameters.WidestGapOfTravel * solution.TravelCost);

    public Resources ResourcesOf(RouteFamily family) => _resources[family.Index].Value;

    public void Dispose() => _idleGenerators.ToList().ForEach(generator => generator.Dispose());

    /// <summary>Lends a master with its pricer.</summary>
    public T WithGenerator<T>(Func<ColumnGenerator, T> use)
    {
        var generator = _idleGenerators.TryPop(out var idle) ? idle : new(this);
        try
        {
            return use(generator);
        }
        finally
        {
            _idleGenerators.Push(generator);
        }
    }

    /// <summary>Lends a labelling, whose arrays are large and worth using again.</summary>
    public T WithLabels<T>(Func<BidirectionalLabelling, T> use)
    {
        var labels = _idleLabels.TryPop(out var idle) ? idle : new(Parameters, Context.Crew, Context.Cancellation);
        var result = use(labels);
        _idleLabels.Push(labels);
        return result;
    }
}
