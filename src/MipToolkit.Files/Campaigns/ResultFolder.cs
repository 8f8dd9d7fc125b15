using MipToolkit.Files.Json;
using MipToolkit.Files.Text;

namespace MipToolkit.Files.Campaigns;

/// <summary>The folder of a campaign. A run has one file, named by its <see cref="Run.Id"/>, so none counts twice.</summary>
/// <param name="path">Its path.</param>
internal sealed class ResultFolder(string path)
{
    public string Path { get; } = System.IO.Path.TrimEndingDirectorySeparator(System.IO.Path.GetFullPath(path));

    /// <summary>The run that <see cref="WriteTask"/> described, and the folder of its result.</summary>
    public static (Run Run, ResultFolder Folder) ReadTask(string path) => JsonInput.Read(TextFile.Read(path), root =>
    {
        FormatVersion.RefuseUnknown(root);
        return (Run.Read(root), new ResultFolder(root.Required("results").Text()));
    });

    /// <summary>The path of a folder within this one, which is made if it is absent.</summary>
    public string Part(string name)
    {
        try
        {
            return Directory.CreateDirectory(System.IO.Path.Combine(Path, name)).FullName;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(Path, $"cannot hold the results: {error.Message}");
        }
    }

    /// <summary>Describes a run for another process, and gives the file's path.</summary>
    public string WriteTask(Run run)
    {
        var file = System.IO.Path.Combine(Part("tasks"), $"{run.Id}.json");
        var task = new JsonOutput { { FormatVersion.Field, FormatVersion.Current }, run.Write(), { "results", Path } };
        AtomicFile.WriteText(file, task.ToString());
        return file;
    }

    /// <summary>The stored result. A damaged one counts as absent, but one of a newer program is refused.</summary>
    public RunResult? Find(Run run, Action<string>? warn = null)
    {
        try
        {
            return File.Exists(FileOf(run)) ? RunResult.Read(TextFile.Read(FileOf(run))) : null;
        }
        catch (InputException damage) when (damage.Place != FormatVersion.Field)
        {
            warn?.Invoke($"{damage.Message}. The run counts as not done.");
            return null;
        }
    }

    public bool IsDone(Run run) => Find(run) is { End: not RunEnd.Interrupted };

    public string FileOf(Run run) => System.IO.Path.Combine(Path, "runs", $"{run.Id}.json");

    public void Store(Run run, string json)
    {
        _ = Part("runs");
        AtomicFile.WriteText(FileOf(run), json);
    }

    /// <summary>Takes a lock, or gives null if somebody holds it. The system frees it however its holder ends.</summary>
    public IDisposable? TryLock(string name)
    {
        var file = System.IO.Path.Combine(Part("locks"), name);
        try
        {
            return new FileStream(file, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (IOException error) when (IsHeld(error))
        {
            return null;
        }
    }

    /// <summary>EWOULDBLOCK on Linux and on macOS, and a sharing violation on Windows.</summary>
    private static bool IsHeld(IOException error) => error.HResult is 11 or 35 or unchecked((int)0x80070020);
}
