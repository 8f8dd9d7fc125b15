using System.Reflection;
using System.Runtime.InteropServices;
using MipToolkit.Modeling.Solving;

namespace MipToolkit.Solvers.Native;

/// <summary>Finds the solvers among the native files of the Google.OrTools package.</summary>
internal static class NativeLibraries
{
    public const string Scip = "SCIP";
    public const string Highs = "HiGHS";
    public const string OrTools = "OR-Tools";

    static NativeLibraries() => NativeLibrary.SetDllImportResolver(typeof(NativeLibraries).Assembly, Resolve);

    /// <summary>Makes the first call into a library, and explains it if that fails.</summary>
    public static T Load<T>(string library, Func<T> firstCall)
    {
        try
        {
            return firstCall();
        }
        catch (Exception error) when (error.GetBaseException()
            is DllNotFoundException or BadImageFormatException or EntryPointNotFoundException)
        {
            var advice = OperatingSystem.IsWindows()
                ? "It needs an x64 process and the Visual C++ runtime."
                : "It comes for x64 and arm64, on macOS and on Linux with glibc and zlib.";
            throw new SolverException(
                $"{library} ({FileOf(library)}) does not load on {RuntimeInformation.RuntimeIdentifier}. {advice}",
                error);
        }
    }

    private static nint Resolve(string library, Assembly assembly, DllImportSearchPath? searchPath) =>
        FileOf(library) is { } file ? NativeLibrary.Load(file, assembly, searchPath) : 0;

    private static string? FileOf(string library) => library switch
    {
        Scip => ForThisSystem("libscip.dll", "libscip.10.0.dylib", "libscip.so.10.0"),
        Highs => ForThisSystem("highs.dll", "libhighs.1.dylib", "libhighs.so.1"),
        OrTools => "google-ortools-native",
        _ => null,
    };

    private static string ForThisSystem(string windows, string macOS, string linux) =>
        OperatingSystem.IsWindows() ? windows : OperatingSystem.IsMacOS() ? macOS : linux;
}
