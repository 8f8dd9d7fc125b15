using MipToolkit.Modeling.Matrices;

namespace MipToolkit.Modeling.Solving;

/// <summary>Separates at the linear relaxation, for a back end that cannot do so in its tree.</summary>
internal static class RootCuts
{
    private const int MostRounds = 200;
    private const int MostStalledRounds = 10;
    private const double LeastGain = 1e-7;

    /// <summary>Leaves the rows in <see cref="Verifier.Found"/> and the bound in the state.</summary>
    public static void Separate(Solver solver, MatrixForm form, Verifier verifier, SearchState state)
    {
        if (state.ShouldStop || form.IsPlainlyInfeasible())
        {
            return;
        }

        using var relaxation = solver.CreateLinearProgram();
        relaxation.Load(form);
        var (previous, stalled) = (double.NegativeInfinity, 0);
        for (var round = 0; round < MostRounds && stalled < MostStalledRounds && !state.ShouldStop; round++)
        {
            if (relaxation.Solve(state.Deadline.Token) != SolveStatus.Optimal)
            {
                return;
            }

            var bound = form.Offset + relaxation.Objective;
            state.RaiseBound(bound);
            stalled = bound - previous > LeastGain * Math.Max(1, Math.Abs(bound)) ? 0 : stalled + 1;
            previous = bound;
            var cuts = verifier.CutsAt([.. relaxation.Values]);
            if (verifier.Found.Add(cuts) == 0)
            {
                return;
            }

            relaxation.AddRows(cuts);
        }
    }
}
