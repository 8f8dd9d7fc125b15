using MipToolkit.Routing;
using MipToolkit.Routing.Columns;
using MipToolkit.Routing.Edges;
using MipToolkit.Routing.Families;
using MipToolkit.Routing.Pricing;

namespace MipToolkit.Problems.Planning;

/// <summary>
/// A way to settle an instance. It enters plans and bounds in the ledger until it is done or cancelled.
/// </summary>
/// <param name="Name">What results call it.</param>
/// <param name="Steps">Does the work as it is enumerated, so that several methods can take turns.</param>
internal sealed record ExactMethod(string Name, Func<SolveContext, IEnumerable<Pause>> Steps)
{
    public const string PricingName = "pricing";

    /// <summary>Whether it begins with the edge relaxation itself, so that no quick bound need come before it.</summary>
    public bool BoundsDrivingAtOnce { get; init; }

    public static ExactMethod InOneStep(string name, Action<SolveContext> run)
    {
        return new(name, Step);

        IEnumerable<Pause> Step(SolveContext context)
        {
            run(context);
            yield return Pause.BetweenSteps;
        }
    }

    public static ExactMethod Paper(Instance instance, SubtourMethod? subtours = null) => InOneStep("paper", context =>
        context.SolveExactModel(
            instance.BuildPaperModel(subtours),
            context.SolveOptions with { SolveAgainForLazyConstraints = subtours == SubtourMethod.Resolve }));

    public static ExactMethod Edges(PeriodicInstance instance) => InOneStep("edges", context =>
        context.SolveExactModel(EdgeModel.Of(instance.Workload, days => Build(instance, days, context))));

    public static ExactMethod Routes(PeriodicInstance instance) => InOneStep("routes", context =>
    {
        var routing = Build(instance, Calendar.Daily(instance.Workload), context);
        var model = ColumnModel.WithAllTours(routing, context.Cancellation);
        context.SolveExactModel(model, context.SolveOptions with { IsRelaxationTight = true });
    });

    /// <summary>
    /// Pricing from the calendar on, unless there are too many demands for it, or the calendar is daily and routes are long.
    /// </summary>
    public static ExactMethod ByShape(PeriodicInstance instance, Calendar calendar) =>
        BranchAndPrice.CanSolve(instance.Workload) && !(calendar.IsDaily && RouteLengths.AreLong(instance))
            ? new(PricingName, context => Price(instance, calendar, context))
            : Edges(instance);

    public void Run(SolveContext context)
    {
        foreach (var _ in Steps(context))
        {
            context.Cancellation.ThrowIfCancellationRequested();
        }
    }

    /// <summary>
    /// Runs until done or cancelled. A model that is too large to build just adds nothing to the ledger.
    /// </summary>
    public void TryRun(SolveContext context)
    {
        try
        {
            Run(context);
        }
        catch (Exception stop) when (stop is OperationCanceledException or ModelTooLargeException)
        {
            context.Log($"{Name}: {stop.Message}");
        }
    }

    // A tree can end with a node that it could not close. Edges are slower, but leave no such gap.
    private static IEnumerable<Pause> Price(PeriodicInstance instance, Calendar calendar, SolveContext context)
    {
        using (var tree = new BranchAndPrice(periods => Build(instance, periods, context), calendar, context))
        {
            while (tree.Step())
            {
                yield return Pause.BetweenSteps;
            }
        }

        foreach (var step in context.Ledger.IsSettled ? [] : Edges(instance).Steps(context))
        {
            yield return step;
        }
    }

    private static RoutingModel Build(PeriodicInstance instance, Calendar calendar, SolveContext context)
    {
        var routing = instance.BuildRoutingModel(calendar);
        if (routing.HasWholeCosts)
        {
            context.Ledger.UseWholeCosts();
        }

        context.Ledger.RaiseBound(routing.LeastFixedCost);
        return routing;
    }
}
