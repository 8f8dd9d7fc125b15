namespace MipToolkit.Routing.Families;

/// <summary>Branching priorities: the decisions that move the bound most come first. Routes and edges have 0.</summary>
internal static class BranchingOrder
{
    public const int Totals = 6;

    /// <summary>From here up, decisions are settled before any work goes into the routes.</summary>
    public const int Depots = 5;

    public const int Fleets = 4;
    public const int Assignments = 3;
    public const int Tours = 2;
    public const int Schedules = 1;
}
