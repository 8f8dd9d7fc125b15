using System.Globalization;
using MipToolkit.Modeling.Matrices;

namespace MipToolkit.Modeling.Solving.Exactness;

/// <summary>
/// Looks for a direction in which the cost falls without end. Solvers miss one along which it falls by less than their
/// tolerance on reduced costs. Asking for a step that gains a whole unit leaves that tolerance no part.
/// </summary>
internal static class Rays
{
    // A ray must gain more than rounding has left in costs that were computed.
    private const double NoiseInCost = 1e-11;

    // Nor may it be far slower than the direction that led to it, since rounding in the rows makes slow rays too.
    private const double LeastShareOfPace = 0.1;

    // A direction that misses a row by more than this share of its length is not worth exact arithmetic.
    private const double MostMiss = 1e-9;

    // A huge cost gains a unit within the tolerance of its bound. Costs down to this share of it are left out in turn.
    private const double ShareOfLargestCost = 1e-6;

    // Up to here exact arithmetic mostly takes next to no time without a direction to start from.
    private const int MostStepsUnaided = 50;

    // A computed 1 / 187 has only 14 digits. Taken as meant, it could make a false ray, or merely withhold a true one.
    private const int MostDigitsToShowRay = 11;
    private const int MostDigitsToRefuteRay = 14;

    private static readonly int[] Directions = [1, -1];

    // A step so short that tolerances admit it can hide a true ray. It fails once it has to be a million times as long.
    private static readonly double[] Gains = [1, 1e6];

    /// <summary>
    /// Whether a linear programme finds one that holds exactly. Null if it finds a direction, and time runs out before
    /// that is decided. A problem with a solution and a ray is unbounded.
    /// </summary>
    public static bool? FindsRay(this MatrixForm form, Solver solver, CancellationToken cancellation)
    {
        for (var part = form; OpenSteps(part).Any(step => step.Cost < 0); part = WithoutLargestCosts(part))
        {
            if (FindsRayAmongAllCosts(part, solver, cancellation) is not false and var verdict)
            {
                return verdict;
            }
        }

        return false;
    }

    /// <summary>
    /// Whether there is one, by exact arithmetic alone. Unlike a linear programme, it sees a gain that is a tiny
    /// difference of costs. Null if the steps are many, none gains, a number looks computed, or time runs out.
    /// </summary>
    public static bool? HasRayOfFewSteps(this MatrixForm form, CancellationToken cancellation)
    {
        List<ExactCone.Step> steps = [.. OpenSteps(form).Take(MostStepsUnaided + 1)];
        var isWorthDeciding = steps.Count <= MostStepsUnaided
            && steps.Exists(step => step.Cost < 0)
            && AreShort([.. steps.Select(step => step.Cost), .. form.Rows.Values], MostDigitsToShowRay, cancellation);
        return isWorthDeciding ? new ExactCone(form.Rows, steps).HasRay(cancellation) : null;
    }

    /// <summary>Whether exact arithmetic shows in time that there is none.</summary>
    public static bool HasNoRay(this MatrixForm form, CancellationToken cancellation) =>
        AreShort([.. form.Rows.Values], MostDigitsToRefuteRay, cancellation)
        && new ExactCone(form.Rows, [.. OpenSteps(form)]).HasRay(cancellation) == false;

    private static bool? FindsRayAmongAllCosts(MatrixForm form, Solver solver, CancellationToken cancellation)
    {
        foreach (var gain in Gains)
        {
            var directions = DirectionsThatGain(form, gain);
            using var program = solver.CreateLinearProgram();
            if (program.TrySolve(directions, cancellation) != SolveStatus.Optimal)
            {
                return false;
            }

            var direction = directions.NearestWithinBounds([.. program.Values]);
            if (!NearlyHolds(directions.Rows, direction))
            {
                continue;
            }

            var leastPace = LeastShareOfPace * gain / Math.Max(1, direction.Sum(Math.Abs));
            var steps = OpenSteps(form)
                .Where(step => step.Direction * direction[step.Column] > 0)
                .Select(step => step with { Cost = step.Cost + (NoiseInCost * Math.Abs(step.Cost)) + leastPace });
            if (new ExactCone(form.Rows, [.. steps]).HasRay(cancellation) is not false and var verdict)
            {
                return verdict;
            }
        }

        return false;
    }

    /// <summary>Fixes the columns with the largest costs, so that no ray moves them.</summary>
    private static MatrixForm WithoutLargestCosts(MatrixForm form)
    {
        var largestKept = ShareOfLargestCost * form.Costs.Max(Math.Abs);
        return form with { Costs = Kept(form.Costs), Lower = Kept(form.Lower), Upper = Kept(form.Upper) };

        double[] Kept(double[] values) =>
            [.. values.Zip(form.Costs, (value, cost) => Math.Abs(cost) <= largestKept ? value : 0)];
    }

    /// <summary>Exact arithmetic shows nothing about a computed number, whose last digits nobody meant.</summary>
    private static bool AreShort(double[] numbers, int mostDigits, CancellationToken cancellation)
    {
        var (format, culture) = ($"G{mostDigits}", CultureInfo.InvariantCulture);
        return numbers.All(number =>
            !cancellation.IsCancellationRequested && double.Parse(number.ToString(format, culture), culture) == number);
    }

    private static bool NearlyHolds(RowStore rows, double[] direction)
    {
        var mostMiss = MostMiss * direction.Max(Math.Abs);
        return Enumerable.Range(0, rows.Count).All(row =>
        {
            var (lower, upper) = rows.LimitsAround(row, direction);
            return Math.Max(lower, -upper) <= mostMiss * rows.ValuesOf(row).ToArray().Sum(Math.Abs);
        });
    }

    /// <summary>The moves of single columns that never meet a bound.</summary>
    private static IEnumerable<ExactCone.Step> OpenSteps(MatrixForm form) =>
        from column in Enumerable.Range(0, form.ColumnCount)
        from direction in Directions
        where double.IsInfinity((direction > 0 ? form.Upper : form.Lower)[column])
        select new ExactCone.Step(column, direction, direction * form.Costs[column]);

    /// <summary>The directions that meet no bound or row and gain at least this much, with no costs.</summary>
    private static MatrixForm DirectionsThatGain(MatrixForm form, double gain)
    {
        var (old, rows) = (form.Rows, new RowStore());
        for (var row = 0; row < old.Count; row++)
        {
            rows.Add(old.ColumnsOf(row), old.ValuesOf(row), ZeroIfFinite(old.Lower[row]), ZeroIfFinite(old.Upper[row]));
        }

        rows.Add([.. Enumerable.Range(0, form.ColumnCount)], form.Costs, double.NegativeInfinity, -gain);
        var directions = form with
        {
            Costs = new double[form.ColumnCount],
            Lower = Array.ConvertAll(form.Lower, ZeroIfFinite),
            Upper = Array.ConvertAll(form.Upper, ZeroIfFinite),
            Rows = rows,
        };
        return directions.WithVisibleCoefficients();

        static double ZeroIfFinite(double limit) => double.IsFinite(limit) ? 0 : limit;
    }
}
