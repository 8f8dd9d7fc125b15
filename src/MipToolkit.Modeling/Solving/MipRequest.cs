using MipToolkit.Modeling.Matrices;

namespace MipToolkit.Modeling.Solving;

/// <summary>One run of a back end.</summary>
/// <param name="Form">What to minimise. Whole-number columns have whole bounds.</param>
/// <param name="Options">For gap, threads, seed, logger and tightness. The rest is in the state.</param>
/// <param name="State">Gives the start, cutoff and deadline, takes solutions and bounds, and says when to stop.</param>
/// <param name="Verifier">Finds lazy rows and cuts. Null if the back end is to solve the matrix alone.</param>
/// <param name="IsCareful">An earlier answer did not hold: use the tightest tolerances and no risky reductions.</param>
internal sealed record MipRequest(
    MatrixForm Form, SolveOptions Options, SearchState State, Verifier? Verifier, bool IsCareful)
{
    /// <summary>Neither a cost nor the objective's constant is multiplied beyond this.</summary>
    public const double LargestScaledCost = 1e12;

    private const double LargestScale = 8192;

    /// <summary>
    /// A power of two by which to multiply the costs, so that a second opinion sees gains that the tolerance on reduced
    /// costs hid from the first. A tighter tolerance would not do: HiGHS's tree search ties it to that of the rows.
    /// </summary>
    public double CostScale()
    {
        var room = LargestScaledCost / Form.Costs.Append(Form.Offset).Max(Math.Abs);
        return Options.MultipliesCosts ? Math.ScaleB(1, Math.ILogB(Math.Clamp(room, 1, LargestScale))) : 1;
    }
}
