namespace MipToolkit.Files.Reports;

/// <summary>How a verdict reads at a glance. Each has its own sign as well as its own colour.</summary>
internal enum Tone
{
    /// <summary>Neither good nor bad: a result with no proof, or a table to read.</summary>
    Neutral,

    /// <summary>Proved, or found to hold.</summary>
    Good,

    /// <summary>Stopped with nothing to show.</summary>
    Open,

    /// <summary>A proved no, or a failure.</summary>
    Bad,
}
