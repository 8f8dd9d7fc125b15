using Google.OrTools.Sat;
using MipToolkit.Modeling.Matrices;
using MipToolkit.Modeling.Solving;
using MipToolkit.Solvers.Highs;

namespace MipToolkit.Solvers.OrTools;

/// <summary>
/// A problem in the whole numbers that CP-SAT takes. Whatever is rounded is relaxed, so its bounds and its proofs of
/// infeasibility hold for the problem, while its solutions have yet to be verified.
/// </summary>
internal sealed class WholeModel
{
    private const double RelativeSlack = 1e-15;

    private readonly MatrixForm _form;
    private readonly Grid _grid;
    private readonly ScaledSum _objective;

    /// <param name="form">A problem with no bound beyond <see cref="Grid.LargestBound"/>.</param>
    /// <param name="errorOf">How far rounding may already have moved a row's limits.</param>
    /// <param name="request">For the start, the cutoff and the precision. At its deadline, rows are left out.</param>
    public WholeModel(MatrixForm form, Func<int, double> errorOf, MipRequest request)
    {
        (_form, _grid) = (form, new(form, isFine: request.IsCareful));
        var (proto, columns) = (Model.Model, Enumerable.Range(0, form.ColumnCount).ToArray());
        proto.Variables.AddRange(
            columns.Select(column => new IntegerVariableProto { Domain = { _grid.DomainOf(column) } }));
        for (var row = 0; row < form.Rows.Count && !request.State.Deadline.HasPassed; row++)
        {
            var slack = errorOf(row) + (request.IsCareful ? 1e-12 : 1e-9);
            proto.Constraints.Add(new ConstraintProto { Linear = Row(row, slack) });
        }

        int[] priced = [.. columns.Where(column => form.Costs[column] != 0)];
        _objective = _grid.Scale(priced, Array.ConvertAll(priced, column => form.Costs[column]));
        if (_objective.Coefficients.Any(coefficient => coefficient != 0))
        {
            long[] belowCutoff =
            [
                _objective.WholeAtLeast(double.NegativeInfinity),
                _objective.WholeAtMost(request.State.Cutoff - form.Offset),
            ];
            proto.Objective = new() { Vars = { priced }, Coeffs = { _objective.Coefficients }, Domain = { belowCutoff } };
        }

        if (request.State.Incumbent is { } start)
        {
            var steps = columns.Select(column => _grid.StepsTo(column, start[column]));
            proto.SolutionHint = new() { Vars = { columns }, Values = { steps } };
        }
    }

    public CpModel Model { get; } = new();

    /// <summary>Whether some real variable is left, which then has a great many steps.</summary>
    public bool HasReals => !_grid.IsExact;

    /// <summary>Turns a bound on the whole objective into one on the problem's.</summary>
    public double BoundOf(double wholeBound) => _form.Offset + _objective.TrueAtLeast(wholeBound);

    public double[] PointOf(IEnumerable<long> solution, CancellationToken cancellation)
    {
        double[] point = [.. solution.Select((steps, column) => _grid.ValueAt(column, steps))];
        return _grid.IsExact ? point : WithBestReals(point, cancellation);
    }

    // The slack keeps 0.1 + 0.2 within a limit of 0.3.
    private LinearConstraintProto Row(int row, double slack)
    {
        var rows = _form.Rows;
        var sum = _grid.Scale(rows.ColumnsOf(row), rows.ValuesOf(row));
        slack += RelativeSlack * sum.Magnitude;

        // The magnitude counts only steps, and a real variable may take them far from zero.
        for (var term = 0; term < sum.Coefficients.Length; term++)
        {
            slack += RelativeSlack * Math.Abs(rows.ValuesOf(row)[term] * _grid.ValueAt(rows.ColumnsOf(row)[term], 0));
        }

        var (lower, upper) = (sum.WholeAtLeast(rows.Lower[row] - slack), sum.WholeAtMost(rows.Upper[row] + slack));

        // Where no whole number lies between the limits, an empty sum that must be one says so.
        return lower > upper
            ? new() { Domain = { 1, 1 } }
            : new() { Vars = { rows.ColumnsOf(row).ToArray() }, Coeffs = { sum.Coefficients }, Domain = { lower, upper } };
    }

    /// <summary>Takes the reals off the grid, by a linear programme in which the whole numbers are fixed.</summary>
    private double[] WithBestReals(double[] point, CancellationToken cancellation)
    {
        using var program = new HighsProgram();
        program.Load(_form.WithWholeNumbersOf(point));
        return program.Solve(cancellation) == SolveStatus.Optimal ? [.. program.Values] : point;
    }
}
