using static MipToolkit.Files.Sheets.Units.Dimension;

namespace MipToolkit.Files.Sheets.Units;

/// <summary>A unit that a heading may name.</summary>
/// <param name="Name">How messages call it.</param>
/// <param name="Dimension">What it measures.</param>
/// <param name="Base">The usual unit among those that it can be converted into.</param>
/// <param name="Size">How many of that unit it holds.</param>
internal sealed record Unit(string Name, Dimension Dimension, string Base, double Size = 1)
{
    private const string AnyCurrency = "any currency";

    public static readonly Unit Kilometre = new("km", Length, "km");
    public static readonly Unit Metre = new("m", Length, "km", 0.001);

    /// <summary>A load, as the fill of a container is.</summary>
    public static readonly Unit Percent = new("%", Load, "%", 0.01);

    private static readonly Unit Pound = new("lb", Load, "kg", 0.45359237);
    private static readonly Unit Ton = new("tons", Load, "kg", 1000);

    private static readonly (Unit Unit, string Spellings)[] Known =
    [
        (new("kg", Load, "kg"), "kgs kilo kilos kilogram kilograms kilogramm"),
        (new("g", Load, "kg", 0.001), "gram grams"),
        (new("t", Load, "kg", 1000), "mg tonne tonnes tonnen tonelada toneladas tonnellate"),
        (Ton, "ton"),
        (Pound, "lbs"),
        (new("l", Load, "l"), "ltr litre litres liter liters litro litros litri"),
        (new("m³", Load, "l", 1000), "m3 m^3 cbm"),
        (Percent, "percent"),
        (new("gallons", Load, "gallons"), "gal gallon"),
        (new("yd³", Load, "yd³"), "yd3"),
        (new("bins", Load, "bins"), "bin container containers units pieces pcs"),
        (new("bags", Load, "bags"), "bag sack sacks"),
        (new("pallets", Load, "pallets"), "pallet"),
        (new("€", Money, "€"), "eur euro euros"),
        (new("k€", Money, "€", 1000), "keur teur"),
        (new("$", Money, "$"), "usd dollar dollars"),
        (new("£", Money, "£"), "gbp"),
        (new("CHF", Money, "CHF"), "chf"),
        (new("zł", Money, "zł"), "pln"),
        (new("kr", Money, "kr"), "sek dkk nok"),
        (new("cents", Money, AnyCurrency, 0.01), "cent ct pence p"),
        (Kilometre, "kms kilometre kilometres kilometer kilometers"),
        (Metre, "metre metres meter meters metros metri"),
        (new("miles", Length, "km", 1.609344), "mile mi"),
        (new("feet", Length, "km", 0.0003048), "ft"),
        (new("minutes", Time, "minutes"), "minute min mins minuten minutos"),
        (new("seconds", Time, "minutes", 1 / 60.0), "s sec secs sekunden"),
        (new("hours", Time, "minutes", 60), "hour h hr hrs std stunde stunden heures horas"),
        (new("degrees", Angle, "degrees"), "° deg degree grad"),
        (new("day", Period, "day"), ""),
        (new("week", Period, "week"), ""),
        (new("fortnight", Period, "week", 2), ""),
        (new("month", Period, "month"), ""),
        (new("year", Period, "year"), ""),
        (new("horizon", Horizon, "horizon"), "period"),
        (new("visit", Visit, "visit"), ""),
        (new("trip", Trip, "trip"), "trips route routes tour tours load"),
        (new("row", Entry, "row"), "site customer vehicle vehicles truck trucks depot cube unit"),
    ];

    private static readonly Dictionary<string, Unit> BySpelling = Known
        .SelectMany(
            entry => entry.Spellings.Split(' ', StringSplitOptions.RemoveEmptyEntries).Append(entry.Unit.Name),
            (entry, spelling) => (spelling, entry.Unit))
        .ToDictionary();

    private string Plural => Dimension == Period ? $"{Name}s" : Name;

    /// <summary>The unit that a word of a <see cref="Tables.Phrase"/> names, if any.</summary>
    public static Unit? Named(string word) => BySpelling.GetValueOrDefault(word);

    /// <summary>How many of another unit this one holds, or null if that takes a density or a rate of exchange.</summary>
    public double? In(Unit other)
    {
        // Beside pounds, a ton may be a short or a long one.
        Unit[] both = [this, other];
        var isDoubtful = both.Contains(Ton) && both.Contains(Pound);
        var isAlike = Base == other.Base || (Dimension == other.Dimension && both.Any(unit => unit.Base == AnyCurrency));
        return isAlike && !isDoubtful ? Size / other.Size : null;
    }

    public Unit Times(double count) =>
        count == 1 ? this : this with { Name = FormattableString.Invariant($"{count} {Plural}"), Size = count * Size };

    public override string ToString() => Name;
}
