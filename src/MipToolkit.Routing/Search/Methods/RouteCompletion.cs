using MipToolkit.Routing.Families;

namespace MipToolkit.Routing.Search.Methods;

/// <summary>
/// Makes a plan of some tours that a proof suggests: it gives them days, inserts the visits that they leave out, and anneals
/// at a low heat, so that their depots and their shape last.
/// </summary>
internal static class RouteCompletion
{
    private const int IterationsPerCustomer = 60;
    private const double Heat = 0.1;
    private const int AttemptsToGiveDays = 10;

    /// <summary>Whether any tours that keep to schedules and service areas can be the start of a plan.</summary>
    public static bool Suits(SearchSpace space) =>
        !space.Rules.OneFleetADay && space.Rules.Bases.All(home => !home.HostsOwnDemand);

    /// <param name="run">Its draft is replaced.</param>
    /// <param name="tours">The most promising first. They may overlap.</param>
    public static void Run(SearchRun run, IReadOnlyList<SuggestedTour> tours)
    {
        var attempts = tours.Any(tour => tour.Period.Length > 1) ? AttemptsToGiveDays : 1;
        DayAssignment.Load(tours, run.Draft, run.Random, attempts);
        if (run.Rebuilder.Complete())
        {
            run.Draft.Commit();
            var iterations = IterationsPerCustomer * run.Draft.Space.Customers.Length;
            run.Report(new Annealer(run).Anneal(new(iterations, Heat)));
        }
    }
}
