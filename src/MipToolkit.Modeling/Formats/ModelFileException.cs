using static System.FormattableString;

namespace MipToolkit.Modeling.Formats;

/// <summary>A model file is malformed, or holds more than a mixed-integer linear programme.</summary>
/// <param name="file">The path as the user gave it.</param>
/// <param name="cause">What is wrong.</param>
/// <param name="line">The line, counted from 1, if the fault has one.</param>
public sealed class ModelFileException(string file, string cause, int? line)
    : Exception(line is null ? $"{file}: {cause}" : Invariant($"{file}, line {line}: {cause}"))
{
    /// <summary>The line, counted from 1, if the fault has one.</summary>
    public int? Line { get; } = line;
}
