namespace MipToolkit.Tests.Files.Benchmarks;

public sealed class RecognitionTests : BenchmarkTest
{
    [Theory]
    [InlineData("Dear reader,\nRoute 66 is long.\nCost is no object.")]
    [InlineData("[settings]\nname = x")]
    [InlineData("[2020-01-02 10:00] started")]
    [InlineData("/* A program */\nint main() { return 0; }")]
    [InlineData("/usr/bin/env")]
    [InlineData("{\\rtf1 text}")]
    [InlineData("{\"vehicles\": [], \"jobs\": []}")]
    [InlineData("name: town\ntype: village\npeople: 300")]
    [InlineData("<instance><node id=\"1\"/></instance>")]
    [InlineData("3 blind mice ran")]
    [InlineData("2024\nA good year for us")]
    [InlineData("1\n2\n3\n4\n5")]
    [InlineData("4\n0 1 2 3")]
    [InlineData("3\n0 4 5\n4 0 3\n5 3 0")]
    [InlineData("4 2 3 100\n1 2\n0 0 0\n3 4 5")]
    [InlineData("5 100\n750 100\n1 2 3")]
    [InlineData("4 0 0 7\n5 3 4 9\n6 1 1 2")]
    public void AFileOfNoKnownKindIsCalledThat(string text)
    {
        Run("convert", Save(text)).AssertRefused("not recognised as an instance in any supported format");
        Run("check", SamplePath(Vrp), Save(text)).AssertRefused("not recognised as a plan in any supported format");
    }

    [Theory]
    [InlineData("route,site,note\n1,a,first", true)]
    [InlineData("day;customer\n1;a", true)]
    [InlineData("site,day,amount\na,1,5", false)]
    [InlineData("customer,depot,cost\na,b,5", false)]
    [InlineData("vehicle,size\nvan,5", false)]
    public void ATableIsCalledAPlanOnlyIfItIsOne(string text, bool isPlan)
    {
        var run = Run("solve", Save(text));

        Assert.Equal((2, isPlan), (run.ExitCode, run.Error.Contains("this is a plan", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData(
        "t\nVEHICLE\nNUMBER CAPACITY\n2 9\nCUSTOMER\nCUST NO. XCOORD. YCOORD. DEMAND READY TIME DUE DATE", "time windows")]
    [InlineData("2 9 1\n0 0 0 0 0 99 0 0 0\n1 3 4 5 0 50 1 0 2\n2 1 1 -5 0 70 1 1 0", "pickup and delivery with time windows")]
    [InlineData("1 1\n90 50\n40 10\n0 0\n1 1 70 30\n3 4 5", "two echelons")]
    [InlineData("1 1 1 50 90 0 0 0\n0 0 0 1\n1 3 4 5\n2 1 1 30 70\n3 0 0 60 99", "two echelons")]
    [InlineData("1\n1\n\n0 0\n1 1\n\n3 4\n\n50\n90\n\n70\n\n5\n\n30\n\n10\n40\n\n0", "two echelons")]
    [InlineData("7\nName = t\nNodes = 2\nNode = 1 , X = 0 , Y = 2 , SUCC = 2 *", "a road graph")]
    public void ASetThatWeDoNotReadIsRefusedByItsFeature(string text, string feature)
    {
        Run("convert", Save(text)).AssertRefused($"this file has {feature}");
        Run("check", SamplePath(Vrp), Save(text)).AssertRefused("this is an instance");
    }

    [Fact]
    public void HalfOfAnInstanceGetsAHint() =>
        Run("convert", Save("1 3 4 10\n2 1 1 20\n3 0 5 30")).AssertRefused("not recognised", "a list of customers or depots");

    [Theory]
    [InlineData(Lrp, "3\n2\n", "2\n2\n", "announces 2 + 2 lines")]
    [InlineData(Lrp, "3\n2\n", "3\n", "depots: must be at least 1")]
    [InlineData(Periodic, "1 2 3 3", "1 2 3", "days: is missing")]
    [InlineData(Periodic, "40 50\n40 50\n40 50\n", "", "lines of duration limit and capacity")]
    [InlineData(Vrp, "NAME", "Written on Monday\nNAME", "the keyword \"WRITTEN\"")]
    [InlineData(Prodhon, "{", "", "not valid JSON")]
    [InlineData(Prodhon, "{", "{,", "not valid JSON")]
    [InlineData(Prodhon, "'formatVersion'", "formatVersion", "not valid JSON")]
    public void ADamagedFileGetsTheMessageOfItsKind(string sample, string before, string after, string cause) =>
        Run("convert", SaveChanged(sample, before, after)).AssertRefused(cause);

    [Theory]
    [InlineData(Tour, "this is a plan")]
    [InlineData(Sintef, "this is a plan")]
    [InlineData(Salesmen, "this is a plan")]
    [InlineData(Akca, "this is an instance")]
    [InlineData(Schneider, "this is an instance")]
    [InlineData(Tsp, "this is an instance")]
    public void PlansAndInstancesAreToldApart(string sample, string cause) =>
        Run("check", SamplePath(sample), SamplePath(sample)).AssertRefused(cause);
}
