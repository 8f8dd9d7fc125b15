namespace MipToolkit.Modeling.Solving;

/// <summary>What a back end does by itself. No model needs an ability; they only make a solve faster.</summary>
[Flags]
public enum SolverAbilities
{
    /// <summary>Plain mixed-integer programmes only.</summary>
    None = 0,

    /// <summary>Lazy constraints are enforced inside the tree, not by solving again.</summary>
    LazyConstraintsInTree = 1,

    /// <summary>Separators are called at fractional points throughout the tree.</summary>
    CutsInTree = 2,

    /// <summary>Branching priorities are followed.</summary>
    BranchingPriorities = 4,
}
