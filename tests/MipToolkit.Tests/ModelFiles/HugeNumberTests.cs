using MipToolkit.Modeling.Formats;
using MipToolkit.Tests.Cli;

namespace MipToolkit.Tests.ModelFiles;

public sealed class HugeNumberTests : CommandTest
{
    [Theory]
    [InlineData("Minimize\n r: -1e308 x\nSubject To\n c: x <= 1\nEnd")]
    [InlineData("Minimize\n r: 6e19 x + 6e19 x\nSubject To\n c: x <= 1\nEnd")]
    [InlineData("Minimize\n x\nSubject To\n r: -2 <= 1e30 - x <= 6\nEnd")]
    [InlineData("NAME m\nROWS\n N r\nCOLUMNS\n x r 1e30\nENDATA")]
    public void ANumberThatSolversTakeForInfiniteIsRefused(string text) =>
        Assert.Contains("row \"r\" reach 1e20", Assert.Throws<ModelFileException>(() => ModelFile.Read(Save(text))).Message);

    [Theory]
    [InlineData("1e19", "below 1e15")]
    [InlineData("1e-12", "take for zero")]
    public void ACoefficientThatTheSolverCannotHandleIsBadInput(string coefficient, string cause)
    {
        var outcome = Run("solve", Save($"Minimize\n x\nSubject To\n r: {coefficient} x >= 1\nEnd"), "--solver", "highs");
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(cause, outcome.Error);
    }
}
