using static System.FormattableString;

namespace MipToolkit.Files.Tables;

/// <summary>Gathers the errors of an input so that all are reported at once, and passes warnings on.</summary>
internal sealed class Faults(string path, Action<string>? warn)
{
    private const int MostReported = 100;

    private readonly List<(Spot? Spot, InputException Error)> _errors = [];

    public int Count => _errors.Count;

    /// <summary>Adds an error of a place, unless its cell has one, or of the whole input where there is no place.</summary>
    public void Add(Spot? spot, string cause)
    {
        if (spot is not { Column: not null } || !_errors.Exists(known => known.Spot == spot))
        {
            _errors.Add((spot, spot?.Error(cause) ?? new(path, cause)));
        }

        if (Count > MostReported)
        {
            _errors[^1] = (null, new(path, Invariant($"has more errors than these {MostReported}")));
            ThrowIfAny();
        }
    }

    public void Warn(Spot spot, string cause) => warn?.Invoke(spot.Error(cause).Message);

    public void Warn(string cause) => warn?.Invoke($"{path}: {cause}");

    public void ThrowIfAny()
    {
        InputException[] errors =
        [
            .. _errors.GroupBy(entry => entry.Spot?.Sheet)
                .SelectMany(sheet => sheet.OrderBy(entry => (entry.Spot?.Row, entry.Spot?.Column)))
                .Select(entry => entry.Error),
        ];
        if (errors is [var first, .. var further])
        {
            throw new InputException(first.File, first.Cause, first.Line, first.Place) { Further = further };
        }
    }
}
