namespace MipToolkit.Tests.Files.Reports;

public sealed class ReportCommandTests : ReportTest
{
    private string Written => File.ReadAllText(Report);

    [Theory]
    [InlineData("solve", "missing/report.html", "there is no such folder")]
    [InlineData("compare", "missing/report.html", "there is no such folder")]
    [InlineData("bound", "report.json", "Name a .html file")]
    public void ABadPathIsRefusedBeforeTheWork(string command, string name, string cause) =>
        Run(command, Ring, "--report", InFolder(name)).AssertRefused(InFolder(name), cause);

    [Fact]
    public void AReportReplacesNoOtherFileOfTheCommand()
    {
        var instance = Save(File.ReadAllText(Ring), "ring.html");

        Run("solve", instance, "--report", instance).AssertRefused("would replace");
        Run("solve", Ring, "--output", Report, "--report", Report).AssertRefused("would replace");
        Assert.Equal(File.ReadAllText(Ring), File.ReadAllText(instance));
    }

    [Fact]
    public void AModelFileHasNoReport() =>
        Run("solve", Save("Minimize\n x\nSubject To\n c: x >= 1\nEnd\n", "model.lp"), "--report", Report)
            .AssertRefused("--report is for instances");

    [Fact]
    public void AnInfeasibleInstanceShowsItsCauseAndItsSites()
    {
        var run = Run("solve", RingWith("'capacity': 120", "'capacity': 1"), "--report", Report, "--json");

        Assert.Equal(1, run.ExitCode);
        Assert.Contains("Proved infeasible", Written);
        Assert.Contains(((string)run.Json["notes"]![0]!).Replace("\"", "&#34;").Replace("'", "&#39;"), Written);
        Assert.Contains("Site harbour", Written);
    }

    [Fact]
    public void ARunWithNoPlanSaysSo()
    {
        var run = RunAfter(TimeSpan.FromSeconds(9), "solve", Ring, "--time-limit", "1", "--no-search", "--report", Report);

        Assert.Equal(3, run.ExitCode);
        Assert.Contains("No plan found, stopped by the time limit", Written);
    }

    [Fact]
    public void OfSeveralPlansTheRefutedOneIsDrawn()
    {
        var good = Save(File.ReadAllText(Lap()), "good.json");

        var run = Run("check", Ring, good, Lap("'harbour', 'station'"), Save("{", "broken.json"), "--report", Report);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("1 of 3 plans holds", Written);
        Assert.Contains("Violation 1: unserved-demand", Written);
    }

    [Fact]
    public void AReportInAFolderOfPlansIsNoPlan()
    {
        Run("check", Ring, Lap(), "--report", Report);

        Assert.Equal(0, Run("check", Ring, Folder, "--report", Report).ExitCode);
        Assert.Contains("1 of 1 plan holds", Written);
    }

    [Fact]
    public void AClaimBelowTheBoundIsImpossible()
    {
        Assert.Equal(1, Run("bound", Ring, "--claim", "30", "--report", Report).ExitCode);
        Assert.Contains("The cost is impossible", Written);
    }
}
