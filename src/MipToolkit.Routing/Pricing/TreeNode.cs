using System.Collections.Immutable;
using MipToolkit.Routing.Pricing.Branching;
using MipToolkit.Routing.Pricing.MasterProblem;
using MipToolkit.Routing.Pricing.Separation;

namespace MipToolkit.Routing.Pricing;

/// <summary>A subproblem, with all that it inherits. It belongs to the thread that works on it.</summary>
internal sealed class TreeNode(RouteSpace space)
{
    /// <summary>No plan in it costs less, except perhaps plans that reach the cutoff.</summary>
    public double Bound { get; set; } = double.NegativeInfinity;

    public int Depth { get; init; }

    /// <summary>The position of its calendar in the <see cref="Days.CalendarLadder"/>.</summary>
    public int Rung { get; init; }

    /// <summary>Whether it or an ancestor has found that a finer calendar gains too little.</summary>
    public bool HasDeclinedDays { get; set; }

    /// <summary>Whether branches on service areas gain much. It is null until it or an ancestor has tried some.</summary>
    public bool? GainsByAreas { get; set; }

    /// <summary>Its bounds on the model's variables. Its branches on arcs are rows of its master.</summary>
    public ImmutableStack<Decision> Decisions { get; set; } = [];

    public RouteSpace Space { get; set; } = space;

    /// <summary>Where its master begins, or null for an empty one.</summary>
    public MasterState? Master { get; set; }

    /// <summary>The branch that made it, if that is a row which <see cref="Master"/> does not have yet.</summary>
    public ArcRow? NewRow { get; set; }

    /// <summary>Its last optimum, or its parent's, from whose duals smoothing starts.</summary>
    public MasterSolution? LastOptimum { get; set; }

    public CuttingStage Cutting { get; set; }

    /// <summary>The extra rounds of cuts that it has used up. They count across pauses, or a root could pause for ever.</summary>
    public int RoundsOnAWholeSolution { get; set; }

    /// <summary>The cutoff when it was last taken. If it is stuck, only a lower one makes another try worthwhile.</summary>
    public double CutoffWhenTaken { get; set; }

    /// <summary>The gap with which its routes were last narrowed.</summary>
    public double NarrowedAtGap { get; set; } = double.PositiveInfinity;

    /// <summary>The least gap within which enumeration has met too many routes, here or above.</summary>
    public double TooWideGap { get; set; } = double.PositiveInfinity;

    /// <summary>How many of its nearest ancestors, and it too once it is solved, could not be priced exactly.</summary>
    public int UnpricedInARow { get; set; }

    /// <summary>The work that has gone into it and its ancestors.</summary>
    public long Work { get; set; }

    public TreeNode Child(Branch branch, MasterState master) => new(Space)
    {
        Bound = Bound,
        Depth = Depth + 1,
        Rung = Rung,
        HasDeclinedDays = HasDeclinedDays,
        GainsByAreas = GainsByAreas,
        Decisions = branch.Decision is null ? Decisions : Decisions.Push(branch.Decision),
        Master = master,
        LastOptimum = LastOptimum,
        NewRow = branch.Row is not null && !master.Rows.Contains(branch.Row) ? branch.Row : null,
        NarrowedAtGap = branch.Decision is null ? NarrowedAtGap : double.PositiveInfinity,
        TooWideGap = TooWideGap,
        UnpricedInARow = UnpricedInARow,
        Work = Work,
    };
}
