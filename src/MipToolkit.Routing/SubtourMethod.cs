namespace MipToolkit.Routing;

/// <summary>How a model keeps its routes from closing into loops that reach no depot.</summary>
public enum SubtourMethod
{
    /// <summary>The rows of Dantzig, Fulkerson and Johnson, each added once a solution has that subtour.</summary>
    Lazy,

    /// <summary>The same rows, but added only between solves, each of which runs to optimality.</summary>
    Resolve,

    /// <summary>The rows of Miller, Tucker and Zemlin: a position or a load grows along each arc.</summary>
    Mtz,

    /// <summary>The rows of Gavish and Graves: each stop takes one unit from a flow that leaves the depots.</summary>
    Flow,
}
