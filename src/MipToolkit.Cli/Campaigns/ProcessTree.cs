using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;

namespace MipToolkit.Cli.Campaigns;

/// <summary>A process and, on Linux, those that it started, as a script does.</summary>
/// <param name="root">The process.</param>
internal sealed class ProcessTree(Process root)
{
    private const int Terminate = 15;
    private const double Megabyte = 1 << 20;

    private delegate int SendSignal(int process, int signal);

    /// <summary>The sum of the peaks of the processes that are alive.</summary>
    public double Megabytes() => WithDescendants(root.Id).Sum(PeakBytes) / Megabyte;

    /// <summary>Asks them to deliver what they have. Where there are no signals, it does nothing.</summary>
    public void AskToStop()
    {
        if (!root.HasExited && NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "kill", out var kill))
        {
            var send = Marshal.GetDelegateForFunctionPointer<SendSignal>(kill);
            Array.ForEach(WithDescendants(root.Id), id => send(id, Terminate));
        }
    }

    private static long PeakBytes(int id)
    {
        try
        {
            using var process = Process.GetProcessById(id);
            return Math.Max(process.PeakWorkingSet64, process.WorkingSet64);
        }
        catch (Exception error) when (error is ArgumentException or InvalidOperationException or Win32Exception)
        {
            // It has just ended.
            return 0;
        }
    }

    private static int[] WithDescendants(int id)
    {
        try
        {
            var children = OperatingSystem.IsLinux() ? File.ReadAllText($"/proc/{id}/task/{id}/children") : "";
            var ids = children.Split(' ', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
            return [id, .. ids.SelectMany(child => WithDescendants(int.Parse(child, CultureInfo.InvariantCulture)))];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return [id];
        }
    }
}
