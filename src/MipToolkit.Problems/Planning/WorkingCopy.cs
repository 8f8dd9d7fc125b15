using MipToolkit.Modeling.Solving;
using MipToolkit.Problems.Cubes;
using MipToolkit.Problems.Studying;
using MipToolkit.Routing;
using static System.FormattableString;

namespace MipToolkit.Problems.Planning;

/// <summary>
/// An instance in numbers that suit the solvers, whose tolerances are absolute. Every plan of the original is a plan of
/// the copy and, but for the currency, costs no more there, so the copy's bounds hold. Its plans are checked again.
/// </summary>
internal sealed class WorkingCopy
{
    // Amounts are never scaled up: the tolerance on limits would shrink with that, and exclude plans.
    private const double LargestPlainAmount = 1e5;
    private const double AmountToAimAt = 1e4;
    private const double SmallestClearAmount = 1e-4;

    // Costs that are scaled down stay large, so that the absolute part of the tolerance on a proof remains negligible.
    private const double SmallestPlainCost = 0.02;
    private const double LargestPlainCost = 4e6;
    private const double CostToAimAtFromBelow = 2;
    private const double CostToAimAtFromAbove = 2e5;
    private const double DearestCostAfterScalingUp = 1e9;
    private const double ErrorOfABound = 1e-5;

    private const double RealRoadsInNoRoad = 500;

    private readonly Instance _original;
    private readonly Magnitudes _sizes;
    private readonly Scaling _scaling;
    private readonly double _longestRealRoad;

    /// <param name="original">The user's instance.</param>
    /// <param name="costToBeat">
    /// The cost of a plan, if the copy is to tell the plans apart that cost no more. Otherwise it suits typical roads.
    /// </param>
    public WorkingCopy(Instance original, double? costToBeat = null)
    {
        (_original, _sizes) = (original, new(original));
        var unit = _sizes.LargestAmount > LargestPlainAmount ? PowerOfTwoUpTo(AmountToAimAt / _sizes.LargestAmount) : 1;
        _longestRealRoad = ChooseLongestRoad();
        var (costFactor, longestRoad) = costToBeat is { } cost
            ? FitTo(cost)
            : (ChooseCostFactor(), _longestRealRoad);
        _scaling = Scaling.OfAllCosts(costFactor) with
        {
            Amounts = unit,
            Capacities = unit,
            Thresholds = unit,
            LongestRoad = longestRoad,
        };
        Instance = _scaling == new Scaling() ? original : _scaling.Apply(original);
    }

    /// <summary>The original itself if its numbers are ordinary.</summary>
    public Instance Instance { get; }

    /// <summary>A cost of the copy in the original's currency.</summary>
    public double? Restore(double? cost) => cost / _scaling.TravelCosts;

    /// <summary>A bound of the copy as one for the original.</summary>
    public double RestoreBound(double bound)
    {
        // Scaling a bound back up would magnify the solver's absolute error beyond the tolerance of a proof.
        var factor = _scaling.TravelCosts;
        return factor >= 1 ? bound / factor
            : Math.Max((bound - ErrorOfABound) / factor, 0 - _sizes.MostRevenue);
    }

    /// <summary>
    /// A copy in which to try again for a proof, or null if this one is not to blame for lacking it. It is if its best
    /// plan drives a road that was cut short, or if roads are so dear that the plan drives none, and costs were scaled
    /// down too far for what it does pay.
    /// </summary>
    public WorkingCopy? RefitTo(Plan best)
    {
        var cost = _original.Judge(best).Cost;
        var isTooCoarse = _scaling.TravelCosts < 1 && ErrorOfABound / _scaling.TravelCosts > Proofs.Tolerance(cost) / 2;
        return isTooCoarse || LegsOf(best).Any(leg => leg.Length > _longestRealRoad) ? new(_original, cost) : null;
    }

    /// <summary>A ledger for the copy that passes its plans and bounds on to one for the original.</summary>
    public Ledger NewLedger(Ledger ofOriginal, Action<Ledger> improved)
    {
        Plan? passedOn = null;
        return Instance.NewLedger(own =>
        {
            if (own.Best is { } plan && !ReferenceEquals(plan, passedOn))
            {
                passedOn = plan;
                ofOriginal.Offer(plan);
            }

            ofOriginal.RaiseBound(RestoreBound(own.Bound));
            improved(own);
        });
    }

