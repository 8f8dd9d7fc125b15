using MipToolkit.Problems.Planning;

namespace MipToolkit.Tests.Problems.Planning;

internal static class Patient
{
    /// <summary>A limit that only a hang reaches, so that a slow machine fails no test.</summary>
    public static PlanningOptions Options { get; } =
        new() { TimeLimit = TimeSpan.FromMinutes(5), Threads = 1, TimeForCause = TimeSpan.Zero };
}
