using System.Diagnostics;
using ModelBuilding;

// Each measurement is a process of its own, so that it pays for its own compilation and has its own peak memory.
var builders = new Dictionary<string, Func<Grid, int>>
{
    ["MipToolkit"] = Builders.WithMipToolkit,
    ["OR-Tools LinearSolver"] = Builders.WithLinearSolver,
    ["OR-Tools CP-SAT"] = Builders.WithCpModel,
};
if (args is [var name, var size])
{
    var grid = new Grid(int.Parse(size, provider: null));
    var clock = Stopwatch.StartNew();
    var rows = builders[name](grid);
    var (seconds, megabytes) = (clock.Elapsed.TotalSeconds, Process.GetCurrentProcess().PeakWorkingSet64 >> 20);
    Console.WriteLine(
        $"{name,-22} {grid.Size,9} variables {rows * Grid.TermsOfARow,9} nonzeros {seconds,6:F2} s {megabytes,5} MB");
    return;
}

foreach (var variables in (string[])["100000", "300000", "1000000"])
{
    foreach (var builder in builders.Keys)
    {
        using var child = Process.Start(Environment.ProcessPath!, [builder, variables]);
        child.WaitForExit();
        Environment.ExitCode |= child.ExitCode;
    }
}
