using static System.FormattableString;

namespace MipToolkit.Files;

/// <summary>A file cannot be read or written. The message names the file, the place and the cause.</summary>
/// <param name="file">The path as the user gave it.</param>
/// <param name="cause">What is wrong.</param>
/// <param name="line">The line, counted from 1, if the fault has one.</param>
/// <param name="place">The JSON path or the field, if the fault has one.</param>
public sealed class InputException(string file, string cause, int? line = null, string? place = null)
    : Exception(Describe(file, cause, line, place))
{
    /// <summary>The path as the user gave it.</summary>
    public string File { get; } = file;

    /// <summary>The line, counted from 1, if the fault has one.</summary>
    public int? Line { get; } = line;

    /// <summary>The JSON path, such as <c>demands[2].amount</c>, or the field, if the fault has one.</summary>
    public string? Place { get; } = place;

    /// <summary>What is wrong.</summary>
    public string Cause { get; } = cause;

    /// <summary>The other errors of the same input. Those of a workbook or a folder are all found at once.</summary>
    public IReadOnlyList<InputException> Further { get; internal init; } = [];

    private static string Describe(string file, string cause, int? line, string? place) =>
        (file.Length == 0 ? "\"\"" : file)
        + (line is null ? "" : Invariant($", line {line}"))
        + (place is null ? "" : $": {place}")
        + $": {cause}";
}
