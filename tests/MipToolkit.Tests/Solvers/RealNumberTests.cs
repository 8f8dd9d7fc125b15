using MipToolkit.Modeling;
using MipToolkit.Modeling.Solving;
using static MipToolkit.Modeling.Linear;

namespace MipToolkit.Tests.Solvers;

/// <summary>Models that a solver of whole numbers gets wrong if it merely rounds them.</summary>
public sealed class RealNumberTests : Conformance
{
    [Theory, MemberData(nameof(Solvers))]
    public void AnOptimumOnNoGridIsFound(string solver)
    {
        var model = new Model("thirds");
        var (open, x, y) = (model.AddBinary("open"), model.AddReal("x", upper: 1), model.AddReal("y", upper: 1));
        model.AddConstraint("third", 3 * x + 7 * y == 2 * open);
        model.AddConstraint("seventh", 3 * x - 7 * y == 0);
        model.Maximize(x + y);

        AssertOptimal(1.0 / 3 + 1.0 / 7, Solve(solver, model));
    }

    [Theory, MemberData(nameof(Solvers))]
    public void DecimalsThatFillALimitExactlyFit(string solver)
    {
        var model = new Model("tenths");
        var (x, y) = (model.AddBinary("x"), model.AddBinary("y"));
        model.AddConstraint("room", 0.1 * x + 0.2 * y <= 0.3);
        model.Maximize(x + y);

        AssertOptimal(2, Solve(solver, model));
    }

    [Theory, MemberData(nameof(Solvers))]
    public void SupplyWithIrrationalDataAgreesWithBruteForce(string solver)
    {
        int[] plants = [0, 1, 2, 3, 4];
        for (var seed = 0; seed < 8; seed++)
        {
            var random = new Random(seed);
            var (rent, price, size) = (Draw(50), Draw(5), Draw(10));
            var demand = 0.6 * size.Sum();
            var model = new Model("supply");
            var (open, flow) = (model.AddBinaries("open", plants), model.AddReals("flow", plants));
            model.AddConstraints("size", plants, plant => flow[plant] <= size[plant] * open[plant]);
            model.AddConstraint("demand", seed % 2 == 0 ? Sum(flow) == demand : Sum(flow) >= demand);
            model.Minimize(Sum(plants, plant => rent[plant] * open[plant] + price[plant] * flow[plant]));
            var cheapest = Enumerable.Range(0, 1 << plants.Length).Min(CostOf);

            var result = Solve(solver, model, new() { Progress = step => Assert.False(step.Bound > cheapest + Tolerance) });

            AssertOptimal(cheapest, result);

            double[] Draw(double most) => Array.ConvertAll(plants, _ => most * random.NextDouble());

            double CostOf(int set)
            {
                var (cost, left) = (0.0, demand);
                foreach (var plant in plants.Where(plant => (set >> plant & 1) == 1).OrderBy(plant => price[plant]))
                {
                    var amount = Math.Min(left, size[plant]);
                    (cost, left) = (cost + rent[plant] + price[plant] * amount, left - amount);
                }

                return left > 0 ? double.PositiveInfinity : cost;
            }
        }
    }

    // In binary, this sum misses its limit by 6e-8.
    [Theory, InlineData(true), InlineData(false)]
    public void CpSatTakesNoRoundingOfLargeDecimalsForInfeasibility(bool isFixedByRows)
    {
        var model = new Model("millions");
        var (x, y) = (Fixed("x", 100_000_000.1), Fixed("y", 200_000_000.2));
        model.AddConstraint("total", x + y == 300_000_000.3);
        model.Maximize(model.AddBinary("free"));

        AssertOptimal(1, Solve("cpsat", model));

        Variable Fixed(string name, double value)
        {
            var variable = isFixedByRows ? model.AddReal(name) : model.AddReal(name, lower: value, upper: value);
            if (isFixedByRows)
            {
                model.AddConstraint($"fix-{name}", variable == value);
            }

            return variable;
        }
    }

    [Fact]
    public void CpSatKeepsThePartsOfALargeTotalWithinTheirBounds()
    {
        var model = new Model("billions");
        var (x, y) = (model.AddReal("x"), model.AddReal("y"));
        model.AddConstraint("total", x + y == 2e10);
        model.Minimize(2 * x + y);

        AssertOptimal(2e10, Solve("cpsat", model));
    }

    [Fact]
    public void CpSatNamesAVariableThatItCannotBound()
    {
        var model = new Model("open-ended");
        var (x, y) = (model.AddInteger("wide"), model.AddInteger("tall"));
        model.AddConstraint("ratio", 3 * x - 2 * y == 1);
        model.Minimize(x + y);

        Assert.Contains("wide", Assert.Throws<SolverException>(() => Solve("cpsat", model)).Message);
    }
}
