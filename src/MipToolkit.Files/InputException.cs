using static System.FormattableString;

namespace MipToolkit.Files;

/// <summary>A file cannot be read or written. The message names the file, the place and the cause.</summary>
public sealed class InputException : Exception
{
    internal InputException(string file, string cause, int? line = null, string? place = null)
        : base(Describe(file, cause, line, place)) => (File, Cause, Line, Place) = (file, cause, line, place);

    /// <summary>The path as the user gave it.</summary>
    public string File { get; }

    /// <summary>The line, counted from 1, if the fault has one.</summary>
    public int? Line { get; }

    /// <summary>The JSON path, such as <c>demands[2].amount</c>, or the field, if the fault has one.</summary>
    public string? Place { get; }

    /// <summary>What is wrong.</summary>
    public string Cause { get; }

    /// <summary>The other errors of the same input. Those of a workbook or a folder are all found at once.</summary>
    public IReadOnlyList<InputException> Further { get; internal init; } = [];

    /// <summary>The first of several errors, with the others as <see cref="Further"/>.</summary>
    internal static InputException Of(IEnumerable<InputException> errors)
    {
        InputException[] all = [.. errors];
        return new(all[0].File, all[0].Cause, all[0].Line, all[0].Place) { Further = all[1..] };
    }

    private static string Describe(string file, string cause, int? line, string? place) =>
        (file.Length == 0 ? "\"\"" : file)
        + (line is null ? "" : Invariant($", line {line}"))
        + (place is null ? "" : $": {place}")
        + $": {cause}";
}
