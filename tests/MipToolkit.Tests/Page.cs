namespace MipToolkit.Tests;

/// <summary>A Markdown page of the checkout, whose fenced blocks must not drift from the code that is run.</summary>
internal sealed class Page(string path)
{
    private readonly string _text = File.ReadAllText(Folders.InRepository(path)).ReplaceLineEndings("\n");

    public IEnumerable<string> Blocks(string language) =>
        _text.Split($"```{language}\n").Skip(1).Select(rest => rest.Split("```")[0]);

    /// <summary>There is C# on the page, and each block is a run of the source's lines, indentation aside.</summary>
    public void AssertCodeIsFrom(string sourcePath)
    {
        var source = Unindented(File.ReadAllText(Folders.InRepository(sourcePath)));

        Assert.NotEmpty(Blocks("csharp"));
        Assert.All(Blocks("csharp"), block => Assert.Contains(Unindented(block), source));
    }

    private static string Unindented(string code) => string.Join('\n', code.Split('\n').Select(line => line.Trim()));
}
