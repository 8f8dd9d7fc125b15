using System.Security.Cryptography;
using System.Text;
using MipToolkit.Files.Json;

namespace MipToolkit.Files.Campaigns;

/// <summary>One instance by one method with one seed: all that a process needs to carry it out.</summary>
/// <param name="Instance">The instance's name in the summaries.</param>
/// <param name="File">Its full path.</param>
/// <param name="Flags">The flags that say how to read it.</param>
/// <param name="Method">What to do with it.</param>
/// <param name="Seed">The method's seed.</param>
/// <param name="TimeLimit">In seconds.</param>
/// <param name="MemoryLimit">In megabytes.</param>
internal sealed record Run(
    string Instance, string File, IReadOnlyList<string> Flags, Method Method, int Seed, double TimeLimit, int? MemoryLimit)
{
    private const int LongestLabel = 80, KeyLength = 16;

    public required string InstanceHash { get; init; }

    /// <summary>Covers the files that the method names, such as a plan to start from or an outside script.</summary>
    public required string MethodHash { get; init; }

    /// <summary>A file name that changes with the instance and with each setting, but not when folders move.</summary>
    public string Id
    {
        get
        {
            var label = $"{Instance}_{Method.Name}_{Seed}".Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '_');
            return $"{string.Concat(label.TakeLast(LongestLabel))}-{Hash(Settings().ToString())[..KeyLength]}";
        }
    }

    public static string Hash(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    /// <summary>The SHA-256 of a file, or of the names and contents of a folder's files.</summary>
    public static string HashOfFile(string path)
    {
        if (Directory.Exists(path))
        {
            var files = Directory.GetFiles(path).Order(StringComparer.Ordinal);
            return Hash(string.Join('\n', files.Select(file => $"{HashOfFile(file)} {Path.GetFileName(file)}")));
        }

        return FileSystem.HashOf(path);
    }

    public static string HashOfFiles(Method method) => Hash(string.Join('\n', method.Words
        .Skip(method.IsOutside ? 0 : 1)
        .Select(word => Path.Combine(method.Folder, word.StartsWith('-') ? word.Split('=', 2)[^1] : word))
        .Where(path => new FileInfo(path) is { Exists: true, Length: > 0 })
        .Select(HashOfFile)));

    public static Run Read(JsonInput run) => new(
        run.Required("instance").Text(),
        run.Required("file").Text(),
        run.Required("flags").List(word => word.Text()),
        new(
            run.Required("method").Text(),
            run.Required("command").List(word => word.Text()),
            run.Required("outside").Flag(),
            run.Required("folder").Text()),
        run.Required("seed").Integer(),
        run.Required("timeLimit").Number(),
        run.Optional("memoryLimit")?.Integer())
    {
        InstanceHash = run.Required("instanceHash").Text(),
        MethodHash = run.Required("methodHash").Text(),
    };

    /// <summary>Whether the files are still those that the run was planned for.</summary>
    public bool IsCurrent() => Path.Exists(File) && HashOfFile(File) == InstanceHash && HashOfFiles(Method) == MethodHash;

    public JsonOutput Write() => new() { Settings(), { "file", File }, { "folder", Method.Folder } };

    private JsonOutput Settings() => new()
    {
        { "instance", Instance },
        { "instanceHash", InstanceHash },
        { "flags", Flags },
        { "method", Method.Name },
        { "command", Method.Words },
        { "outside", Method.IsOutside },
        { "methodHash", MethodHash },
        { "seed", Seed },
        { "timeLimit", TimeLimit },
        { "memoryLimit", MemoryLimit },
    };
}
