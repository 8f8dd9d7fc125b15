namespace MipToolkit.Tests.Problems;

public sealed class ProblemGuideTests
{
    [Fact]
    public void TheGuideShowsTheRowsOfTheSelectiveModel() =>
        new Page("docs/adding-a-problem.md").AssertCodeIsFrom("src/MipToolkit.Problems/Selective/SelectiveModel.cs");
}
