using System.Globalization;
using MipToolkit.Modeling.Formats;

namespace MipToolkit.Tests.ModelFiles;

public sealed class GlpsolTests : ModelFileTest
{
    [Theory]
    [InlineData(ModelFormat.Lp, "a.lp", "--lp", true, 1)]
    [InlineData(ModelFormat.Lp, "a.lp.gz", "--lp", false, -1)]
    [InlineData(ModelFormat.Mps, "a.mps", "--freemps", true, -1)]
    [InlineData(ModelFormat.Mps, "a.mps.gz", "--freemps", false, -1)]
    [InlineData(ModelFormat.FixedMps, "a.mps", "--mps", true, -1)]
    [InlineData(ModelFormat.FixedMps, "a.mps", "--mps", false, -1)]
    public async Task ItReachesTheOptimumOfAnAwkwardModel(ModelFormat format, string name, string flag, bool maximize, int sign)
    {
        var notes = ModelFile.Write(AwkwardModel.Build(maximize), InFolder(name), format);

        Assert.Equal(sign * AwkwardModel.Maximum, await Glpsol(flag, InFolder(name)), 1e-9);
        Assert.Equal(maximize && sign < 0, notes.Any(note => note.Contains("opposite sign", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("a.lp", "--lp", "--subtours", "mtz")]
    [InlineData("a.mps", "--freemps", "--subtours", "flow")]
    [InlineData("a.mps", "--mps", "--fixed", "--formulation", "routes")]
    public async Task ItFindsTheLapInACompleteExport(string name, string flag, params string[] options) =>
        Assert.Equal(35, await Glpsol(flag, Export(RingWith("harbour", "Håfen [öst] 1"), name, options)), 1e-6);

    [Theory]
    [InlineData("--wlp")]
    [InlineData("--wmps")]
    [InlineData("--wfreemps")]
    public async Task WeReadWhatItWrites(string flag)
    {
        ModelFile.Write(AwkwardModel.Build(maximize: false), InFolder("ours.mps"));

        await Glpsol("--freemps", InFolder("ours.mps"), flag, InFolder("theirs"));

        Assert.Equal(-AwkwardModel.Maximum, Optimum(InFolder("theirs")), 1e-6);
    }

    private async Task<double> Glpsol(params string[] args)
    {
        var run = await OutsideProgram.Run("glpsol", [.. args, "--write", InFolder("solution")]);
        Assert.True(run.ExitCode == 0 && run.Output.Contains("INTEGER OPTIMAL", StringComparison.Ordinal), run.Output);
        var summary = File.ReadLines(InFolder("solution")).Single(line => line.StartsWith('s'));
        return double.Parse(summary.Split(' ')[^1], CultureInfo.InvariantCulture);
    }
}
