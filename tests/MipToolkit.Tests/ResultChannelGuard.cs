using MipToolkit.Cli;
using MipToolkit.Tests;

[assembly: AssemblyFixture(typeof(ResultChannelGuard))]

namespace MipToolkit.Tests;

/// <summary>xunit sends results as JSON on standard output, and silently drops one that a solver has printed into.</summary>
public sealed class ResultChannelGuard
{
    public ResultChannelGuard() => NativeOutput.SendToStandardError();
}
