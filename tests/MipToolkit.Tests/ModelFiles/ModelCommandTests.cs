namespace MipToolkit.Tests.ModelFiles;

public sealed class ModelCommandTests : ModelFileTest
{
    private const string Knapsack = "Maximize| 5 a + 4 b + 3 c|Subject To| weight: 4 a + 3 b + 2 c <= 5|Binaries| a b c|End";

    [Fact]
    public void PeopleSeeTheOptimumAndTheValuesThatAreNotZero()
    {
        var run = Run("solve", SaveLines(Knapsack), "--output", InFolder("result.json"));

        Assert.Matches(
            @"(?s)Status +optimal\nObjective +7\nUpper bound +7\nGap +0%\n.*Value\nb +1\nc +1\n$",
            run.Output.ReplaceLineEndings("\n"));
        Assert.Contains("\"maximize\"", File.ReadAllText(InFolder("result.json")));
    }

    [Fact]
    public void AnInfeasibleModelGetsAMinimalConflict()
    {
        var path = SaveLines("min|x|st| spare: x + z <= 9| need: x + y >= 5| few: x <= 1| idle: z >= 1| less: y <= 2|end");

        var run = Run("solve", path, "--json");

        Assert.Equal((1, "infeasible"), (run.ExitCode, (string?)run.Json["status"]));
        Assert.True((bool)run.Json["conflict"]!["minimal"]!);
        Assert.Equal(["need", "few", "less"], run.Json["conflict"]!["rows"]!.AsArray().Select(row => (string?)row!["name"]));
        Assert.Matches(@"need +x \+ y >= 5", Run("solve", path).Output);
    }

    [Theory]
    [InlineData("max|x|st| x - y <= 1|end", "unbounded")]
    [InlineData("min|x|st| c: 3 <= x <= 2|end", "infeasible")]
    [InlineData("min|x|st|bounds| 0.2 <= x <= 0.8|general| x|end", "infeasible")]
    public void AModelWithNoOptimumIsAProvedNo(string lines, string status)
    {
        var run = Run("solve", SaveLines(lines), "--json");

        Assert.Equal((1, status), (run.ExitCode, (string?)run.Json["status"]));
    }

    [Fact]
    public void WhatDoesNotApplyIsRefusedAndTheModelIsKept()
    {
        var path = SaveLines(Knapsack, "model.lp");

        Run("solve", path, "--subtours", "mtz").AssertRefused("--subtours is for instances");
        Run("solve", path, "--output", path).AssertRefused("would replace the model");
        Run("export", path, "--output", path).AssertRefused("would replace the file");
        Run("export", path, "--output", InFolder("a.txt")).AssertRefused(".lp, .mps or .tex");
        Run("export", path, "--output", InFolder("a.lp"), "--fixed").AssertRefused("--fixed is for MPS");
        Run("export", path).AssertRefused("needs --output");
        Run("bound", path).AssertRefused("an instance is needed");
        Assert.Equal(7, Optimum(path));
    }

    [Fact]
    public void AutoExportsThePapersModel() => Assert.Equal(
        File.ReadAllText(Export(Ring, "paper.lp", "--formulation", "paper")), File.ReadAllText(Export(Ring, "auto.lp")));

    [Fact]
    public void ARelaxationSaysSoWhereverItGoes()
    {
        var run = Run("export", Ring, "--subtours", "lazy", "--output", InFolder("a.lp"), "--quiet");

        Assert.Matches("^This is a relaxation.*--subtours mtz", run.Output);
        Assert.StartsWith(@"\ This is a relaxation", File.ReadAllText(InFolder("a.lp")));
        Assert.Contains("This is a relaxation", Run("solve", Export(InFolder("a.lp"), "b.mps")).Output);
    }

    [Theory]
    [InlineData("collaborative")]
    [InlineData("selective")]
    [InlineData("prodhon")]
    [InlineData("multiproduct")]
    public void EachRemedyGivesACompleteModel(string example) => Assert.All(
        ["--subtours=mtz", "--subtours=flow", "--formulation=routes"],
        remedy => Assert.False((bool)Run(
            "export", Folders.InRepository($"instances/{example}.json"), remedy, "--output", InFolder("a.tex"), "--json")
            .Json["relaxation"]!));
}
