using MipToolkit.Modeling.Formats;

namespace MipToolkit.Tests.ModelFiles;

public sealed class RowNameTests : ModelFileTest
{
    private const string Repeated = "max| 2 x + 7 y|st| limit: x + 3 y <= 10| limit: y <= 2| limit~2: x <= 9|end";

    [Theory]
    [InlineData("K2*_hub")]
    [InlineData("*first")]
    [InlineData("a+b^2")]
    [InlineData("x<=5")]
    [InlineData("a->b")]
    [InlineData("cap:3")]
    [InlineData("shift[10:30]")]
    public void ARowNameMayHoldAnySign(string name) =>
        Assert.Equal($"min x | {name}: x >= 1 | x 0..inf", Meaning($"min| x|st| {name}: x >= 1|end"));

    [Fact]
    public void RowsOfOneNameAllHoldAndTheResultSaysWhatTheyAreCalled()
    {
        Assert.Equal(22, Optimum(SaveLines(Repeated)), 1e-9);
        Assert.Matches("Line 5 .*\"limit\" is repeated.*\"limit~3\"", Assert.Single(Notes(Repeated)));
    }

    [Theory]
    [InlineData("a.lp")]
    [InlineData("a.mps")]
    public void AnExportCallsThemTheSame(string name) => Assert.Equal(
        ["limit", "limit~3", "limit~2"],
        ModelFile.Read(Export(SaveLines(Repeated), name)).Constraints.Select(row => row.Name));

    [Fact]
    public void AConflictSaysWhichOfThemItMeans()
    {
        var run = Run("solve", SaveLines("min|x|st| c: x <= 9| c: x >= 3| c: x <= 2|end"), "--json");

        Assert.Equal(["c~2", "c~3"], run.Json["conflict"]!["rows"]!.AsArray().Select(row => (string?)row!["name"]));
    }

    [Fact]
    public void MpsMayRepeatANameThatNoEntryUses() => Assert.Equal(
        "min x | r: 0 <= 0 | r~2: 0 >= 0 | x 0..inf",
        Meaning("ROWS| N z| L r| G r|COLUMNS| x z 1|ENDATA"));

    [Fact]
    public void AnMpsEntryInARepeatedRowIsAmbiguous() =>
        AssertRefused("ROWS| N z| L r| G r|COLUMNS| x z 1 r 1|ENDATA", 6, "\"r\" of line 3 is repeated in line 4");
}
