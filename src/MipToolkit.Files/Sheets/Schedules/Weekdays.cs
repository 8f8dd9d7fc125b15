using System.Text.RegularExpressions;
using MipToolkit.Files.Text;

namespace MipToolkit.Files.Sheets.Schedules;

/// <summary>
/// Puts lists of days into English. "Do" is a Thursday in German and a Sunday in Spanish, so a text is read in the
/// language that fits most of the texts around it.
/// </summary>
internal sealed partial class Weekdays
{
    private static readonly string[] PortugueseDays = ["segunda", "terca", "quarta", "quinta", "sexta"];

    private readonly Dictionary<Language, int> _textsFitted;

    /// <param name="texts">All schedules that are typed in the instance.</param>
    public Weekdays(IEnumerable<string> texts)
    {
        string[] distinct = [.. texts.Select(Tidy).Distinct()];
        _textsFitted = Language.All.ToDictionary(
            language => language, language => distinct.Count(text => Translate(text, language) is not null));
    }

    /// <summary>The text in English and in lower case. Words that no one language has are left as they are.</summary>
    /// <exception cref="FormatException">Languages that fit equally well disagree on the days.</exception>
    public string InEnglish(string typed)
    {
        var text = Tidy(typed);
        if (Word().Matches(text).All(word => IsPlainEnglish(word.Value)))
        {
            return text;
        }

        var readings = Language.All
            .Select(language => (Language: language, Text: Translate(text, language)))
            .Where(reading => reading.Text is not null)
            .GroupBy(reading => _textsFitted[reading.Language])
            .MaxBy(equallyLikely => equallyLikely.Key)?
            .DistinctBy(reading => reading.Text)
            .ToArray();
        return readings switch
        {
            [var only] => only.Text!,
            [var one, var other, ..] => throw new FormatException(
                $"\"{typed}\" is \"{one.Text!.Trim()}\" in {one.Language.Name}, but \"{other.Text!.Trim()}\" in "
                + $"{other.Language.Name}; write the days in full"),
            _ => TranslateInPart(text),
        };
    }

    /// <summary>Drops the points of abbreviations, and spells out the forms that are no single word.</summary>
    private static string Tidy(string text)
    {
        var spelt = Ordinal().Replace(Accents.Folded(text), day => PortugueseDays[day.Value[0] - '2']);
        return AbbreviationPoint().Replace(spelt, " ")
            .Replace("-feira", " feira", StringComparison.Ordinal)
            .Replace("t/m", "tm", StringComparison.Ordinal);
    }

    private static bool IsPlainEnglish(string word) =>
        word is "and" or "or" or "to" or "day" or "days" || Language.DayOf(word) > 0;

    /// <summary>A lone letter may as well stand for weekly or daily.</summary>
    private static string? Translate(string text, Language language)
    {
        var words = Word().Matches(text);
        return words is [{ Length: 1 }] || words.Any(word => language.Translate(word.Value) is null)
            ? null
            : Word().Replace(text, word => language.Translate(word.Value)!);
    }

    /// <summary>Leaves just the words that the likeliest language lacks, so that the first of them is the one blamed.</summary>
    private static string TranslateInPart(string text)
    {
        var words = Word().Matches(text);
        var language = Language.All.MaxBy(language => words.Count(word => language.Translate(word.Value) is not null))!;
        return Word().Replace(text, word => (words.Count > 1 ? language.Translate(word.Value) : null) ?? word.Value);
    }

    [GeneratedRegex(@"\b[2-6]\.?ª")]
    private static partial Regex Ordinal();

    [GeneratedRegex(@"(?<=\p{L})\.")]
    private static partial Regex AbbreviationPoint();

    [GeneratedRegex(@"\b\p{L}+\b")]
    private static partial Regex Word();
}
