namespace MipToolkit.Routing.Pricing.MasterProblem;

/// <summary>What a column of the master's linear programme stands for.</summary>
internal abstract record Slot
{
    /// <summary>One of the problem's own variables.</summary>
    internal sealed record OfDecision(int Variable) : Slot;

    internal sealed record OfRoute(MasterColumn Column) : Slot;

    /// <summary>Meets a row at a penalty, from below if the sign is positive.</summary>
    internal sealed record OfSlack(MasterRow Row, int Sign) : Slot;

    /// <summary>Buys or sells up to so many visits at a price, which pulls their dual towards that price.</summary>
    internal sealed record OfStabiliser(int Visits, double Price, double Amount) : Slot;
}
