using MipToolkit.Files.Instances;
using MipToolkit.Files.Text;
using MipToolkit.Modeling;
using MipToolkit.Modeling.Formats;

namespace MipToolkit.Files;

/// <summary>A model from a file that was given where an instance may stand.</summary>
/// <param name="Model">The model.</param>
/// <param name="Notes">What a result should repeat: what the file says of itself, and any reading that may surprise.</param>
internal sealed record ModelSource(Model Model, IReadOnlyList<string> Notes)
{
    /// <summary>The formats by their names on the command line.</summary>
    public static OrderedDictionary<string, ModelFormat> Formats { get; } = new()
    {
        ["lp"] = ModelFormat.Lp,
        ["mps"] = ModelFormat.Mps,
        ["fixed-mps"] = ModelFormat.FixedMps,
    };

    /// <summary>The extension counts only for a file that is too damaged to look like anything.</summary>
    public static bool Holds(TextFile file) => new ModelText(file.Path, file.Content).Format is not null
        || (ModelFile.FormatOf(file.Path) is ModelFormat.Lp or ModelFormat.Mps && InstanceFormat.Of(file) is null);

    /// <exception cref="ModelFileException">The file is malformed, or has a part that is not supported.</exception>
    public static ModelSource Read(TextFile file, string? format)
    {
        var text = new ModelText(file.Path, file.Content);
        var (model, notes) = text.Parse(format is null ? null : Formats[format]);
        var relaxation = $"{ModelExport.Relaxation}: the file was exported without its lazy constraints.";
        return new(model, text.IsRelaxation ? [relaxation, .. notes] : notes);
    }
}
