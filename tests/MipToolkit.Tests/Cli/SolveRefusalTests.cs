using MipToolkit.Tests.Solvers;

namespace MipToolkit.Tests.Cli;

public sealed class SolveRefusalTests : CommandTest
{
    [Fact]
    public void AKnownSolverThatIsMissingIsNoUsageError()
    {
        Assert.SkipWhen(Installed.HasGurobi, "Gurobi is installed, so no solver is missing.");

        Run("solve", Ring, "--solver", "gurobi").AssertOneMessage(4, "gurobi", "not available", "GUROBI_HOME");
    }

    [Fact]
    public void AnInfeasibleStartIsRefusedWithItsViolation()
    {
        var start = Lap("'harbour', 'station'");

        Run("solve", Ring, "--start", start).AssertRefused(start, "mill");
    }

    [Fact]
    public void AnUnwritableOutputIsRefusedBeforeTheSolve()
    {
        var path = InFolder("absent/plan.json");

        Run("solve", Ring, "--output", path, "--verbose").AssertRefused(path);
    }

    [Theory]
    [InlineData("ring.json")]
    [InlineData("link.json")]
    public void TheInstanceIsNeverReplacedByItsPlan(string output)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Symbolic links need privileges.");
        var instance = Save(File.ReadAllText(Ring), "ring.json");
        File.CreateSymbolicLink(InFolder("link.json"), instance);

        Run("solve", instance, "--output", InFolder(output)).AssertRefused("replace the instance");

        Assert.Equal(File.ReadAllText(Ring), File.ReadAllText(instance));
    }
}
