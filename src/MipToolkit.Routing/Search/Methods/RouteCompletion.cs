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
    private const int IterationsPerCustomerToFollowUp = 600;
    private const double HeatToFollowUp = 0.25;

    /// <summary>Whether any tours that keep to schedules and service areas can be the start of a plan.</summary>
    public static bool Suits(SearchSpace space) =>
        !space.Rules.OneFleetADay && space.Rules.Bases.All(home => !home.HostsOwnDemand);

    /// <param name="run">Its draft is replaced.</param>
    /// <param name="tours">The most promising first. They may overlap.</param>
    /// <returns>The state that it ends with, or null if some visit has no place at all.</returns>
    public static Snapshot? Run(SearchRun run, IReadOnlyList<SuggestedTour> tours)
    {
        var attempts = tours.Any(tour => tour.Period.Length > 1) ? AttemptsToGiveDays : 1;
        DayAssignment.Load(tours, run.Draft, run.Random, attempts);
        if (!run.Rebuilder.Complete())
        {
            return null;
        }

        run.Draft.Commit();
        return Anneal(run, IterationsPerCustomer, Heat);
    }

    /// <summary>Goes on from a result of <see cref="Run"/>, for longer than a proof can wait.</summary>
    public static void FollowUp(SearchRun run, Snapshot completed)
    {
        completed.Restore();
        Anneal(run, IterationsPerCustomerToFollowUp, HeatToFollowUp);
    }

    private static Snapshot Anneal(SearchRun run, int iterationsPerCustomer, double heat)
    {
        var result = new Annealer(run).Anneal(new(iterationsPerCustomer * run.Draft.Space.Customers.Length, heat));
        run.Report(result);
        return result;
    }
}
