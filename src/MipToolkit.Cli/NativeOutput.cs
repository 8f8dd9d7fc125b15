using System.Runtime.InteropServices;

namespace MipToolkit.Cli;

/// <summary>HiGHS 1.12 prints a line of its own when it repairs a solution, which would corrupt JSON output.</summary>
internal static class NativeOutput
{
    /// <summary>
    /// Points the C library's standard output at its standard error. .NET writes to the descriptors, and is not affected.
    /// </summary>
    public static void SendToStandardError()
    {
        var program = NativeLibrary.GetMainProgramHandle();
        var (outputName, errorName) = OperatingSystem.IsMacOS() ? ("__stdoutp", "__stderrp") : ("stdout", "stderr");
        if (NativeLibrary.TryGetExport(program, outputName, out var output)
            && NativeLibrary.TryGetExport(program, errorName, out var error)
            && !RuntimeInformation.RuntimeIdentifier.Contains("musl", StringComparison.Ordinal))
        {
            Marshal.WriteIntPtr(output, Marshal.ReadIntPtr(error));
        }
    }
}
