using MipToolkit.Modeling;
using static MipToolkit.Modeling.Linear;

namespace MipToolkit.Tests.ModelFiles;

/// <summary>A model of all that readers disagree on. Each part stands alone, so its optimum is a sum to do by hand.</summary>
internal static class AwkwardModel
{
    public const double Maximum = 7.25 + (6 + 5 + 4) + 2 - 1.5 + 7 + 3 + 2.5;

    /// <summary>The objective is negated if it is to be minimised.</summary>
    public static Model Build(bool maximize)
    {
        // Several ids become the same once their blanks, brackets and accents are gone.
        string[] ids = ["Café Ünal", "Cafe_Unal", "[x]", "(x)", "東京", "50% & $_{a}\\"];
        int[] values = [6, 1, 2, 5, 4, 3];
        var model = new Model("tëst model");
        var take = model.AddBinaries("take", ids);
        var free = model.AddReal("free", double.NegativeInfinity);
        var negative = model.AddInteger("e1", -5, -2);
        var below = model.AddReal("1st", double.NegativeInfinity, -1.5);
        var count = model.AddInteger("end");
        var fractional = model.AddInteger("in f", -3.5, 4);
        var held = model.AddReal("RHS", 2.5, 2.5);
        model.AddReal("unused", 1, 2);

        model.AddConstraint("choose [1..3]", Sum(take).Between(1, 3));
        model.AddConstraint("bounds", (free + negative).Between(-4, 9));
        model.AddConstraint("objective", 2 * count <= 15);
        model.AddConstraint("no limit", (count + free).Between(double.NegativeInfinity, double.PositiveInfinity));
        model.AddConstraint("no terms", 0 * count <= 1);
        var gain = 7.25 + Sum(ids.Zip(values), item => item.Second * take[item.First]) - free + below + count - fractional + held;
        Action<LinearExpression> setObjective = maximize ? model.Maximize : model.Minimize;
        setObjective(maximize ? gain : -1 * gain);
        return model;
    }
}
