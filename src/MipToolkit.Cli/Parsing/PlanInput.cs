using MipToolkit.Files;
using MipToolkit.Problems;
using MipToolkit.Problems.CrossChecking;
using MipToolkit.Routing;

namespace MipToolkit.Cli.Parsing;

/// <summary>Finds and reads the plans that a command line names.</summary>
internal static class PlanInput
{
    /// <exception cref="InputException">The file holds no plan, or one for another instance.</exception>
    public static Plan Read(string path, Instance instance)
    {
        var plan = PlanFile.Read(path, instance);
        return CrossCheck.FindMismatch(instance, plan) is { } cause ? throw new InputException(path, cause) : plan;
    }

    /// <summary>Puts a folder's files in its place, by name, without hidden ones, reports and the instance.</summary>
    public static string[] Expand(IEnumerable<string> paths, string instancePath) =>
        [.. paths.SelectMany(path => Directory.Exists(path) ? FilesIn(path, instancePath) : [path])];

    public static bool IsSameFile(string one, string other) => Target(one) == Target(other);

    private static string Target(string path) => new FileInfo(path) is { Exists: true, LinkTarget: not null } link
        ? link.ResolveLinkTarget(returnFinalTarget: true)!.FullName
        : Path.GetFullPath(path);

    private static string[] FilesIn(string folder, string instancePath)
    {
        string[] files =
        [
            .. Directory.EnumerateFiles(folder, "*", new EnumerationOptions { IgnoreInaccessible = false })
                .Where(path => !IsSameFile(path, instancePath) && !ReportInput.IsPage(path))
                .Order(StringComparer.Ordinal),
        ];
        return files.Length > 0 ? files : throw new InputException(folder, "the folder holds no plans");
    }
}
