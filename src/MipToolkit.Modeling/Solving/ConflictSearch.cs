using MipToolkit.Modeling.Matrices;

namespace MipToolkit.Modeling.Solving;

/// <summary>
/// Finds a conflict by leaving rows out for as long as the rest stays infeasible. The solvers' own tools for this cover
/// only the relaxation, or know nothing of lazy rows.
/// </summary>
internal sealed class ConflictSearch(Solver solver, Model model, SolveOptions options, Deadline deadline)
{
    private readonly Verifier _verifier = new(model);

    // Separators may assume all listed rows, so lazy rows are gathered once, and then treated as listed.
    private readonly SolveOptions _options = new()
    {
        Threads = options.Threads,
        Seed = options.Seed,
        Logger = options.Logger,
        SolveAgainForLazyConstraints = true,
    };

    public Conflict? Run(MatrixForm form)
    {
        form = form with { Costs = new double[form.ColumnCount], Offset = 0 };
        var status = new Search(solver, _verifier, form, _options, deadline).Run().Status;
        if (status != SolveStatus.Infeasible)
        {
            return status == SolveStatus.Unknown
                ? throw new OperationCanceledException("Stopped before the model was proved feasible or infeasible.")
                : null;
        }

        form = form.WithRows(_verifier.Found.Rows);
        int[] rows = [.. Enumerable.Range(0, form.Rows.Count)];
        if (ConflictOfRelaxation(form.WithWholeBounds(), rows) is { } fewer && Test(fewer) == SolveStatus.Infeasible)
        {
            rows = fewer;
        }

        var isMinimal = Shrink(ref rows, Test);
        return new([.. rows.Select(row => (NameOf(row), form.Rows.Read(model, row)))], isMinimal);

        SolveStatus Test(int[] chosen)
        {
            var part = model.WithOnly(form.Rows.Select(chosen));
            return new Search(solver, new(part), form with { Rows = part.Rows }, _options, deadline).Run().Status;
        }
    }

    /// <summary>
    /// Tries to drop ever smaller blocks of rows, and returns whether it got through the single ones.
    /// </summary>
    private static bool Shrink(ref int[] rows, Func<int[], SolveStatus> test)
    {
        for (var size = rows.Length; size > 0; size = size == 1 ? 0 : (size + 1) / 2)
        {
            for (var first = 0; first < rows.Length;)
            {
                int[] rest = [.. rows[..first], .. rows.Skip(first + size)];
                switch (test(rest))
                {
                    case SolveStatus.Infeasible:
                        rows = rest;
                        break;
                    case SolveStatus.Unknown:
                        return false;
                    default:
                        first += size;
                        break;
                }
            }
        }

        return true;
    }

    // Linear programmes are far quicker to test, and most conflicts show in them.
    private int[]? ConflictOfRelaxation(MatrixForm form, int[] rows)
    {
        if (form.IsPlainlyInfeasible() || Test(rows) != SolveStatus.Infeasible)
        {
            return null;
        }

        Shrink(ref rows, Test);
        return rows;

        SolveStatus Test(int[] chosen)
        {
            using var program = solver.CreateLinearProgram();
            program.Load(form with { Rows = form.Rows.Select(chosen) });
            return program.Solve(deadline.Token);
        }
    }

    private string NameOf(int row) =>
        row < model.ConstraintCount ? model.RowName(row) : _verifier.FamiliesOfFound[row - model.ConstraintCount];
}
