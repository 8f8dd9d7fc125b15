using MipToolkit.Files;
using MipToolkit.Files.Csv;

namespace MipToolkit.Cli.Printing;

/// <summary>The file for the rows of a study or a simulation, as CSV or JSON. It never replaces the instance.</summary>
internal sealed class TableFile
{
    private readonly string _path;

    /// <summary>Refuses a path now that would fail, or do harm, after the work.</summary>
    public TableFile(string path, string instancePath)
    {
        _path = path;
        AtomicFile.EnsureWritable(path);
        if (ResultFile.IsOfInstance(path, instancePath))
        {
            throw new UsageException($"{path}: --output would replace the instance. Name another file.");
        }
    }

    public void Write(Func<string> csv, Func<string> json) =>
        AtomicFile.WriteText(_path, PlanCsvWriter.IsFor(_path) ? csv() : json());
}
