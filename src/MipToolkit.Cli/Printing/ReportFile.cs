using MipToolkit.Files;
using MipToolkit.Files.Reports;

namespace MipToolkit.Cli.Printing;

/// <summary>The file of <c>--report</c>, at a path that was found to be writable.</summary>
internal sealed class ReportFile(string path)
{
    public void Write(ReportPage page) => AtomicFile.WriteText(path, page.ToString());
}