    /// <summary>Sentences on the numbers that are beyond the tolerances.</summary>
    /// <param name="best">The best plan for the copy.</param>
    /// <param name="isProofIncomplete">Whether the method has ended, with no limit to blame, short of a proof.</param>
    public IEnumerable<string> Warnings(Plan? best, bool isProofIncomplete)
    {
        var amount = _sizes.LargestAmount;
        if (amount is > 0 and < SmallestClearAmount)
        {
            yield return Invariant($"The largest amount is only {amount:G6}, and a load may exceed its limit by 0.000001. ")
                + "Give amounts and capacities in a smaller unit.";
        }

        if (best is not null
            && LegsOf(best).Where(leg => leg.Length > _longestRealRoad).Take(1).ToList() is [var (from, to, length)])
        {
            yield return Invariant($"The plan drives from {from} to {to}, whose distance of {length:G6} reads as no road. ")
                + "Give a real distance there, or add roads that avoid it.";
        }
        else if (isProofIncomplete && best is not null && _scaling.Amounts < 1 && _original.Judge(best).Fault is not null)
        {
            yield return Invariant($"Beside an amount of {amount:G6}, solvers cannot tell that this limit is exceeded. ")
                + "Give amounts and capacities in a larger unit, with at most six digits.";
        }
    }

    // Multiplying by a power of two is exact.
    private static double PowerOfTwoUpTo(double factor) => Math.ScaleB(1, Math.ILogB(factor));

    private double ChooseCostFactor() => _sizes.TypicalCost switch
    {
        > 0 and < SmallestPlainCost and var cost =>
            PowerOfTwoUpTo(Math.Max(1, Math.Min(CostToAimAtFromBelow / cost, LargestCostFactor()))),
        > LargestPlainCost and var cost => PowerOfTwoUpTo(CostToAimAtFromAbove / cost),
        _ => 1,
    };

    // A road that costs more than the plan and all revenues together still does so after it is cut.
    private (double CostFactor, double LongestRoad) FitTo(double cost)
    {
        var mostSpent = Math.Max(1, cost + _sizes.MostRevenue);
        return (
            mostSpent > LargestPlainCost ? PowerOfTwoUpTo(CostToAimAtFromAbove / mostSpent) : 1,
            Math.Min(2 * mostSpent / _sizes.LeastRate, Require.LargestNumber));
    }

    // The other costs must not grow huge, nor a rate or the scale of distances beyond what an instance may hold.
    private double LargestCostFactor() => Math.Min(
        DearestCostAfterScalingUp / Math.Max(_sizes.DearestFixedCost, _sizes.TypicalCostAtHighestRate),
        Require.LargestNumber / (_sizes.HighestRate * Math.Max(1, _original.Roads.Rule.Scale)));

    // Long enough that neither a detour nor the saving of a depot makes it worth driving.
    private double ChooseLongestRoad()
    {
        if (double.IsInfinity(_sizes.LongestRealRoad))
        {
            return double.PositiveInfinity;
        }

        var length = (RealRoadsInNoRoad * _sizes.LongestRealRoad)
            + (_sizes.LeastRate > 0 ? 2 * _sizes.DearestFixedCost / _sizes.LeastRate : 0);

        // Whole distances stay whole.
        return Math.Min(_sizes.LongestRealRoad >= 1 ? Math.Ceiling(length) : length, Require.LargestNumber);
    }

    private IEnumerable<(Site From, Site To, double Length)> LegsOf(Plan plan)
    {
        var roads = _original.Roads;
        var cubes = (_original as CubesInstance)?.Cubes.ToDictionary(cube => cube.Id, cube => cube.Site);
        return from route in plan.Routes
               let depot = roads.Find(route.Depot)!
               let stops = route.Stops.Select(id => cubes?[id] ?? roads.Find(id)!)
               from leg in stops.Prepend(depot).Zip(stops.Append(depot))
               select (leg.First, leg.Second, roads.Distance(leg.First, leg.Second));
    }
}
