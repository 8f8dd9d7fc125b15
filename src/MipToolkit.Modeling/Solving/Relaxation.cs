using MipToolkit.Modeling.Matrices;

namespace MipToolkit.Modeling.Solving;

/// <summary>The outcome of solving a model as if all its variables were real.</summary>
public sealed class Relaxation
{
    private readonly Model _model;
    private readonly double[] _duals = [];
    private readonly double[] _reducedCosts = [];

    internal Relaxation(Model model, SolveStatus status) => (_model, Status) = (model, status);

    /// <param name="model">The model.</param>
    /// <param name="form">Its matrix, with any separated rows after the listed ones.</param>
    /// <param name="optimum">That matrix, solved.</param>
    internal Relaxation(Model model, MatrixForm form, ILinearProgram optimum)
        : this(model, SolveStatus.Optimal)
    {
        var sign = model.IsMaximization ? -1 : 1;
        Objective = (sign * (form.Offset + optimum.Objective)) + 0.0;
        Solution = new(model, [.. optimum.Values.ToArray().Select(value => value + 0.0)]);
        Cuts = form.Rows.Count - model.ConstraintCount;
        _duals = Array.ConvertAll(optimum.Duals.ToArray(), dual => sign * dual);
        _reducedCosts = Array.ConvertAll(form.Costs, cost => sign * cost);
        for (var row = 0; row < form.Rows.Count; row++)
        {
            for (var term = 0; term < form.Rows.ColumnsOf(row).Length; term++)
            {
                _reducedCosts[form.Rows.ColumnsOf(row)[term]] -= _duals[row] * form.Rows.ValuesOf(row)[term];
            }
        }
    }

    /// <summary>Optimal, infeasible or unbounded; or unknown if a limit came first.</summary>
    public SolveStatus Status { get; }

    /// <summary>The optimum, which no solution of the model itself can beat.</summary>
    public double? Objective { get; }

    /// <summary>The optimal point, which may be fractional.</summary>
    public Point? Solution { get; }

    /// <summary>The number of separated rows that joined the listed ones.</summary>
    public int Cuts { get; }

    /// <summary>The rate at which the objective changes as the row's limit rises. A slack row has 0.</summary>
    /// <exception cref="InvalidOperationException">There is no optimum.</exception>
    /// <exception cref="ArgumentException">The row belongs to another model.</exception>
    public double Dual(Constraint constraint) => Read(_duals, _model.IndexOf(constraint), _duals.Length - Cuts);

    /// <summary>The rate at which the objective changes as the variable is pushed up from where it is.</summary>
    /// <exception cref="InvalidOperationException">There is no optimum.</exception>
    /// <exception cref="ArgumentException">The variable belongs to another model.</exception>
    public double ReducedCost(Variable variable) =>
        Read(_reducedCosts, _model.IndexOf(variable), _reducedCosts.Length);

    private double Read(double[] values, int index, int count) =>
        Status != SolveStatus.Optimal ? throw new InvalidOperationException($"The relaxation is {Status}, not optimal.")
        : index >= count ? throw new InvalidOperationException("This was added after the relaxation was solved.")
        : values[index] + 0.0;
}
