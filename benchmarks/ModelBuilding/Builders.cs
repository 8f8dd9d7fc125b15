using Google.OrTools.Sat;
using MipToolkit.Modeling;
using static MipToolkit.Modeling.Linear;
using Solver = Google.OrTools.LinearSolver.Solver;

namespace ModelBuilding;

/// <summary>
/// The same model three ways, each returning its number of rows. MipToolkit's is written as a user would, with typed
/// indices and names. OR-Tools gets plain arrays, no names and its fastest calls.
/// </summary>
internal static class Builders
{
    private const int Limit = 20;

    public static int WithMipToolkit(Grid grid)
    {
        var model = new Model("grid");
        var take = model.AddBinaries("take", Enumerable.Range(0, Grid.Width).Cross(Enumerable.Range(0, grid.Height)));
        var terms = Enumerable.Range(0, Grid.TermsOfARow);
        model.AddConstraints("limit", Enumerable.Range(0, grid.RowCount), row =>
            Sum(terms, term => (term + 1) * take[grid.Cell(row, term)]) <= Limit);
        model.Maximize(Sum(take.Indices, cell => Grid.Cost(cell) * take[cell]));
        return model.NonzeroCount / Grid.TermsOfARow;
    }

    public static int WithLinearSolver(Grid grid)
    {
        var solver = Solver.CreateSolver("SCIP");
        var objective = solver.Objective();
        var take = Table(grid, cell =>
        {
            var variable = solver.MakeBoolVar("");
            objective.SetCoefficient(variable, Grid.Cost(cell));
            return variable;
        });
        for (var row = 0; row < grid.RowCount; row++)
        {
            var limit = solver.MakeConstraint(double.NegativeInfinity, Limit);
            for (var term = 0; term < Grid.TermsOfARow; term++)
            {
                var (x, y) = grid.Cell(row, term);
                limit.SetCoefficient(take[x, y], term + 1);
            }
        }

        objective.SetMaximization();
        return solver.NumConstraints();
    }

    public static int WithCpModel(Grid grid)
    {
        var (model, objective) = (new CpModel(), LinearExpr.NewBuilder());
        var take = Table(grid, cell =>
        {
            var variable = model.NewBoolVar("");
            objective.AddTerm(variable, Grid.Cost(cell));
            return variable;
        });
        for (var row = 0; row < grid.RowCount; row++)
        {
            var sum = LinearExpr.NewBuilder();
            for (var term = 0; term < Grid.TermsOfARow; term++)
            {
                var (x, y) = grid.Cell(row, term);
                sum.AddTerm(take[x, y], term + 1);
            }

            model.Add(sum <= Limit);
        }

        model.Maximize(objective);
        return model.Model.Constraints.Count;
    }

    private static T[,] Table<T>(Grid grid, Func<(int X, int Y), T> make)
    {
        var table = new T[Grid.Width, grid.Height];
        for (var x = 0; x < Grid.Width; x++)
        {
            for (var y = 0; y < grid.Height; y++)
            {
                table[x, y] = make((x, y));
            }
        }

        return table;
    }
}
