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
        foreach (var word in WithoutIdleSlashes(Phrase.Words(text)))
        {
            if (word is Phrase.Per or Phrase.Every)
            {
                measure = measure with { IsPuzzling = measure.IsPuzzling || isPer };
                isPer = true;
            }
            else if (CountOf(word) is { } number)
            {
                count = number;
            }
            else if (Unit.Named(word) is { } unit && IsMultiple(count ?? 1, unit, isPer))
            {
                measure = measure.With(unit.Times(count ?? 1), isPer);
                (isPer, count) = (false, null);
            }
            else if (word.Any(char.IsLetterOrDigit) && !Fillers.Contains(word))
            {
                measure = measure with { HasRemark = true, IsPuzzling = measure.IsPuzzling || isPer };
                (isPer, count) = (false, null);
            }
        }

        return measure with { IsPuzzling = measure.IsPuzzling || isPer, HasRemark = measure.HasRemark || count is not null };
    }

    /// <summary>
    /// The measure as it bears on a quantity: "amount (week)" is per week, and "cost (8 h shift)" is no number of hours.
    /// </summary>
    public Measure For(Quantity quantity) => Unit is null || quantity.Takes(Unit) ? this
        : HasRemark ? this with { Unit = null }
        : Per is null && quantity.Dimension != Dimension.Time && IsOccasion(Unit) ? this with { Unit = null, Per = Unit }
        : this;

    /// <summary>Whether another measure adds nothing to this one.</summary>
    public bool Includes(Measure other) =>
        (other.Unit ?? Unit) == Unit && (other.Per ?? Per) == Per && other is { IsPuzzling: false, HasRemark: false };

    /// <summary>The slash in "glass/paper" or "2023/24" has no unit on either side, and divides nothing.</summary>
    private static IEnumerable<string> WithoutIdleSlashes(string[] words) => words.Where((word, at) =>
        word != Phrase.Per || at == 0 || words.Skip(at - 1).Take(3).Any(near => Unit.Named(near) is not null)
        || (words.AsSpan(at) is [_, [>= '0' and <= '9', ..], var counted, ..] && Unit.Named(counted) is not null));

    private static bool IsOccasion(Unit unit) => unit.Dimension is Dimension.Period or Dimension.Visit or Dimension.Trip;

    private static double? CountOf(string word) => word is "k" or "thousand" or "thousands" ? Thousand
        : char.IsAsciiDigit(word[0]) ? Numerals.ParseAsGrouped(new(word))
        : null;

    /// <summary>Figures may be in 100 kg or per 2 weeks, but "18 t" tells the size of a truck.</summary>
    private static bool IsMultiple(double count, Unit unit, bool isPer) =>
        isPer || unit.Dimension == Dimension.Period ? count > 0 : count is 1 or 100 or Thousand;

    private Measure With(Unit unit, bool isPer) => (unit.Dimension, isPer) switch
    {
        (Dimension.Entry, _) => this with { IsPuzzling = IsPuzzling || unit.Size != 1 },
        (Dimension.Horizon, _) or (_, true) => this with { Per = unit, IsPuzzling = IsPuzzling || Per is not null },

        // "kg week" has lost its slash, as the name of a column in a database does.
        _ when IsOccasion(unit) && Unit is not null && Per is null => this with { Per = unit },
        _ => this with { Unit = unit, IsPuzzling = IsPuzzling || Unit is not null },
    };
}
