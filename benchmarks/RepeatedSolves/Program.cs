using System.Diagnostics;
using MipToolkit.Solvers;
using RepeatedSolves;

// Prints what a process holds after a thousand solves, less what it held before. Each subject has a process of its own.
const int Count = 1000;
const int Seeds = 25;
var endings = Enum.GetValues<Ending>();
if (args is [var subject])
{
    // The first solves load libraries, compile code and fill caches.
    Repeat(subject, Seeds * endings.Length);
    var before = Usage.Measure();
    var outcomes = Repeat(subject, Count);
    Console.WriteLine($"{subject,-8} {Usage.Measure().Since(before)}  ({outcomes})");
    return;
}

foreach (var name in (string[])["scip", "highs", "cpsat", "cbc", "planner"])
{
    using var child = Process.Start(Environment.ProcessPath!, [name]);
    child.WaitForExit();
    Environment.ExitCode |= child.ExitCode;
}

string Repeat(string name, int count) => string.Join(
    ", ",
    Enumerable.Range(0, count)
        .CountBy(run => Solve(name, run / endings.Length % Seeds, endings[run % endings.Length]))
        .Select(outcome => $"{outcome.Value} {outcome.Key}"));

static string Solve(string name, int seed, Ending ending)
{
    try
    {
        return SolverCatalog.Find(name) is { } solver ? Solves.OfModel(solver, seed, ending) : Solves.OfPlanner(seed, ending);
    }
    catch (TimeoutException)
    {
        return "thrown";
    }
}
