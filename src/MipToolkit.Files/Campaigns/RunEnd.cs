namespace MipToolkit.Files.Campaigns;

/// <summary>How the process of a run ended.</summary>
internal enum RunEnd
{
    /// <summary>By itself, with a result.</summary>
    Finished,

    /// <summary>It was stopped from outside, and is still to be done.</summary>
    Interrupted,

    /// <summary>It crashed, did not start, or refused its input.</summary>
    Failed,

    /// <summary>It ran far beyond its time limit.</summary>
    Hung,

    /// <summary>It took more memory than its limit.</summary>
    Memory,
}
