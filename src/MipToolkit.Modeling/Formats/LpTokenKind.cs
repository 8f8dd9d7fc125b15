namespace MipToolkit.Modeling.Formats;

internal enum LpTokenKind
{
    /// <summary>A keyword that begins a section.</summary>
    Section,

    /// <summary>A row's name. Its text is without the colon.</summary>
    Label,

    Name,
    Number,
    Sign,

    /// <summary>Its text is one of <c>&lt;</c>, <c>=</c> and <c>&gt;</c>, none of them strict.</summary>
    Comparison,

    /// <summary>Anything else, which no linear model has.</summary>
    Symbol,

    EndOfFile,
}
