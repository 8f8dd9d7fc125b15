namespace MipToolkit.Tests.Files;

/// <summary>A folder for one test's files, and the samples to fill them with.</summary>
public abstract class Scratch : IDisposable
{
    protected const string Collaborative = "collaborative-v1.json";
    protected const string Selective = "selective-v1.json";
    protected const string Prodhon = "prodhon-v1.json";
    protected const string MultiProduct = "multiproduct-v1.json";
    protected const string CubesSample = "cubes-v1.json";
    protected const string SelectiveText = "selective.txt";
    protected const string PlanSample = "plan-v1.json";
    protected const string ResultSample = "result-v1.json";

    protected string Folder { get; } = Directory.CreateTempSubdirectory("miptk-").FullName;

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static string SamplePath(string name) =>
        Folders.InRepository($"tests/MipToolkit.Tests/Files/Samples/{name}");

    protected static string Sample(string name) => File.ReadAllText(SamplePath(name));

    protected string Save(string text, string name = "file")
    {
        File.WriteAllText(Path.Combine(Folder, name), text);
        return Path.Combine(Folder, name);
    }

    /// <summary>
    /// Saves a sample with the first occurrence of a text replaced. Apostrophes stand for quotation marks.
    /// </summary>
    protected string SaveChanged(string sample, string before, string after)
    {
        var text = Sample(sample);
        var start = text.IndexOf(before.Replace('\'', '"'), StringComparison.Ordinal);
        Assert.True(start >= 0, $"The sample has no {before}.");
        return Save(text[..start] + after.Replace('\'', '"') + text[(start + before.Length)..], sample);
    }
}
