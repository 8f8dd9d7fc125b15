using MipToolkit.Modeling.Matrices;

namespace MipToolkit.Modeling.Solving.Exactness;

/// <summary>
/// Finds the best reals for the whole numbers of a point, accurate to rounding noise. Each round solves a linear
/// programme for the magnified correction, as Gleixner, Steffy and Wolter (2016) do.
/// </summary>
internal static class IterativeRefinement
{
    private const int MostRounds = 4;
    private const int MostRoundsOfLazyRows = 50;

    // Brings the simplex method's tolerance of 1e-7 well below the noise that a row is allowed.
    private const double Zoom = 1024;

    /// <summary>
    /// A solution with the same whole numbers that the lazy rows admit too, or null if none is found.
    /// </summary>
    public static double[]? Mend(
        Solver solver, Verifier verifier, MatrixForm form, double[] point, CancellationToken cancellation)
    {
        for (var round = 0; round < MostRoundsOfLazyRows; round++)
        {
            var knownRows = verifier.Found.Rows.Count;
            var (_, refined) = Refine(solver, form.WithRows(verifier.Found.Rows), point, cancellation);
            if (refined is null || verifier.FindFault(refined, isLenient: false) is null)
            {
                return refined;
            }

            if (verifier.Found.Rows.Count == knownRows)
            {
                break;
            }
        }

        return null;
    }

    /// <summary>The status is optimal with a point, infeasible, or unknown if neither could be shown.</summary>
    public static (SolveStatus Status, double[]? Point) Refine(
        Solver solver, MatrixForm form, double[] point, CancellationToken cancellation)
    {
        form = form.WithWholeNumbersOf(point);

        // Rows widened by noise give values such as 1.9999999998, so they are only the second choice.
        var plain = Refine(solver, form, point, widensByNoise: false, cancellation);
        return plain.Status == SolveStatus.Optimal
            ? plain
            : Refine(solver, form, point, widensByNoise: true, cancellation);
    }

    private static (SolveStatus Status, double[]? Point) Refine(
        Solver solver, MatrixForm form, double[] point, bool widensByNoise, CancellationToken cancellation)
    {
        point = form.NearestWithinBounds(point);
        for (var round = 0; round < MostRounds; round++)
        {
            var correction = form.Around(point, WideningOf, Zoom)?.WithVisibleCoefficients();
            if (correction is null || correction.IsPlainlyInfeasible())
            {
                return (SolveStatus.Infeasible, null);
            }

            var (status, steps) = SolveApart(solver, correction, cancellation);
            if (steps is null)
            {
                return (status == SolveStatus.Infeasible ? status : SolveStatus.Unknown, null);
            }

            point = form.NearestWithinBounds(point.Plus(Array.ConvertAll(steps, step => step / Zoom)));
            if (form.RowsHoldAt(point))
            {
                return (SolveStatus.Optimal, point);
            }
        }

        return (SolveStatus.Unknown, null);

        // The other half of the noise is left for rounding the result.
        double WideningOf(int row) =>
            widensByNoise ? form.Rows.NoiseOf(row, point, form.Kinds) / 2 : form.Rows.ErrorOfDecimals(row, point);
    }

    // This may run in a callback of HiGHS. Freeing another instance there would take the thread's scheduler with it.
    private static (SolveStatus Status, double[]? Values) SolveApart(
        Solver solver, MatrixForm form, CancellationToken cancellation)
    {
        return Task.Factory
            .StartNew(Solve, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)
            .GetAwaiter()
            .GetResult();

        (SolveStatus, double[]?) Solve()
        {
            using var program = solver.CreateLinearProgram();
            var status = program.TrySolve(form, cancellation);
            return (status, status == SolveStatus.Optimal ? [.. program.Values] : null);
        }
    }
}
