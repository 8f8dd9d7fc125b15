namespace MipToolkit.Tests.ModelFiles;

public sealed class HyphenTests : ModelFileTest
{
    [Theory]
    [InlineData("", "haul[north-side]")]
    [InlineData("", "haul(north-side,-1)")]
    [InlineData("", "haul{a-b}_2")]
    [InlineData("", "x[a[1]-b]")]
    [InlineData("", "x[10:30,a+b*c]")]
    [InlineData(Gurobi, "north-side")]
    [InlineData(Gurobi, "y-1")]
    [InlineData(Gurobi, "a->b")]
    [InlineData(Gurobi, "d-")]
    [InlineData(Gurobi, "s+[1]")]
    [InlineData(Gurobi, "1-2")]
    [InlineData(Gurobi, "(1,-2)")]
    [InlineData(Gurobi, "bin-end")]
    [InlineData(@"\* m *\|", "p*q")]
    [InlineData(@"\ SCIP STATISTICS|", "north-side")]
    public void ASignInANameIsKept(string preamble, string name) => Assert.Equal(
        $"min 4 {name} + y | c: 2 {name} - y >= 3 | {name} 0..inf | y 0..inf",
        Meaning($"{preamble}Minimize| 4 {name} + y|Subject To| c: 2 {name} - y >= 3|End"));

    [Theory]
    [InlineData("Bounds| north-side <= 7", "north-side 0..7")]
    [InlineData("Bounds| 1 <= north-side", "north-side 1..inf")]
    [InlineData("Generals| north-side", "north-side 0..inf whole")]
    public void ADeclarationShowsThatTheFileHasSuchNames(string declaration, string variable) => Assert.Equal(
        $"min north-side + 2 east-end | {variable} | east-end 0..inf",
        Meaning($"Minimize| north-side + 2 east-end|Subject To|{declaration}|End"));

    [Theory]
    [InlineData("min|x + y|st| c: x-y >= 1|end", "x - y >= 1")]
    [InlineData("min|x + y|st| c: x-2y-3 >= 1|end", "x - 2 y >= 4")]
    [InlineData("min|x + y|st| c: x-1e+1 y >= 1|end", "x - 10 y >= 1")]
    [InlineData("min|x + y|st| c: x- y >= 1|end", "x - y >= 1")]
    [InlineData("min|x(1) + x(2)|st| c: x(1)-x(2) >= 1|end", "x(1) - x(2) >= 1")]
    [InlineData(Gurobi + "min|x + y|st| c: 2x -y>=1|end", "2 x - y >= 1")]
    public void BetweenVariablesItIsAMinus(string lines, string row)
    {
        Assert.Contains($"| c: {row} |", Meaning(lines));
        Assert.Empty(Notes(lines));
    }

    [Fact]
    public void InAFileWithoutBlanksItIsAMinusAndTheResultSaysSo()
    {
        const string Lines = "max|3x-2y|st|x-y<=4|end";

        Assert.Equal("max 3 x - 2 y | row(1): x - y <= 4 | x 0..inf | y 0..inf", Meaning(Lines));
        Assert.Matches("Line 2 .*\"x-2y\" is read as a minus.*2 such cases", Assert.Single(Notes(Lines)));
    }

    [Theory]
    [InlineData("min| 4 north-side|st| c: north-side >= 2|end", 2, "one name with a hyphen")]
    [InlineData("min| stock + 3 stock-out|st|end", 2, "one name with a hyphen")]
    [InlineData(Gurobi + "min| x + y|st| c: x-y >= 2|end", 5, "one name with a hyphen")]
    [InlineData(Gurobi + "min| x + 3*y|st|end", 3, "takes no \"*\"")]
    [InlineData(Gurobi + "min| x + x^2|st|end", 3, "quadratic")]
    [InlineData("min| p*q|st|end", 2, "quadratic")]
    [InlineData("min| x + y|st|bounds| x-y <= 2|end", 5, "found \"-\"")]
    [InlineData("min| x1 + x2 + x3|st|binary| x1-x3|end", 5, "found \"-\"")]
    public void WithoutEvidenceItIsRefused(string lines, int line, string cause) => AssertRefused(lines, line, cause);
}
