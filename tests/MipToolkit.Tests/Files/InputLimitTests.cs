using System.IO.Compression;
using System.IO.Pipes;
using System.Text;
using MipToolkit.Files;
using MipToolkit.Modeling.Formats;
using MipToolkit.Tests.Cli;
using static System.FormattableString;

namespace MipToolkit.Tests.Files;

public sealed class InputLimitTests : CommandTest
{
    [Fact]
    public void TheManualStatesEachLimit()
    {
        var section = File.ReadAllText(Folders.InRepository("docs/formats.md")).Split("## Limits")[1];
        int[] limits =
        [
            TextSource.MostMegabytes, TextSource.MostMegabytesUnpacked,
            InputLimits.Sites, InputLimits.Days, InputLimits.Nesting,
            InputLimits.Values, InputLimits.Lines,
        ];

        Assert.All(limits, limit => Assert.Contains(Invariant($"| {limit:N0} "), section, StringComparison.Ordinal));
    }

    [Fact]
    public void AFileThatIsTooLargeIsRefusedAsInstanceModelAndPlan()
    {
        var path = InFolder("large.mps");
        using (var file = File.Create(path))
        {
            file.SetLength((256 << 20) + 1);
        }

        string[][] commands = [["convert", path], ["solve", path], ["check", Ring, path]];
        Assert.All(commands, command => Run(command).AssertRefused(path, "larger than the limit of 256 MB"));
    }

    [Fact]
    public void AnEndlessFileIsRefused()
    {
        Assert.SkipUnless(File.Exists("/dev/zero"), "This system has no endless device.");

        Run("solve", "/dev/zero").AssertRefused("larger than the limit of 256 MB");
    }

    [Fact]
    public void APipeIsRead()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "The pipe is named through /dev/fd.");
        using var writer = new AnonymousPipeServerStream(PipeDirection.Out);
        using var reader = new AnonymousPipeClientStream(PipeDirection.In, writer.ClientSafePipeHandle);
        var path = $"/dev/fd/{writer.GetClientHandleAsString()}";
        writer.Write(File.ReadAllBytes(Ring));
        writer.Dispose();

        Assert.Equal(35, (double)Run("solve", path, "--json").Json["objective"]!);
    }

    [Fact]
    public void ASmallFileThatUnpacksToTooMuchIsRefused()
    {
        using var megabyte = new MemoryStream();
        using (var packer = new GZipStream(megabyte, CompressionLevel.Optimal))
        {
            packer.Write(new byte[1 << 20]);
        }

        File.WriteAllBytes(InFolder("model.lp.gz"), [.. Enumerable.Repeat(megabyte.ToArray(), 769).SelectMany(part => part)]);

        Run("solve", InFolder("model.lp.gz")).AssertRefused("unpacks to more than the limit of 768 MB");
    }

    [Theory]
    [InlineData("lrp.dat", "3", "199999", 1)]
    [InlineData("plrp.dat", "2", "199999", 1)]
    [InlineData("cordeau-1.txt", "1 2 3 3", "1 2 200000 3", 1)]
    [InlineData("akca.txt", "3", "199999", 1)]
    [InlineData("vrplib.vrp", "DIMENSION : 4", "DIMENSION : 200001", 4)]
    [InlineData(SelectiveText, "3", "199999", 1)]
    public void AHeaderThatAnnouncesTooManySitesIsRefused(string sample, string before, string after, int line) =>
        Run("convert", SaveChanged(sample, before, after))
            .AssertRefused($"line {line}: 200,001 sites are more than the limit of 200,000");

    [Theory]
    [InlineData(199_997, "sites: 200,001 sites are more than the limit of 200,000")]
    [InlineData(199_996, "sites[0]: must be an object")]
    public void SitesAreCountedBeforeTheyAreRead(int added, string message) =>
        Run("convert", RingWith("'sites': [", $"'sites': [{Repeat("0,", added)}")).AssertRefused(message);

    [Fact]
    public void TooManyDaysAreRefused()
    {
        Run("convert", RingWith("'days': 2", "'days': 10001")).AssertRefused("days", "10000");
        Run("convert", SaveChanged("plrp.dat", "5 7", "10001 10001")).AssertRefused("working days", "10000");
        Run("generate", "cubes", "--days", "10001").AssertRefused("--days", "10000");
    }

    [Theory]
    [InlineData(64, "routes[0]: must be an object")]
    [InlineData(65, "nested deeper than the limit of 64 levels")]
    [InlineData(1_000_000, "nested deeper than the limit of 64 levels")]
    public void NestingIsLimited(int levels, string message) =>
        Run("check", Ring, Save($"{{\"routes\": {Repeat("[", levels - 1)}{Repeat("]", levels - 1)}}}")).AssertRefused(message);

    [Fact]
    public void TooManyLinesAreRefusedExceptInJson()
    {
        var (text, csv) = (Save(Repeat("1\n", 5_000_001)), Save("day,site\n" + Repeat("1,a\n", 5_000_000), "plan.csv"));

        Run("convert", text).AssertRefused("5,000,001 lines are more than the limit of 5,000,000");
        Run("check", Ring, csv).AssertRefused("5,000,001 lines are more than the limit of 5,000,000");
        Assert.Equal(0, Run("convert", RingWith("'days': 2", "'days': 2" + Repeat("\n", 5_000_001))).ExitCode);
    }

    [Fact]
    public void TooManyValuesAreRefused() =>
        Run("check", Ring, Save("day,site\n" + Repeat(",", 50_000_000))).AssertRefused("the limit of 50,000,000");

    [Theory]
    [InlineData("collaborative", "--sites")]
    [InlineData("selective", "--customers")]
    [InlineData("prodhon", "--depots")]
    [InlineData("multiproduct", "--sites")]
    [InlineData("cubes", "--sites")]
    public void GeneratorsStayWithinTheLimitOnSites(string problem, string option) =>
        Run("generate", problem, option, "100001").AssertRefused(option, "to 100000");

    private static string Repeat(string text, int count) => new StringBuilder().Insert(0, text, count).ToString();
}
