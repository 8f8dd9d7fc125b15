using System.Text;
using MipToolkit.Modeling.Formats;

namespace MipToolkit.Tests.ModelFiles;

public sealed class ReadingTests : ModelFileTest
{
    private const string Mps = "NAME|ROWS| N z| E r|COLUMNS| x z 1 r 2|";

    [Theory]
    [InlineData("max|2x+3.5e1y -x+4|st|x+y=<4|end", "max x + 35 y + 4 | row(1): x + y <= 4 | x 0..inf | y 0..inf")]
    [InlineData("\\ é|MINIMISE| z:|s.t.| a-b: -1 <= x[1]| + 2 <= 5 \\ c|End", "min 0 | a-b: -3 <= x[1] <= 3 | x[1] 0..inf")]
    [InlineData("min|x+y|st|bounds| x free| -inf <= y <= -2|gen| y|end", "min x + y | x -inf..inf | y -inf..-2 whole")]
    [InlineData("min|x+y|st|bounds| 1e30 >= x >= -1| y = 1|bin| y|sos|end", "min x + y | x -1..inf | y 1..1 whole")]
    [InlineData("min|x|st|bounds| x <= -1|end", "min x | upper-bound(x): x <= -1 | x 0..inf")]
    [InlineData(Mps + "RHS| b r 4 z 3|RANGES| g r -1|ENDATA", "min x - 3 | r: 3 <= 2 x <= 4 | x 0..inf")]
    [InlineData(Mps + "RHS| r 4D0|RANGES| r 1|BOUNDS| UP x -1|ENDATA", "min x | r: 4 <= 2 x <= 5 | x -inf..-1")]
    [InlineData("OBJSENSE|    MAX|" + Mps + "BOUNDS| LI b x -2|ENDATA", "max x | r: 2 x = 0 | x -2..inf whole")]
    [InlineData("OBJSENSE MAX|OBJNAME b|ROWS| N a| N b|COLUMNS| x a 1 b 2|ENDATA", "max 2 x | x 0..inf")]
    [InlineData("ROWS| N z|COLUMNS| m 'MARKER' 'INTORG'| x z 1|ENDATA", "min x | x 0..1 whole")]
    [InlineData(
        "ROWS| N  z| L  my row|COLUMNS|    my x      z         1|              my row    2|ENDATA",
        "min my x | my row: 2 my x <= 0 | my x 0..inf")]
    public void ADialectMeansWhatItsWritersMean(string lines, string meaning) =>
        Assert.Equal(meaning, Meaning(lines));

    [Theory]
    [InlineData("min|x|st| c: x + >= 1|end", 4, "expected a number or a variable")]
    [InlineData("min|x|st| c: x >= 1,5|end", 4, "decimal point")]
    [InlineData("min|x|st| c: x >= 1 + y|end", 4, "one number on its right side")]
    [InlineData("min|x|st| c: 2 (x + y) >= 1|end", 4, "a sum takes no brackets")]
    [InlineData("min|x|st| c: 2(x-y)+z >= 1|end", 4, "a sum takes no brackets")]
    [InlineData("min|x[a - b]|st|end", 2, "a name no blanks")]
    [InlineData("min|9/10 x|st|end", 2, "fractions")]
    [InlineData("Minimize x subject to x >= 1|End", 1, "must begin its line")]
    [InlineData("\\ no rows or columns|End", 2, "the model is empty")]
    [InlineData(Mps + " y r 9/10|ENDATA", 7, "fractions")]
    [InlineData("min|x|st| c: x − y >= 1|end", 4, "\"−\"")]
    [InlineData("min|x|st| c: 1e999 x >= 1|end", 4, "infinite")]
    [InlineData("min|x|st|bounds| x <= 4|Generls| x|end", 6, "neither a section")]
    [InlineData("min|x|st| c: x >= 1", 4, "End")]
    [InlineData("min|x + [ x ^ 2 ] / 2|st|end", 2, "quadratic")]
    [InlineData("min|x|st| c: x + [ x * y ] <= 1|end", 4, "quadratic")]
    [InlineData("min|x|st| c: b = 1 -> x >= 1|end", 4, "indicator")]
    [InlineData("min|x|st|SOS| s: S1:: x:1 y:2|end", 4, "SOS")]
    [InlineData("min|x|st|Semi-continuous| x|end", 4, "semi-continuous")]
    [InlineData("min|x|st|Lazy Constraints| x >= 1|end", 4, "lazy constraints")]
    [InlineData(Mps + " y q 1|ENDATA", 7, "\"q\" is not in ROWS")]
    [InlineData(Mps + " y r one|ENDATA", 7, "expected a number")]
    [InlineData(Mps + " y r NaN|ENDATA", 7, "expected a number")]
    [InlineData(Mps + " x r 3|ENDATA", 7, "already has an entry")]
    [InlineData(Mps + "BOUNDS| XX b x 1|ENDATA", 8, "bound type")]
    [InlineData(Mps + "BOUND| UP b x 1|ENDATA", 7, "\"BOUND\" is unknown")]
    [InlineData(Mps + "RHS| b r 1", 8, "without ENDATA")]
    [InlineData(Mps + "QUADOBJ| x x 1|ENDATA", 7, "quadratic terms (QUADOBJ)")]
    [InlineData(Mps + "QCMATRIX r| x x 1|ENDATA", 7, "quadratic constraints (QCMATRIX)")]
    [InlineData(Mps + "ENDATA|NAME|QMATRIX| x x 1|ENDATA", 9, "quadratic terms (QMATRIX)")]
    [InlineData(Mps + "SOS| S1 SOS s 1| x 1|ENDATA", 7, "SOS")]
    [InlineData(Mps + " S1 s 'MARKER' 'SOSORG'|ENDATA", 7, "SOS")]
    [InlineData(Mps + "INDICATORS| IF r x 1|ENDATA", 7, "indicator constraints (INDICATORS)")]
    [InlineData(Mps + "BOUNDS| SC b x 4|ENDATA", 8, "semi-continuous")]
    public void AFaultOrAnUnsupportedPartIsRefusedWithItsLine(string lines, int line, string cause) =>
        AssertRefused(lines, line, cause);

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("latin1")]
    public void AFileFromWindowsKeepsItsNames(string encoding)
    {
        File.WriteAllText(InFolder("a.lp"), "Minimize\r\n\tgröße\r\nSubject To\r\nEnd", Encoding.GetEncoding(encoding));

        Assert.Equal("min größe | größe 0..inf", Describe(ModelFile.Read(InFolder("a.lp"))));
    }

    [Fact]
    public void TheConstantThatGlpkLeavesInACommentIsNoted() => Assert.Matches(
        "Line 5 .*leaves out the constant 4",
        Assert.Single(Notes(@"\* Problem: g *\||Maximize| z: - 3 x|\* constant term = 4 *\|Subject To|End")));

    [Fact]
    public void AGzippedFileThatIsCutOffIsRefused()
    {
        var path = Export(Ring, "a.mps.gz");
        File.WriteAllBytes(path, File.ReadAllBytes(path)[..^40]);

        Run("solve", path).AssertRefused(path, "is gzipped, but cut off");
    }
}
