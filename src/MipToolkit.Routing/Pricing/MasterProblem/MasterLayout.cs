using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MipToolkit.Modeling;
using MipToolkit.Modeling.Matrices;
using MipToolkit.Routing.Columns;
using MipToolkit.Routing.Families;

namespace MipToolkit.Routing.Pricing.MasterProblem;

/// <summary>
/// A routing model read by columns. A family's totals are no columns of the master: a route takes their place, with the
/// sum of the columns of the stops that it makes, of one route, and of its length.
/// </summary>
internal sealed class MasterLayout
{
    private readonly List<(int Row, double Value)>[] _entries;
    private readonly HashSet<int> _impliedSchedules;

    public MasterLayout(RoutingModel routing)
    {
        Routing = routing;
        Matrix = MatrixForm.Of(routing.Model);
        _entries = [.. Matrix.Costs.Select(_ => new List<(int, double)>())];
        for (var row = 0; row < Matrix.Rows.Count; row++)
        {
            for (var term = 0; term < Matrix.Rows.ColumnsOf(row).Length; term++)
            {
                _entries[Matrix.Rows.ColumnsOf(row)[term]].Add((row, Matrix.Rows.ValuesOf(row)[term]));
            }
        }

        Rows = [.. Enumerable.Range(0, Matrix.Rows.Count)
            .Select(row => new ModelRow(row, Matrix.Rows.Lower[row], Matrix.Rows.Upper[row]))];
        var totals = routing.Families.SelectMany(family => family.Visits.Append(family.Count).Append(family.Length));
        Decisions = [.. Enumerable.Range(0, Matrix.ColumnCount).Except(totals.Select(total => total.Index))];

        Schedules = routing.Follows.Values.Select(variable => variable.Index).ToHashSet();
        var decisions = Decisions.ToHashSet();
        _impliedSchedules = [.. Schedules.Where(schedule => _entries[schedule].Exists(entry => EqualsVisits(entry.Row)))];
        LargestArcCost = routing.Families.DistinctBy(family => family.Fleet)
            .Select(family => family.Fleet.CostPerDistance * family.LongestArc)
            .DefaultIfEmpty()
            .Max();
        MostRoutes = routing.Workload.Demands.Sum(demand =>
            demand.ScheduleSet.Schedules.Max(schedule => schedule.Days.Count));
        var dearestDecision = Decisions.Select(decision => Math.Abs(Matrix.Costs[decision])).Append(1e-3).Max();
        LargestCost = Math.Max(2 * LargestArcCost, dearestDecision);
        Ceiling = LargestCost + Matrix.Offset + (2 * MostRoutes * LargestArcCost) + Decisions.Sum(decision =>
            Math.Max(Matrix.Costs[decision] * Matrix.Lower[decision], Matrix.Costs[decision] * Matrix.Upper[decision]));

        bool EqualsVisits(int row) => Matrix.Rows.ColumnsOf(row).ToArray().Count(decisions.Contains) == 1;
    }

    public RoutingModel Routing { get; }

    public MatrixForm Matrix { get; }

    public ModelRow[] Rows { get; }

    /// <summary>The problem's own variables. Their bounds must be finite.</summary>
    public int[] Decisions { get; }

    /// <summary>The decisions that choose a schedule.</summary>
    public IReadOnlySet<int> Schedules { get; }

    /// <summary>No plan has more routes, since none has more visits.</summary>
    public int MostRoutes { get; }

    /// <summary>The scale of the objective: what one decision or one route with one stop can cost.</summary>
    public double LargestCost { get; }

    public double LargestArcCost { get; }

    /// <summary>Every plan costs less, so a bound that reaches this proves that there is none.</summary>
    public double Ceiling { get; }

    /// <summary>
    /// Whether a decision chooses a schedule that has a visit of its own, and so cannot be negative. A master that leaves such
    /// decisions free has the same dual for a visit on each day, which spares pricing many rounds.
    /// </summary>
    public bool HasImpliedBounds(int decision) => _impliedSchedules.Contains(decision);

    public ReadOnlySpan<(int Row, double Value)> EntriesOf(int variable) => CollectionsMarshal.AsSpan(_entries[variable]);

    public MasterColumn ColumnOf(Column column)
    {
        var family = Routing.Families[column.Family];
        return new(family, Array.ConvertAll(column.Tour.Stops, stop => Array.IndexOf(family.Stops, stop)));
    }

    /// <summary>The value of each of the model's variables.</summary>
    public double[] PointOf(MasterSolution solution)
    {
        var point = new double[Matrix.ColumnCount];
        foreach (var (variable, value) in Decisions.Zip(solution.Decisions))
        {
            point[variable] = value;
        }

        foreach (var (column, times) in solution.Driven)
        {
            for (var total = 0; total < TotalCountOf(column); total++)
            {
                var (variable, amount) = TotalOf(column, total);
                point[variable] += times * amount;
            }
        }

        return point;
    }

    /// <summary>The same, rounded, or null if a variable that must be whole is not.</summary>
    public double[]? WholePointOf(MasterSolution solution)
    {
        var point = PointOf(solution);
        double[] rounded =
            [.. point.Zip(Matrix.Kinds, (value, kind) => kind == VariableKind.Continuous ? value : Math.Round(value))];
        return point.Zip(rounded).All(pair => Math.Abs(pair.First - pair.Second) < 1e-5) ? rounded : null;
    }

    /// <summary>A route's coefficient in a sum over the model's variables, such as the objective or a row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double CoefficientIn(double[] coefficients, MasterColumn column)
    {
        var sum = 0.0;
        for (var total = 0; total < TotalCountOf(column); total++)
        {
            var (variable, amount) = TotalOf(column, total);
            sum += amount * coefficients[variable];
        }

        return sum;
    }

    /// <summary>How many totals a route adds to: one for each stop, the number of routes, and the length.</summary>
    public static int TotalCountOf(MasterColumn column) => column.Stops.Length + 2;

    /// <summary>One of those totals, and what driving the route once adds to it.</summary>
    public static (int Variable, double Amount) TotalOf(MasterColumn column, int total) => (total - column.Stops.Length) switch
    {
        < 0 => (column.Family.VisitIndices[column.Stops[total]], 1),
        0 => (column.Family.Count.Index, 1),
        _ => (column.Family.Length.Index, column.Length / column.Family.LengthUnit),
    };
}
