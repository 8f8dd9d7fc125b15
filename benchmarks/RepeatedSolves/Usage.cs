using System.Diagnostics;
using System.Runtime.InteropServices;

namespace RepeatedSolves;

/// <summary>What the process holds. Native memory is what glibc has handed out or, elsewhere, all private memory.</summary>
internal sealed record Usage(long NativeBytes, long ManagedBytes, int Threads, int Handles)
{
    private const int SecondsToSettle = 10;

    private delegate MallocInfo ReadMallocInfo();

    public static Usage Measure()
    {
        // A cancelled solver may still be ending, and .NET frees its compiler's memory in steps, after collections.
        for (var second = 0; second < SecondsToSettle; second++)
        {
            Thread.Sleep(TimeSpan.FromSeconds(1));
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }

        var managed = GC.GetTotalMemory(forceFullCollection: true);
        using var process = Process.GetCurrentProcess();
        return new(Allocated() ?? process.PrivateMemorySize64, managed, process.Threads.Count, process.HandleCount);
    }

    public string Since(Usage before) =>
        $"native {(NativeBytes - before.NativeBytes) / 1024,6:+0;-0} kB  "
        + $"managed {(ManagedBytes - before.ManagedBytes) / 1024,6:+0;-0} kB  "
        + $"threads {Threads - before.Threads:+0;-0}  handles {Handles - before.Handles:+0;-0}";

    private static long? Allocated()
    {
        if (!NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "mallinfo2", out var function))
        {
            return null;
        }

        var info = Marshal.GetDelegateForFunctionPointer<ReadMallocInfo>(function)();
        return info.MappedBytes + info.UsedBytes;
    }

    /// <summary>Two of the ten fields of glibc's <c>struct mallinfo2</c>: <c>hblkhd</c> and <c>uordblks</c>.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 80)]
    private readonly struct MallocInfo
    {
        [FieldOffset(32)]
        public readonly long MappedBytes;

        [FieldOffset(56)]
        public readonly long UsedBytes;
    }
}
