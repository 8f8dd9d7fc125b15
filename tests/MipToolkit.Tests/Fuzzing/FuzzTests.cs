using System.Globalization;

namespace MipToolkit.Tests.Fuzzing;

/// <summary>
/// Any input gives a result or exit code 2. <c>MIPTK_FUZZ</c> multiplies the rounds, and <c>MIPTK_FUZZ_SEED</c> picks others.
/// </summary>
public sealed class FuzzTests(ITestOutputHelper output)
{
    /// <summary>The quick run takes the slow steps for so few inputs, and a longer run for all.</summary>
    private const int ThoroughEvery = 12;

    private const long MostBytesAllocated = 1L << 30;

    /// <summary>Only a hang takes so long.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    public static TheoryData<string> Parsers => [.. FuzzTargets.All.Keys];

    [Theory]
    [MemberData(nameof(Parsers))]
    public async Task DamagedInputIsReadOrRefused(string parser)
    {
        var (target, root) = (FuzzTargets.All[parser], Directory.CreateTempSubdirectory("miptk-fuzz-"));
        string[] samples = [.. target.Samples(new(root.FullName, isThorough: false))];
        var (first, rounds) = (Setting("MIPTK_FUZZ_SEED", 0), target.Rounds * Setting("MIPTK_FUZZ", 1));
        var isLong = rounds > target.Rounds;
        var (faults, accepted) = (new Dictionary<string, string>(), 0);
        foreach (var sample in samples)
        {
            var trial = new Trial(root.CreateSubdirectory($"sound-{Path.GetFileName(sample)}").FullName, isThorough: false);
            target.Use(trial, sample);
            Assert.True(trial.IsAccepted, $"The sample {sample} is refused.");
        }

        foreach (var seed in Enumerable.Range(first, rounds))
        {
            var (sample, folder) = (samples[seed % samples.Length], root.CreateSubdirectory($"seed-{seed}"));
            var trial = new Trial(folder.FullName, isThorough: isLong || seed / samples.Length % ThoroughEvery == 1);
            var path = trial.InFolder(Path.GetFileName(sample));
            new FileMutator(new(seed)).Copy(sample, path);
            var run = Task.Run(() => Record.Exception(() => UseWithinMemory(target, trial, path)));
            await Task.WhenAny(run, Task.Delay(Patience, TestContext.Current.CancellationToken));
            Assert.True(run.IsCompleted, $"{path} hangs.");
            accepted += trial.IsAccepted ? 1 : 0;

            // The input of each kind of fault stays on disk.
            if (await run is not { } fault || !faults.TryAdd(KindOf(fault), $"{path}: {fault}"))
            {
                folder.Delete(recursive: true);
            }
        }

        output.WriteLine($"{parser}: {accepted} of {rounds} damaged inputs were accepted.");
        Assert.True(faults.Count == 0, string.Join("\n\n", faults.Values));
        root.Delete(recursive: true);
    }

    private static int Setting(string name, int usual) =>
        Environment.GetEnvironmentVariable(name) is [_, ..] text ? int.Parse(text, CultureInfo.InvariantCulture) : usual;

    private static string KindOf(Exception fault) => string.Concat(fault.Message.Where(char.IsLetter).Take(80));

    private static void UseWithinMemory(FuzzTarget target, Trial trial, string path)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        target.Use(trial, path);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, MostBytesAllocated);
    }
}
