using MipToolkit.Files.Sheets.Units;
using MipToolkit.Files.Tables;

namespace MipToolkit.Files.Sheets;

/// <summary>The field that a heading names.</summary>
/// <param name="Field">The field.</param>
/// <param name="Rest">What else the heading says.</param>
/// <param name="IsLoose">Whether a unit stands in it without brackets. Such a column may be the user's own working.</param>
internal sealed record HeadingMatch(Field Field, string Rest = "", bool IsLoose = false)
{
    /// <summary>No name with its unit is longer, and a long text would be split in too many ways.</summary>
    private const int LongestLoose = 60;

    /// <summary>Units that a key drops along with the punctuation.</summary>
    private const string UnitSigns = "€$£%°";

    /// <summary>Tries the exact name, then any spelling of it, then that without brackets, then that without a unit.</summary>
    public static HeadingMatch? Of(IReadOnlyList<Field> fields, string heading) =>
        fields.FirstOrDefault(field => field.Name == heading) is { } exact ? new(exact)
        : WithKey(fields, Names.Key(heading)) is { } spelt ? new(spelt, string.Concat(heading.Where(UnitSigns.Contains)))
        : fields.Select(field => AsRate(field, heading)).FirstOrDefault(rate => rate is not null) ?? InPart(fields, heading);

    private static HeadingMatch? InPart(IReadOnlyList<Field> fields, string heading) =>
        WithKey(fields, Names.BareKey(heading)) is { } bare ? new(bare, Names.Brackets(heading)) : Loose(fields, heading);

    private static Field? WithKey(IReadOnlyList<Field> fields, string key) =>
        fields.FirstOrDefault(field => field.Keys.Contains(key));

    private static HeadingMatch? Loose(IReadOnlyList<Field> fields, string heading) => heading.Length > LongestLoose
        ? null
        : Enumerable.Range(1, Math.Max(heading.Length - 1, 0))
            .Where(split => !char.IsLetter(heading[split]) || (char.IsUpper(heading[split]) && char.IsLower(heading[split - 1])))
            .Reverse()
            .Select(split => WithUnit(fields, heading[..split], heading[split..]) ?? WithAdverb(fields, heading, split))
            .FirstOrDefault(match => match is not null);

    /// <summary>As in <c>capacity in kg</c>.</summary>
    private static HeadingMatch? WithUnit(IReadOnlyList<Field> fields, string name, string unit) =>
        WithKey(fields, Names.Key(name)) is { Quantity: { } quantity } field
        && Measure.Of(unit) is { IsPlain: true } measure
        && (measure.Unit is null || quantity.Takes(measure.Unit))
            ? new(field, unit, IsLoose: true)
            : null;

    /// <summary>As in <c>weekly amount (kg)</c>.</summary>
    private static HeadingMatch? WithAdverb(IReadOnlyList<Field> fields, string heading, int split) =>
        WithKey(fields, Names.BareKey(heading[split..])) is { Quantity: not null } field
        && Phrase.Words(heading[..split]) is [Phrase.Every, _]
            ? new(field, $"{Names.Brackets(heading)} {heading[..split]}", IsLoose: true)
            : null;

    /// <summary>A cost per km is the cost per distance.</summary>
    private static HeadingMatch? AsRate(Field rate, string heading) => rate.Quantity?.Per == Basis.Distance
        && InPart([rate with { Name = rate.Name.Replace("PerDistance", "", StringComparison.Ordinal) }], heading) is { } match
        && Measure.Of(match.Rest).Per?.Dimension == Dimension.Length
            ? match with { Field = rate }
            : null;
}
