using System.IO.Compression;
using System.Text;

namespace MipToolkit.Modeling.Formats;

/// <summary>A model written down.</summary>
/// <param name="Text">The file's content.</param>
/// <param name="Notes">Sentences on how it departs from the model. The text begins with them.</param>
internal sealed record ModelExport(string Text, IReadOnlyList<string> Notes)
{
    public const string Relaxation = "This is a relaxation";

    private const int CommentWidth = 78;

    /// <param name="model">The model.</param>
    /// <param name="format">How to write it.</param>
    /// <param name="remedy">How to get a complete export, if the model has lazy families.</param>
    public static ModelExport Of(
        Model model, ModelFormat format, string remedy = "For a complete model, list such rows with AddConstraints.")
    {
        var families = string.Join(", ", LazyFamilies(model).Select(PortableNames.Clean));
        return Of(model, format, families.Length == 0
            ? []
            : [$"{Relaxation}: its lazy constraints ({families}) are left out, so its optimum may break them. {remedy}"]);
    }

    public static ModelExport Of(Model model, ModelFormat format, IReadOnlyList<string> notes) => format switch
    {
        ModelFormat.Lp => new(new LpWriter(model).Write(notes), notes),
        ModelFormat.Mps or ModelFormat.FixedMps => new MpsWriter(model, format == ModelFormat.FixedMps).Write(notes),
        ModelFormat.Latex => new(LatexWriter.Write(model, notes), notes),
        _ => throw new ArgumentOutOfRangeException(nameof(format)),
    };

    public static IEnumerable<string> LazyFamilies(Model model) =>
        model.SeparatedFamilies.Where(family => family.IsRequired).Select(family => family.Name).Distinct();

    /// <summary>A sentence as comment lines that fit a punched card, as fixed MPS demands.</summary>
    public static string Comment(char mark, string sentence)
    {
        var (text, length) = (new StringBuilder().Append(mark), 0);
        foreach (var word in sentence.Split(' ').SelectMany(word => word.Chunk(CommentWidth)))
        {
            if (length + word.Length > CommentWidth)
            {
                text.Append('\n').Append(mark);
                length = 0;
            }

            text.Append(' ').Append(word);
            length += word.Length + 1;
        }

        return text.Append('\n').ToString();
    }

    /// <summary>The text in UTF-8, gzipped if the path asks for that.</summary>
    public byte[] BytesFor(string path)
    {
        var bytes = Encoding.UTF8.GetBytes(Text);
        if (!ModelFile.IsPacked(path))
        {
            return bytes;
        }

        using var packed = new MemoryStream();
        using (var stream = new GZipStream(packed, CompressionLevel.Optimal))
        {
            stream.Write(bytes);
        }

        return packed.ToArray();
    }
}
