using MipToolkit.Files.Tables;

namespace MipToolkit.Files.Sheets.Units;

/// <summary>What a heading says beside the name of its column, such as <c>kg per week</c>.</summary>
internal sealed record Measure
{
    private const int Thousand = 1000;

    /// <summary>Words that change nothing.</summary>
    private static readonly HashSet<string> Fillers =
        ["max", "maximum", "total", "whole", "number", "no", "fixed", "metric", "net", "approx", "avg", "average", "optional"];

    public static Measure None { get; } = new();

    /// <summary>The unit before any "per".</summary>
    public Unit? Unit { get; private init; }

    /// <summary>The unit after "per". That of a row's own subject, as in "per site", goes without saying.</summary>
    public Unit? Per { get; private init; }

    /// <summary>Whether it has a part that bears on the numbers and is not understood, as in <c>kg per household</c>.</summary>
    public bool IsPuzzling { get; private init; }

    /// <summary>Whether it has other words, such as <c>estimated</c>.</summary>
    public bool HasRemark { get; private init; }

    /// <summary>Whether it names a unit and nothing else.</summary>
    public bool IsPlain => (Unit ?? Per) is not null && !IsPuzzling && !HasRemark;

    public static Measure Of(string text)
    {
        var measure = None;
        var (isPer, count) = (false, (double?)null);
        foreach (var word in Phrase.Words(text))
        {
            if (word is Phrase.Per or Phrase.Every)
            {
                measure = measure with { IsPuzzling = measure.IsPuzzling || isPer };
                isPer = true;
            }
            else if (Unit.Named(word) is { } unit)
            {
                measure = measure.With(unit.Times(count ?? 1), isPer);
                (isPer, count) = (false, null);
            }
            else if (CountOf(word) is { } number)
            {
                count = number;
            }
            else if (word.Any(char.IsLetterOrDigit) && !Fillers.Contains(word))
            {
                // The slash in "glass/paper" divides nothing.
                var divides = isPer && !(measure.HasRemark && measure.Unit is null);
                measure = measure with { HasRemark = true, IsPuzzling = measure.IsPuzzling || divides };
                (isPer, count) = (false, null);
            }
        }

        return measure with { IsPuzzling = measure.IsPuzzling || isPer, HasRemark = measure.HasRemark || count is not null };
    }

    /// <summary>Other large numbers are years, and one with a comma or a point is ambiguous.</summary>
    private static double? CountOf(string word) => word switch
    {
        "k" or "thousand" or "thousands" or "1,000" or "1.000" => Thousand,
        _ => word.All(char.IsAsciiDigit) && Numerals.Parse(word) is > 0 and <= Thousand and var count ? count : null,
    };

    private Measure With(Unit unit, bool isPer) => (unit.Dimension, isPer) switch
    {
        (Dimension.Entry, _) => this with { IsPuzzling = IsPuzzling || unit.Size != 1 },
        (Dimension.Horizon, _) or (_, true) => this with { Per = unit, IsPuzzling = IsPuzzling || Per is not null },

        // "kg week" has lost its slash, as the name of a column in a database does.
        (Dimension.Period or Dimension.Visit, _) when Unit is not null && Per is null => this with { Per = unit },
        _ => this with { Unit = unit, IsPuzzling = IsPuzzling || Unit is not null },
    };
}
