namespace MipToolkit.Tests.Cli;

public sealed class SolversCommandTests : CommandTest
{
    [Theory]
    [InlineData("scip")]
    [InlineData("highs")]
    [InlineData("cpsat")]
    [InlineData("cbc")]
    public void TheBundledSolversLoad(string name)
    {
        var solver = Run("solvers", "--json").Json["solvers"]!.AsArray()
            .Single(entry => (string?)entry!["name"] == name)!;

        Assert.True((bool)solver["available"]!);
        Assert.Matches($@"(?m)^{name} +\d+\.\d+", Run("solvers").Output);
    }
}
