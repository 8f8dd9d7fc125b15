using MipToolkit.Modeling;
using MipToolkit.Modeling.Formats;
using MipToolkit.Tests.Files;

namespace MipToolkit.Tests.ModelFiles;

public sealed class WritingTests : ModelFileTest
{
    [Theory]
    [InlineData(ModelFormat.Lp)]
    [InlineData(ModelFormat.Mps)]
    [InlineData(ModelFormat.FixedMps)]
    public void AMaximumSurvivesARoundTripUnderADecimalComma(ModelFormat format)
    {
        using var culture = new CultureScope("de-DE");

        ModelFile.Write(AwkwardModel.Build(maximize: true), InFolder("model"), format);

        Assert.Equal(AwkwardModel.Maximum, Optimum(InFolder("model"), "highs"), 1e-6);
    }

    [Fact]
    public void NamesStayReadableAndDistinct()
    {
        ModelFile.Write(AwkwardModel.Build(maximize: true), InFolder("a.mps"));

        Assert.Equal(
            ["take(Cafe_Unal)~2", "take(Cafe_Unal)", "take((x))~2", "take((x))", "take(#6771#4EAC)"],
            ModelFile.Read(InFolder("a.mps")).Variables.Take(5).Select(variable => variable.Name));
    }

    [Theory]
    [InlineData(ModelFormat.Lp, 0)]
    [InlineData(ModelFormat.Mps, 0)]
    [InlineData(ModelFormat.FixedMps, 1e-6)]
    public void NumbersAreExactOrANoteSaysThatTheyAreNot(ModelFormat format, double tolerance)
    {
        double[] costs = [1 / 3.0, -2e-7 / 3, 1e15 / 7, -0.1 - 0.2];
        var model = new Model("numbers");
        var x = model.AddReals("x", costs.Index().Select(cost => cost.Index));
        model.Minimize(Linear.Sum(costs.Index(), cost => cost.Item * x[cost.Index]));

        var notes = ModelFile.Write(model, InFolder("model"), format);

        Assert.Equal(
            costs,
            ModelFile.Read(InFolder("model")).Objective.Terms.Select(term => term.Coefficient),
            (cost, read) => Math.Abs(cost - read) <= tolerance * Math.Abs(cost));
        Assert.Equal(tolerance > 0, notes.Any(note => note.Contains("rounded", StringComparison.Ordinal)));
    }

    [Fact]
    public void LatexGivesASmallModelInFullWithItsIdsAsText()
    {
        ModelFile.Write(AwkwardModel.Build(maximize: true), InFolder("a.tex"));

        var text = File.ReadAllText(InFolder("a.tex"));
        Assert.Contains(@"\row{objective:}{2\,\textit{end} \le 15}", text);
        Assert.Contains(@"\textit{take}_{\text{Café Ünal}}", text);
        Assert.Contains(@"\text{50\% \& \$\_\{a\}\textbackslash{}}", text);
        Assert.Contains(@"\textit{e1} \in \mathbb{Z} \cap [-5, -2]", text);
    }

    [Fact]
    public void LatexGivesALargeModelByItsFamilies()
    {
        var model = new Model("large");
        var x = model.AddBinaries("x", Enumerable.Range(0, 1200));
        model.AddConstraints("apart", Enumerable.Range(1, 1199), at => x[at - 1] + x[at] <= 1, equation: "7");
        model.AddLazyConstraints("odd-cycle", _ => [], equation: "8");

        ModelFile.Write(model, InFolder("a.tex"));

        var text = File.ReadAllText(InFolder("a.tex")).Replace("{}", "");
        Assert.Contains(@"x & binary & 1,200 \\", text);
        Assert.Contains(@"apart & (7) & 1,199 \\", text);
        Assert.Contains(@"odd-cycle & (8) & lazy \\", text);
        Assert.Contains("This is a relaxation", text);
        Assert.DoesNotContain(@"\le", text);
    }
}
