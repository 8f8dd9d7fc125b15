using System.Runtime.CompilerServices;
using MipToolkit.Modeling.Solving;
using MipToolkit.Solvers.Native;
using static MipToolkit.Solvers.Highs.HighsApi;

namespace MipToolkit.Solvers.Highs;

/// <summary>Loads HiGHS, and turns its errors into exceptions.</summary>
internal static class HighsLibrary
{
    private static readonly Lazy<string> LoadedVersion = new(LoadOnce);

    /// <summary>Returns the version.</summary>
    public static string Load() => LoadedVersion.Value;

    /// <summary>A silent instance with the settings that every use shares.</summary>
    public static HighsHandle Create()
    {
        Load();
        var highs = Highs_create();
        highs.Set("output_flag", false);

        // The first run fixes the size of the scheduler, and a later run that asks for another size fails.
        highs.Set("threads", 1);

        // Presolve has given wrong optima, and cannot be interrupted.
        highs.Set("presolve", "off");
        return highs;
    }

    public static void Check(int code, [CallerMemberName] string step = "")
    {
        if (code < 0)
        {
            throw new SolverException($"HiGHS refused its input ({step}).");
        }
    }

    /// <summary>For the calls that pass coefficients, which HiGHS refuses from 1e15 on.</summary>
    public static void CheckData(int code)
    {
        if (code < 0)
        {
            throw new SolverException("HiGHS refused the model. A number may be too large for it: keep coefficients below 1e15.")
            {
                BlamesData = true,
            };
        }
    }

    private static string LoadOnce()
    {
        var version = NativeLibraries.Load(
            NativeLibraries.Highs,
            () => new Version(Highs_versionMajor(), Highs_versionMinor(), Highs_versionPatch()));
        return version is { Major: 1, Minor: >= 12 } && Highs_getSizeofHighsInt(0) == sizeof(int)
            ? version.ToString()
            : throw new SolverException(
                $"HiGHS {version} is unsupported: use 1.12 or a later 1.x, with 32-bit indices.");
    }
}
