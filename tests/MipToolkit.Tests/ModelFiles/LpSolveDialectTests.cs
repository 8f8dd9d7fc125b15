using MipToolkit.Modeling.Formats;

namespace MipToolkit.Tests.ModelFiles;

public sealed class LpSolveDialectTests : ModelFileTest
{
    [Theory]
    [InlineData("/* Objective function */|max: 3x + 2y;||c1: x + y <= 4;|int x;")]
    [InlineData("// a plan; the first|MINIMISE : 3x;")]
    [InlineData("|max: 3x /* a; b */|+ 2y;|x + y <= 4;")]
    [InlineData("min: ;")]
    [InlineData("3x + 2y;|c1: x + y >= 4;")]
    [InlineData("c1: 3 x1 >= 2;")]
    [InlineData("/* no objective */ int x;")]
    public void ItIsNamedWhateverTheFileIsCalled(string lines) => Assert.All(
        ["a.lp", "a.mps", "a.json", "a.txt", "a"],
        name => Run("solve", SaveLines(lines, name)).AssertRefused("lp_solve's own LP format"));

    [Theory]
    [InlineData("/* max: x; */ { \"name\": \"a<b;\" }")]
    [InlineData("sep=;|id;x;y|a;1;2;")]
    [InlineData("NAME : n32|COMMENT : k=5; best known")]
    [InlineData("* x<=4;|ROWS")]
    [InlineData("/* MathProg */ var x >= 0;")]
    [InlineData("min|-a;|st|b; >= 1|end")]
    public void OtherTextsAreNotTakenForIt(string lines) => Assert.False(LpSolveDialect.Holds(lines.Replace('|', '\n')));
}
