using MipToolkit.Files;

namespace MipToolkit.Tests.Files;

public sealed class LongInputTests : Scratch
{
    [Fact]
    public void ManyByteOrderMarksDoNotExhaustTheStack()
    {
        var path = Save(new string('\uFEFF', 200_000));
        File.AppendAllBytes(path, [0xE9, (byte)'x']);
        Assert.Contains("not UTF-8", Assert.Throws<InputException>(() => InstanceFile.Read(path)).Message);
    }

    [Fact]
    public void AHugeNameGetsNoGuess() => Assert.Null(Spelling.Nearest(new('a', 1_000_000), [new('a', 1_000_001)]));
}
