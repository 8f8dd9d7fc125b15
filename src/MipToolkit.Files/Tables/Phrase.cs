using System.Text.RegularExpressions;
using MipToolkit.Files.Text;

namespace MipToolkit.Files.Tables;

/// <summary>Splits a unit or a frequency into words, and gives those for counts and periods one English form.</summary>
internal static partial class Phrase
{
    public const string Per = "per";
    public const string Every = "every";

    private static readonly (string Meaning, string Spellings)[] Glossary =
    [
        ("", "the les le la de of in w"),
        (Per, "/ pro je par por a an al alla ao im"),
        (Every, "each alle jede jeden jedes chaque tous toutes cada ogni elke iedere co"),
        ("visit", "visits x × time times mal fois vez veces vezes volta volte keer raz razy pickup pickups collection "
            + "collections stop stops emptying emptyings leerung leerungen abholung abholungen passage passages "
            + "collecte collectes recogida recogidas raccolta raccolte recolha recolhas"),
        ("1 visit", "once einmal eenmaal"),
        ("2 visit", "twice zweimal tweemaal"),
        ("3 visit", "thrice dreimal driemaal"),
        ("1", "one une una uma een"),
        ("2", "two other second 2nd zwei deux dos due duas dois twee dwa"),
        ("3", "three third 3rd drei trois tres tre drie trzy"),
        ("4", "four fourth 4th vier quatre cuatro quattro quatro"),
        ("5", "five"),
        ("6", "six"),
        ("7", "seven"),
        ("day", "days d tag tage tagen jour jours dia dias giorno giorni dag dagen dzien dni"),
        ("week", "weeks wk wks woche wochen semaine semaines semana semanas settimana settimane weken tydzien tygodnie"),
        ("per week", "pw tygodniu"),
        ("fortnight", "fortnights"),
        ("month", "months monat monate mois mes meses mese mesi maand miesiac miesiacu"),
        ("year", "years yr annum jahr annee ano anno jaar rok"),
        ("every day", "daily everyday taglich tgl quotidien quotidienne diario diaria diariamente giornaliero dagelijks "
            + "codziennie"),
        ("every week", "weekly wochentlich hebdomadaire hebdo semanal semanalmente settimanale wekelijks"),
        ("every fortnight", "fortnightly zweiwochentlich vierzehntagig quincenal quinzenal quindicinale tweewekelijks"),
        ("every month", "monthly monatlich mensuel mensuelle mensual mensal mensile maandelijks"),
        ("every year", "yearly annual annually jahrlich annuel anual annuale jaarlijks"),
    ];

    private static readonly Dictionary<string, string[]> Meanings = Glossary
        .SelectMany(entry => Split(entry.Spellings), (entry, spelling) => (spelling, Split(entry.Meaning)))
        .ToDictionary();

    /// <summary>The words, numbers and signs of a text. <c>2x pro Woche</c> gives 2, visit, per, week.</summary>
    public static string[] Words(string text) =>
    [
        .. Token().Matches(Tidy(text))
            .SelectMany(token => Meanings.GetValueOrDefault(token.Value) ?? [token.Value]),
    ];

    /// <summary>Whether a text has a number, in digits or as a word.</summary>
    public static bool HasNumber(string text) => Words(text).Any(word => char.IsAsciiDigit(word[0]));

    private static string Tidy(string text) =>
        With().Replace(PickUp().Replace(Accents.Folded(Hump().Replace(text, " ")), "pickup"), "with ");

    private static string[] Split(string words) => words.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    [GeneratedRegex(@"(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex Hump();

    [GeneratedRegex(@"\bw/")]
    private static partial Regex With();

    [GeneratedRegex(@"pick[- ]up")]
    private static partial Regex PickUp();

    // Brackets, underscores, a hyphen within a word and the point of an abbreviation only part words.
    [GeneratedRegex(@"(?:m|yd)\^?[3³]|[23][nr]d\b|4th\b|[0-9]+(?:[.,][0-9]+)?|\p{L}+|\A[-.]|-\z|[^-\s_.()\[\]]")]
    private static partial Regex Token();
}
