namespace MipToolkit.Problems.Planning;

/// <summary>A point at which an <see cref="ExactMethod"/> lets others have a turn.</summary>
internal enum Pause
{
    /// <summary>The next step is like the last.</summary>
    BetweenSteps,

    /// <summary>Slow steps follow, so others should finish their quick ones first.</summary>
    BeforeSlowSteps,

    /// <summary>Steps follow that gain little for their time, so others should have some of their slow ones first.</summary>
    BeforeSlowerSteps,

    /// <summary>The next step may not end in any time limit, so all others should finish first.</summary>
    BeforeLastResort,
}
