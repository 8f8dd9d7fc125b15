using MipToolkit.Modeling;
using static MipToolkit.Modeling.Linear;

namespace MipToolkit.Tests.Solvers;

/// <summary>A market split problem: small, yet far beyond branch and bound. Its bound stays at 1000.</summary>
internal static class MarketSplit
{
    public static (Model Model, Dictionary<Variable, double> Start) Build(bool mayMiss)
    {
        var random = new Random(1);
        var model = new Model("market-split");
        var take = model.AddBinaries("take", Enumerable.Range(0, 60));
        var shortfall = model.AddIntegers("shortfall", Enumerable.Range(0, 8), upper: mayMiss ? 10_000 : 0);
        var start = take.ToDictionary(variable => variable, _ => 0.0);
        model.AddConstraints("half", shortfall.Indices, product =>
        {
            var amounts = take.Select(_ => random.Next(100)).ToArray();
            var half = start[shortfall[product]] = amounts.Sum() / 2;
            return Sum(take.Indices, shop => amounts[shop] * take[shop]) + shortfall[product] == half;
        });
        model.Minimize(1000 + 0.1 * Sum(shortfall));
        return (model, start);
    }
}
