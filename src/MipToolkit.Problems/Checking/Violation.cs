using MipToolkit.Routing;

namespace MipToolkit.Problems.Checking;

/// <summary>One way in which a plan breaks one rule.</summary>
public sealed record Violation
{
    /// <summary>The rule that a plan breaks by misstating its cost, which leaves it feasible.</summary>
    public const string ClaimedCostRule = "claimed-cost";

    internal Violation(string rule, string message) =>
        (Rule, Message) = (rule, message);

    /// <summary>The rule's name, such as <c>vehicle-capacity</c>.</summary>
    public string Rule { get; internal init; }

    /// <summary>A sentence that names the day, route and site concerned.</summary>
    public string Message { get; internal init; }

    /// <summary>The day concerned, if there is one.</summary>
    public Day? Day { get; internal init; }

    /// <summary>The route concerned, counted from 1 in the order of the plan, if there is one.</summary>
    public int? Route { get; internal init; }

    /// <summary>The id of the site concerned, if there is one.</summary>
    public string? Site { get; internal init; }
}
