using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace MipToolkit.Modeling.Formats;

/// <summary>Readings that a file's author may not expect. Of each kind the first is told, and the rest are counted.</summary>
internal sealed class ReadingNotes
{
    private readonly OrderedDictionary<string, (string First, int Count)> _kinds = [];

    /// <param name="line">Where it shows.</param>
    /// <param name="remark">What was read, and how.</param>
    /// <param name="kind">Remarks from one method are of one kind.</param>
    public void Add(int line, string remark, [CallerMemberName] string kind = "") =>
        _kinds[kind] = _kinds.TryGetValue(kind, out var known)
            ? (known.First, known.Count + 1)
            : (Invariant($"Line {line} of the model file: {remark}"), 1);

    public IReadOnlyList<string> Sentences() =>
        [.. _kinds.Values.Select(kind => kind.First + (kind.Count > 1 ? Invariant($" ({kind.Count} such cases).") : "."))];
}
