namespace MipToolkit.Tests.ModelFiles;

public sealed class BoundTests : ModelFileTest
{
    private const string Mps = "ROWS| N z|COLUMNS| x z 1|BOUNDS|";

    [Theory]
    [InlineData(Mps + " FX b x 1| BV b x|ENDATA", "x 1..1")]
    [InlineData(Mps + " FX b x 0| BV b x|ENDATA", "x 0..0")]
    [InlineData(Mps + " LO b x 1| BV b x|ENDATA", "x 1..1")]
    [InlineData(Mps + " UP b x 0| BV b x 1|ENDATA", "x 0..0")]
    [InlineData(Mps + " BV b x| FX b x 1|ENDATA", "x 1..1")]
    [InlineData(Mps + " MI b x| UP b x 5| BV b x|ENDATA", "x 0..1")]
    [InlineData(Mps + " FX b x 5| BV b x|ENDATA", "upper-bound(x): x <= 1 | x 5..inf")]
    [InlineData("min|x|st|bounds| x = 1|binary| x|end", "x 1..1")]
    [InlineData("min|x|st|binary| x|bounds| x <= 0|end", "x 0..0")]
    [InlineData("min|x|st|bounds| x >= 2|binary| x|end", "upper-bound(x): x <= 1 | x 2..inf")]
    public void ABinaryKeepsItsOtherBounds(string lines, string bounds) =>
        Assert.Equal($"min x | {bounds} whole", Meaning(lines));

    [Theory]
    [InlineData(Mps + " BV b x| UP b x 5|ENDATA", "x 0..5 whole")]
    [InlineData("min|x|st|bounds| x = 2| x free|end", "x -inf..inf")]
    public void ALooserBoundReplacesAnEarlierOneAndTheResultSaysSo(string lines, string bounds)
    {
        Assert.Equal($"min x | {bounds}", Meaning(lines));
        Assert.Contains("\"x\" replaces a tighter one", Assert.Single(Notes(lines)));
    }

    [Theory]
    [InlineData(" UP b y 4", "y 0..4")]
    [InlineData(" UP y 4", "y 0..4")]
    [InlineData(" FR b y", "y -inf..inf")]
    [InlineData(" MI y", "y -inf..inf")]
    [InlineData(" BV b y", "y 0..1 whole")]
    [InlineData(" LO b y 1| UI b y 3", "y 1..3 whole")]
    public void AColumnMayAppearOnlyUnderBounds(string bounds, string variable)
    {
        Assert.Equal($"min x | x 0..inf | {variable}", Meaning($"{Mps}{bounds}|ENDATA"));
        Assert.Contains("\"y\" is not in COLUMNS", Assert.Single(Notes($"{Mps}{bounds}|ENDATA")));
    }

    [Theory]
    [InlineData(" UP b 4")]
    [InlineData(" UP b x")]
    [InlineData(" FR b")]
    public void ABoundThatLacksAFieldMakesNoColumn(string bound) =>
        AssertRefused($"{Mps} LO b x 1|{bound}|ENDATA", 7, "needs one column");
}
