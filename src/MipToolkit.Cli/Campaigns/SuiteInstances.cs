using System.IO.Enumeration;
using System.Text.Json.Nodes;
using MipToolkit.Files.Campaigns;
using MipToolkit.Files.Text;

namespace MipToolkit.Cli.Campaigns;

/// <summary>Finds or generates the instances of a suite's sets, and looks up their references.</summary>
/// <param name="suite">The suite.</param>
/// <param name="folder">Receives the generated instances.</param>
/// <param name="interrupt">Stops the generators.</param>
internal sealed class SuiteInstances(Suite suite, ResultFolder folder, CancellationToken interrupt)
{
    public IEnumerable<(string Name, string File, Reference? Reference)> Of(InstanceSet set)
    {
        (string Name, string File)[] instances =
        [
            .. set.Files.SelectMany(pattern => Find(set, pattern)).Distinct().Select(file => (NameOf(file), file)),
            .. set.Generators.SelectMany(words => Generate(set, words)),
        ];
        var rows = set.Table?.Read(suite.Data);
        var keys = instances.Select(instance => rows is null ? null : Keys(set, instance).FirstOrDefault(rows.ContainsKey));
        return rows is not null && keys.All(key => key is null)
            ? throw set.Error($"{set.Table?.File} lists none of these instances, such as {instances[0].Name}")
            : instances.Zip(keys, (instance, key) =>
                (string.Join(' ', set.Flags.Prepend(instance.Name)), instance.File, key is null ? set.Reference : rows![key]));
    }

    private static string Relative(string folder, string file) => Path.GetRelativePath(folder, file).Replace('\\', '/');

    private static IEnumerable<string> Matches(string folder, string name) =>
        name.AsSpan().ContainsAny('*', '?') && Directory.Exists(folder)
            ? Directory.EnumerateFileSystemEntries(folder)
                .Where(path => Path.GetFileName(path) is var own && (own[0] != '.' || name[0] == '.')
                    && FileSystemName.MatchesSimpleExpression(name, own, ignoreCase: false))
                .Order(StringComparer.Ordinal)
            : [Path.Combine(folder, name)];

    private string NameOf(string file) => Path.ChangeExtension(Relative(suite.Data, file), null);

    /// <summary>The names that a table may know an instance by, the most exact first.</summary>
    private IEnumerable<string> Keys(InstanceSet set, (string Name, string File) instance)
    {
        var path = Relative(Path.GetDirectoryName(Path.GetFullPath(set.Table!.File, suite.Data))!, instance.File);
        string[] bare = [Path.GetFileName(path), Path.GetFileNameWithoutExtension(path)];
        string[] names = [path, Path.ChangeExtension(path, null), instance.Name, .. bare];
        return names.Select(Accents.Apart);
    }

    private string[] Find(InstanceSet set, string pattern)
    {
        var path = pattern.Replace('\\', '/');
        var root = Path.GetPathRoot(path) ?? "";
        IEnumerable<string> found = [root.Length > 0 ? root : suite.Data];
        foreach (var name in path[root.Length..].Split('/', StringSplitOptions.RemoveEmptyEntries))
        {
            found = found.SelectMany(parent => Matches(parent, name));
        }

        return found.Where(Path.Exists).Select(Path.GetFullPath).ToArray() is [_, ..] files ? files : throw set.Error(
            $"nothing in {suite.Data} matches {pattern}; --data names another folder"
            + (set.Source is null ? "" : $". The files come from {set.Source}"));
    }

    /// <summary>Generates anew on each start, so that a changed generator is noticed as a changed instance.</summary>
    private IEnumerable<(string Name, string File)> Generate(InstanceSet set, IReadOnlyList<string> words)
    {
        var (call, isGrid) = (string.Join(' ', words), words.Contains("--grid"));
        var place = folder.Part(Path.Combine("instances", Run.Hash(call)[..12]));
        var target = isGrid ? place : Path.Combine(place, "instance.json");
        var (output, fault) = Tool.RunHere(["generate", .. words, "--output", target, "--json"], interrupt);
        interrupt.ThrowIfCancellationRequested();
        var seed = string.Concat(words.SkipWhile(word => word != "--seed").Take(2).Select(word => $" {word}"));
        return fault is not null || !output.StartsWith('{')
            ? throw set.Error($"generate {call}: {fault ?? "this makes no instance"}")
            : JsonNode.Parse(output)!["files"]!.AsArray()
                .Select(file => (string)file!)
                .Select(file => (isGrid ? Path.GetFileNameWithoutExtension(file) + seed : call, file));
    }
}
