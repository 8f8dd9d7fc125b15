using MipToolkit.Files;
using MipToolkit.Files.Sheets;
using MipToolkit.Files.Tables;
using MipToolkit.Problems;
using MipToolkit.Problems.Planning;
using MipToolkit.Routing;

namespace MipToolkit.Cli.Printing;

/// <summary>The file for a plan or result. It never replaces the instance, nor a plan with no plan.</summary>
internal sealed class ResultFile
{
    private readonly Instance _instance;
    private readonly Task _warmUp;

    /// <summary>Refuses a path now that would fail, or do harm, after the search.</summary>
    public ResultFile(string path, Instance instance, string instancePath, string option = "--output")
    {
        (Path, _instance) = (path, instance);
        PlanFile.EnsureWritable(path, instance);
        if (IsOfInstance(path, instancePath))
        {
            throw new UsageException($"{path}: {option} would replace the instance with a plan. Name another file.");
        }

        // Done during the search, this does not delay the plan after an interrupt.
        _warmUp = XlsxPackage.IsFor(path) ? Task.Run(XlsxWriter.WarmUp) : Task.CompletedTask;
    }

    public string Path { get; }

    public void Write(Plan plan)
    {
        _warmUp.Wait();
        PlanFile.Write(plan, Path, _instance);
    }

    /// <summary>Writes the result, unless it has no plan and would replace something or leave nothing to say.</summary>
    public bool TryWrite(PlanningResult result)
    {
        if (PlanFile.IsJson(Path) && (result.Plan is not null || SizeOf(Path) == 0))
        {
            AtomicFile.WriteText(Path, ResultJson.Of(result, _instance));
            return true;
        }

        if (result.Plan is { } plan)
        {
            Write(plan with { Claim = ClaimedCost.Parse(Display.Number(result.Objective)!) });
        }

        return result.Plan is not null;
    }

    /// <summary>Whether a file is the instance, or one of the tables in its folder.</summary>
    public static bool IsOfInstance(string path, string instancePath) =>
        HaveSameContent(path, instancePath) || BookFolder.WouldChange(instancePath, path);

    /// <summary>Comparing contents sees through links, and through file systems that ignore case.</summary>
    public static bool HaveSameContent(string one, string other) => SizeOf(one) is > 0 and var size
        && size == SizeOf(other)
        && File.ReadAllBytes(one).AsSpan().SequenceEqual(File.ReadAllBytes(other));

    public static long SizeOf(string path)
    {
        var file = new FileInfo(path);
        var target = file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true);
        return target is FileInfo { Exists: true } found ? found.Length : 0;
    }
}
