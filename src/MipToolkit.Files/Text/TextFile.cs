using MipToolkit.Modeling.Formats;

namespace MipToolkit.Files.Text;

/// <summary>The text of a file, however it was saved. Its lines end with a line feed alone.</summary>
/// <param name="Path">The path as the user gave it.</param>
/// <param name="Content">The text, which is more than white space.</param>
internal sealed record TextFile(string Path, string Content)
{
    /// <summary>The file's name without folder and extension.</summary>
    public string Stem => System.IO.Path.GetFileNameWithoutExtension(Path);

    public static TextFile Read(string path)
    {
        var source = new TextSource(path, (cause, line) => new InputException(path, cause, line));
        var content = "";
        FileSystem.Access(path, "read", () => content = source.Read());
        return new(path, content);
    }
}
