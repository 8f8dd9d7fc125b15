using MipToolkit.Modeling.Formats;
using MipToolkit.Tests.Files;

namespace MipToolkit.Tests.ModelFiles;

public sealed class HugeNumberTests : Scratch
{
    [Theory]
    [InlineData("Minimize\n r: -1e308 x\nSubject To\n c: x <= 1\nEnd")]
    [InlineData("Minimize\n r: 6e19 x + 6e19 x\nSubject To\n c: x <= 1\nEnd")]
    [InlineData("Minimize\n x\nSubject To\n r: -2 <= 1e30 - x <= 6\nEnd")]
    [InlineData("NAME m\nROWS\n N r\nCOLUMNS\n x r 1e30\nENDATA")]
    public void ANumberThatSolversTakeForInfiniteIsRefused(string text) =>
        Assert.Contains("row \"r\" reach 1e20", Assert.Throws<ModelFileException>(() => ModelFile.Read(Save(text))).Message);
}
