using System.Diagnostics;

namespace MipToolkit.Cli.Campaigns;

/// <summary>Runs this program again, or another.</summary>
internal static class Tool
{
    private const string Name = "miptk";

    /// <summary>The words that start this program, however it was installed or started.</summary>
    public static IReadOnlyList<string> Self { get; } = Path.GetFileNameWithoutExtension(Environment.ProcessPath) switch
    {
        Name => [Environment.ProcessPath!],
        "dotnet" => [Environment.ProcessPath!, Path.Combine(AppContext.BaseDirectory, $"{Name}.dll")],
        _ => [Path.Combine(AppContext.BaseDirectory, Name)],
    };

    /// <summary>Starts a process whose three streams are ours.</summary>
    /// <exception cref="System.ComponentModel.Win32Exception">The program cannot be started.</exception>
    public static Process Start(IReadOnlyList<string> words, string folder = "") =>
        Process.Start(new ProcessStartInfo(words[0], words.Skip(1))
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;

    /// <summary>Runs a command in this process. Gives what it printed, and its message if it failed.</summary>
    public static (string Output, string? Fault) RunHere(IReadOnlyList<string> words, CancellationToken interrupt)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        var exitCode = App.Run(words, new(output, error) { Interrupt = interrupt });
        return (output.ToString(), exitCode == 0 ? null : LastLine(error.ToString()) ?? "it failed");
    }

    /// <summary>The last line that is not blank, without this program's name before it.</summary>
    public static string? LastLine(string text) =>
        text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) is [.., var line]
            ? line.StartsWith($"{Name}: ", StringComparison.Ordinal) ? line[(Name.Length + 2)..] : line
            : null;

    /// <summary>Why a program failed, from its standard error. The indented frames of a stack trace say only where.</summary>
    public static string? Cause(string error) =>
        LastLine(error.Split('\n').LastOrDefault(line => line is [var first, ..] && !char.IsWhiteSpace(first)) ?? error);
}
