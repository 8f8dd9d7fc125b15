namespace MipToolkit.Modeling.Formats;

/// <summary>The parts of an LP file, each of which begins with a keyword.</summary>
internal enum LpSection
{
    /// <summary>Before the first keyword.</summary>
    None,

    Objective,
    Rows,
    Bounds,
    Generals,
    Binaries,
    Unsupported,
    End,
}
