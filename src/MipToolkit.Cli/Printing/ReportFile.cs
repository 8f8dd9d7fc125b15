using MipToolkit.Files;
using MipToolkit.Files.Reports;
using MipToolkit.Problems.Planning;

namespace MipToolkit.Cli.Printing;

/// <summary>The file of <c>--report</c>, at a path that was found to be writable.</summary>
internal sealed class ReportFile(string path)
{
    /// <summary>All that <see cref="Recorder"/> was told.</summary>
    public History History { get; } = new();

    /// <summary>Keeps a search's progress by the clock of the whole command, which results are timed by too.</summary>
    public Action<PlanningProgress> Recorder(CommandContext context) =>
        state => History.Add(state with { Elapsed = context.Elapsed });

    public void Write(ReportPage page) => AtomicFile.WriteText(path, page.ToString());
}
