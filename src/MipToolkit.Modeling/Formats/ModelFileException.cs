using static System.FormattableString;

namespace MipToolkit.Modeling.Formats;

/// <summary>A model file is malformed, or holds more than a mixed-integer linear programme.</summary>
public sealed class ModelFileException : Exception
{
    internal ModelFileException(string file, string cause, int? line)
        : base(line is null ? $"{file}: {cause}" : Invariant($"{file}, line {line}: {cause}")) =>
        (File, Cause, Line) = (file, cause, line);

    /// <summary>The path as the user gave it.</summary>
    public string File { get; }

    /// <summary>The line, counted from 1, if the fault has one.</summary>
    public int? Line { get; }

    /// <summary>What is wrong.</summary>
    public string Cause { get; }
}
