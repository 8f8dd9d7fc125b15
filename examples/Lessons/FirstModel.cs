using MipToolkit.Modeling;
using MipToolkit.Modeling.Solving;
using static MipToolkit.Modeling.Linear;

namespace Lessons;

/// <summary>A workshop's week as an integer programme, and what its linear relaxation tells.</summary>
internal static class FirstModel
{
    public static void Run(Solver solver)
    {
        Product table = new("table", Profit: 80), chair = new("chair", Profit: 40), shelf = new("shelf", Profit: 45);
        Product[] products = [table, chair, shelf];
        Resource[] resources =
        [
            new("wood", Stock: 31, Use: new() { [table] = 7, [chair] = 2, [shelf] = 4 }),
            new("hours", Stock: 21, Use: new() { [table] = 3, [chair] = 3, [shelf] = 2 }),
        ];

        var model = new Model("workshop");
        var make = model.AddIntegers("make", products);
        model.Maximize(Sum(products, p => p.Profit * make[p]));
        var stock = model.AddConstraints("stock", resources, r => Sum(products, p => r.Use[p] * make[p]) <= r.Stock);

        var best = solver.Solve(model);
        var relaxed = solver.SolveRelaxation(model);
        Print("integer", p => best.Solution![make[p]]);
        Print("relaxed", p => relaxed.Solution![make[p]]);
        Print("rounded down", p => Math.Floor(relaxed.Solution![make[p]]));

        foreach (var r in resources)
        {
            Console.WriteLine($"dual of {r}: {Tidy(relaxed.Dual(stock[r]))}");
        }

        foreach (var p in products)
        {
            Console.WriteLine($"reduced cost of {p}: {Tidy(relaxed.ReducedCost(make[p]))}");
        }

        var ordered = new Dictionary<Product, int> { [table] = 4, [chair] = 2 };
        model.AddConstraints("order", ordered.Keys, p => make[p] >= ordered[p]);
        Console.WriteLine($"with the orders: {solver.Solve(model).Status}");
        Console.WriteLine(solver.FindConflict(model));

        void Print(string label, Func<Product, double> amount) => Console.WriteLine(
            $"{label}: profit {Tidy(products.Sum(p => p.Profit * amount(p)))} from "
            + string.Join(", ", products.Select(p => $"{Tidy(amount(p))} {p}")));
    }

    // Solvers work in floating point, where 0 may come out as -1e-15. Adding zero drops the sign of -0.
    private static double Tidy(double value) => Math.Round(value, 6) + 0.0;

    private sealed record Product(string Name, double Profit)
    {
        public override string ToString() => Name;
    }

    private sealed record Resource(string Name, double Stock, Dictionary<Product, double> Use)
    {
        public override string ToString() => Name;
    }
}
