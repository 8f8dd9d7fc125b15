namespace MipToolkit.Modeling.Formats;

/// <summary>Reads models from LP and MPS files, and writes them in those formats and as LaTeX.</summary>
public static class ModelFile
{
    /// <summary>
    /// Reads a model, gzipped or not. Its variables and rows keep their names, but a repeated row name
    /// gets <c>~2</c>, <c>~3</c> and so on.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="format">Null to tell the format from the content.</param>
    /// <exception cref="ModelFileException">The file is malformed, or has a part that is not supported.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static Model Read(string path, ModelFormat? format = null)
    {
        var source = new TextSource(path, (cause, line) => new ModelFileException(path, cause, line));
        return new ModelText(path, source.Read()).Parse(format).Model;
    }

    /// <summary>Writes a model's listed rows, gzipped if the path ends with <c>.gz</c>.</summary>
    /// <param name="model">The model.</param>
    /// <param name="path">The file.</param>
    /// <param name="format">Null to go by the extension: <c>.lp</c>, <c>.mps</c> or <c>.tex</c>.</param>
    /// <returns>
    /// A sentence for each way in which the file departs from the model, such as lazy constraints that are left out.
    /// The file begins with them too.
    /// </returns>
    /// <exception cref="ArgumentException">Neither the format nor the extension says what to write.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static IReadOnlyList<string> Write(Model model, string path, ModelFormat? format = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        format ??= FormatOf(path) ?? throw new ArgumentException("Name a .lp, .mps or .tex file.", nameof(path));
        var export = ModelExport.Of(model, format.Value);
        File.WriteAllBytes(path, export.BytesFor(path));
        return export.Notes;
    }

    internal static bool IsPacked(string path) => path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);

    /// <summary>The format that a path's extension stands for.</summary>
    internal static ModelFormat? FormatOf(string path) => Path.GetExtension(Unpacked(path)).ToUpperInvariant() switch
    {
        ".LP" => ModelFormat.Lp,
        ".MPS" => ModelFormat.Mps,
        ".TEX" => ModelFormat.Latex,
        _ => null,
    };

    internal static string Unpacked(string path) => IsPacked(path) ? path[..^3] : path;
}
