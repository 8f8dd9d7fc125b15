namespace MipToolkit.Tests.Cli;

public sealed class ConvertCommandTests : CommandTest
{
    [Fact]
    public void PrintsTheInstanceThatItWouldWrite()
    {
        var path = InFolder("out.json");

        var printed = Run("convert", SamplePath(SelectiveText));
        var written = Run("convert", SamplePath(SelectiveText), "--output", path, "--json");

        Assert.Equal("selective", (string?)printed.Json["problem"]);
        Assert.Equal(printed.Output.TrimEnd(), File.ReadAllText(path).TrimEnd());
        Assert.Equal(path, (string?)written.Json["files"]![0]);
    }

    [Fact]
    public void FormatOverridesTheContent() =>
        Run("convert", Ring, "--format", "selective").AssertRefused(Ring, "line 1");

    [Fact]
    public void AnInstanceDoesNotFitOneCsvFile() =>
        Run("convert", Ring, "--output", InFolder("out.csv")).AssertRefused("out.csv", "folder");
}
