namespace RepeatedSolves;

/// <summary>How a solve is brought to its end. Each way unwinds through other native code.</summary>
internal enum Ending
{
    Proof,
    Cancellation,
    ExceptionInProgress,

    /// <summary>The planner takes no separator, and throws from its progress callback instead.</summary>
    ExceptionInSeparator,
}
