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
            Keep(spot, spot?.Error(cause) ?? new(path, cause));
        }
    }

    /// <summary>Adds an error that names its own place, unless it is known.</summary>
    public void Add(InputException error)
    {
        if (!_errors.Exists(known => known.Error.Message == error.Message))
        {
            Keep(null, error);
        }
    }

    /// <summary>What a step reads, or the default after adding its error.</summary>
    public T? Try<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException error)
        {
            Add(error);
            return default;
        }
    }

    public void Warn(Spot spot, string cause) => warn?.Invoke(spot.Error(cause).Message);

    public void Warn(string cause) => warn?.Invoke($"{path}: {cause}");

    public void ThrowIfAny()
    {
        if (Count > 0)
        {
            throw InputException.Of(InOrder());
        }
    }

    private IEnumerable<InputException> InOrder() => _errors.GroupBy(entry => entry.Spot?.Sheet)
        .SelectMany(sheet => sheet.OrderBy(entry => (entry.Spot?.Row ?? entry.Error.Line, entry.Spot?.Column)))
        .Select(entry => entry.Error);

    private void Keep(Spot? spot, InputException error)
    {
        if (Count == MostReported)
        {
            throw InputException.Of(InOrder().Append(new(path, Invariant($"has more errors than these {MostReported}"))));
        }

        _errors.Add((spot, error));
    }
}
