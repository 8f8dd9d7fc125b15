namespace MipToolkit.Routing.Search.Methods;

/// <summary>
/// Makes a plan of some routes that a proof suggests: it inserts the customers that they leave out, and anneals at a low
/// heat, so that their depots and their shape last.
/// </summary>
internal static class RouteCompletion
{
    private const int IterationsPerCustomer = 60;
    private const double Heat = 0.1;

    /// <summary>Whether any routes that share no site can be the start of a plan.</summary>
    public static bool Suits(SearchSpace space) =>
        space.Days.Length == 1
        && space.CustomersByMaterial.Length == 1
        && !space.Rules.OneFleetADay
        && space.Rules.Bases.All(home => !home.HostsOwnDemand);

    public static void Run(SearchRun run, IReadOnlyList<Route> routes)
    {
        Snapshot.Load(new(routes), run.Draft);
        if (run.Rebuilder.Complete())
        {
            run.Draft.Commit();
            var iterations = IterationsPerCustomer * run.Draft.Space.Customers.Length;
            run.Report(new Annealer(run).Anneal(iterations, Heat, changesDepots: false));
        }
    }
}
