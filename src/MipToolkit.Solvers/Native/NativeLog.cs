using System.Runtime.InteropServices;
using Microsoft.Extensions.Logging;

namespace MipToolkit.Solvers.Native;

/// <summary>Passes a solver's own output to a logger, line by line.</summary>
internal static partial class NativeLog
{
    public static void Write(ILogger logger, string solver, nint text) =>
        Write(logger, solver, Marshal.PtrToStringUTF8(text) ?? "");

    public static void Write(ILogger logger, string solver, string text)
    {
        foreach (var line in text.Split('\n'))
        {
            if (line.TrimEnd() is { Length: > 0 } content)
            {
                WriteLine(logger, solver, content);
            }
        }
    }

    [LoggerMessage(Level = LogLevel.Debug, Message = "{Solver}: {Line}")]
    private static partial void WriteLine(ILogger logger, string solver, string line);
}
