namespace MipToolkit.Problems.Studying;

/// <summary>What is known of a row's optimum against its reference's before either is solved.</summary>
internal enum Relation
{
    None,

    /// <summary>It has fewer choices, so it costs no less.</summary>
    Restriction,

    /// <summary>It has more choices, so it costs no more.</summary>
    Relaxation,
}
