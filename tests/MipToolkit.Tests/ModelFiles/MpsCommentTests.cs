using MipToolkit.Modeling.Formats;

namespace MipToolkit.Tests.ModelFiles;

public sealed class MpsCommentTests : ModelFileTest
{
    private const string LpSolve = "*<meta creator='lp_solve v5.5'>|";
    private const string Maximum = LpSolve + "*<meta origsense='MAX'>|*|NAME|";
    private const string Rows = "ROWS| N z|COLUMNS|";

    [Theory]
    [InlineData(null)]
    [InlineData(ModelFormat.FixedMps)]
    public void ADollarBeginsACommentInEverySection(ModelFormat? format)
    {
        var path = Save("""
            NAME          BLEND
            OBJSENSE
                MAX       $ it is a gain
            ROWS          $ one of each
             N  PRICE     $ money that is spent on sand, in a comment that runs past the last field
             L  MASS      $kilograms
                          $ a day
             G  $LOW
            COLUMNS
                SAND      PRICE              3.0   $ a ton
                          MASS               1.0 $ between the fields
                FINE $    MASS               2.0   $LOW               1.0   $ after them
            RHS
                R         MASS              12.0   $ 5
            BOUNDS
             MI B         SAND      $ no value
             UP B         FINE $             4.0   $ a value
            ENDATA
            """);

        Assert.Equal(
            "max 3 SAND | MASS: SAND + 2 FINE $ <= 12 | $LOW: FINE $ >= 0 | SAND -inf..inf | FINE $ 0..4",
            Describe(ModelFile.Read(path, format)));
    }

    [Fact]
    public void AStarBeginsACommentUnlessItMayBeAProductOrARow()
    {
        Assert.Equal("min x | *r: 2 x <= 0 | x 0..inf", Meaning("ROWS| N z *cost| L *r|COLUMNS| x z 1 *r 2 *note|ENDATA"));
        AssertRefused(Rows + " x z 2 * 3|ENDATA", 4, "not in ROWS");
    }

    // The files are as lp_solve 5.5.2 and glpsol 5.0 write the objectives on the right.
    [Theory]
    [InlineData(Maximum + Rows + " x z -2", "max 2 x")]
    [InlineData(Maximum + Rows + " x z -2|RHS| b z -4", "max 2 x + 4")]
    [InlineData(Maximum + "OBJSENSE| MAX|" + Rows + " x z 2|RHS| b z -4", "max 2 x + 4")]
    [InlineData(LpSolve + "*<meta origsense='MIN'>|" + Rows + " x z 2|RHS| b z 4", "min 2 x + 4")]
    [InlineData("* Problem:|* Format:     Free MPS|" + Rows + " x z 2|RHS| b z 4", "min 2 x + 4")]
    public void TheFirstCommentsSayHowTheObjectiveIsMeant(string lines, string objective) =>
        Assert.Equal($"{objective} | x 0..inf", Meaning($"{lines}|ENDATA"));

    [Fact]
    public void AMaximumThatWasNegatedIsNotedAndSurvivesAnExport()
    {
        const string Lines = Maximum + Rows + " x z -2|BOUNDS| UP b x 7.5|ENDATA";

        Assert.Contains("origsense", Assert.Single(Notes(Lines)));
        Assert.Equal(15, Optimum(Export(SaveLines(Lines), "a.mps")), 1e-9);
    }

    [Fact]
    public void TwoSensesThatDisagreeAreRefused() =>
        AssertRefused(Maximum + "OBJSENSE| MIN|" + Rows + " x z 2|ENDATA", 2, "OBJSENSE says MIN");

    [Fact]
    public void AnIntegerOfLpSolveHasNoUpperBound() =>
        Assert.Equal("min x | x 0..inf whole", Meaning(LpSolve + Rows + " m 'MARKER' 'INTORG'| x z 1|ENDATA"));
}
