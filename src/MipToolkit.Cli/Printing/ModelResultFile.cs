using MipToolkit.Files;
using MipToolkit.Modeling.Formats;

namespace MipToolkit.Cli.Printing;

/// <summary>The file for a model's result. It never replaces the model, nor a solution with none.</summary>
internal sealed class ModelResultFile
{
    /// <summary>Refuses a path now that would fail, or do harm, after the solve.</summary>
    public ModelResultFile(string path, string modelPath)
    {
        Path = path;
        AtomicFile.EnsureWritable(path);
        if (ResultFile.HaveSameContent(path, modelPath))
        {
            throw new UsageException($"{path}: --output would replace the model with its result. Name another file.");
        }

        if (!PlanFile.IsJson(path) || ModelFile.FormatOf(path) is not null || ModelFile.IsPacked(path))
        {
            throw new UsageException($"{path}: the result of a model file is written as JSON. Name a .json file.");
        }
    }

    public string Path { get; }

    public bool TryWrite(ModelResult result)
    {
        var isHarmless = result.Values is not null || ResultFile.SizeOf(Path) == 0;
        if (isHarmless)
        {
            AtomicFile.WriteText(Path, result.ToJson());
        }

        return isHarmless;
    }
}
