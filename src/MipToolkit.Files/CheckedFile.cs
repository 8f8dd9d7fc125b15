using MipToolkit.Problems.CrossChecking;

namespace MipToolkit.Files;

/// <summary>One of several plan files that were checked together.</summary>
/// <param name="Path">The path as the user gave it.</param>
/// <param name="Verdict">The verdict, or null if the file holds no plan for the instance.</param>
/// <param name="Error">Why it holds none.</param>
internal sealed record CheckedFile(string Path, Verdict? Verdict, string? Error)
{
    /// <summary>The verdict's name in documents and tables, or <c>unreadable</c>.</summary>
    public string Kind => Verdict is null ? "unreadable" : VerdictJson.Name(Verdict.Kind);
}
