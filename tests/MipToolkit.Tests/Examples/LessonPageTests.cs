namespace MipToolkit.Tests.Examples;

public sealed class LessonPageTests
{
    public static TheoryData<string> Names => [.. Lessons.Program.Lessons.Keys];

    public static MatrixTheoryData<string, string> NamesAndSolvers => new(Lessons.Program.Lessons.Keys, ["scip", "highs"]);

    [Theory]
    [MemberData(nameof(Names))]
    public void APageShowsItsLessonsCommandAndCode(string name)
    {
        var page = new Page($"docs/lessons/{name}.md");

        Assert.Contains($"dotnet run -c Release --project examples/Lessons -- {name}\n", page.Blocks("sh"));
        page.AssertCodeIsFrom($"examples/Lessons/{Lessons.Program.Lessons[name].Method.DeclaringType!.Name}.cs");
    }

    [Theory]
    [MemberData(nameof(NamesAndSolvers))]
    public async Task APageShowsItsLessonsOutput(string name, string solver)
    {
        var shown = string.Concat(new Page($"docs/lessons/{name}.md").Blocks("text"));

        Assert.Equal(Settled(shown), Settled(await LessonRun.OutputOf(name, solver)));

        // What follows a # depends on the solver.
        static string[] Settled(string output) => [.. output.Split('\n').Select(line => line.Split('#')[0])];
    }

    [Theory]
    [InlineData]
    [InlineData("first")]
    [InlineData("first-model", "abacus")]
    public async Task AnUnknownNameIsAnsweredWithTheKnownOnes(params string[] arguments)
    {
        var run = await LessonRun.Start(arguments);

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains("first-model, facility-location", run.Error);
        Assert.Contains("scip", run.Error);
    }
}
