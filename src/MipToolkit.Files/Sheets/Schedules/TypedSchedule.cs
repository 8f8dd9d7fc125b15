using System.Globalization;
using System.Text.RegularExpressions;
using MipToolkit.Files.Tables;
using static System.FormattableString;
using static MipToolkit.Files.Sheets.Units.Periods;

namespace MipToolkit.Files.Sheets.Schedules;

/// <summary>Reads lists of days as people write them. Its methods throw <see cref="FormatException"/> with the cause.</summary>
internal sealed partial class TypedSchedule(int horizon, Weekdays weekdays)
{
    /// <summary>One or more lists of days, such as <c>Mon Thu or Tue Fri</c>.</summary>
    public int[][] Days(string text)
    {
        if (text.Any(char.IsAsciiDigit) && DateLike().IsMatch(text.ToLowerInvariant()))
        {
            throw new FormatException(Cell.DateFault(text));
        }

        Require(
            !Fraction().IsMatch(text),
            $"holds the number {text}, as spreadsheets make of two days with a comma; type a space between them");
        var english = weekdays.InEnglish(text);
        Require(
            !CountOfDays().IsMatch(english),
            $"\"{text}\" may name days or count them; write \"day 2 or day 3\", or one number of visits");

        return [.. Alternatives().Split(english).SelectMany(list => Choices(list, text)).Select(ReadList)];
    }

    /// <summary>The days that a text such as <c>Mon-Fri</c> leaves for work. Weekdays hold for each week begun.</summary>
    public WorkingDays WorkingDays(string text)
    {
        if (Names.Key(text) == "all" || Frequency.Of(text) is { IsDaily: true })
        {
            return Schedules.WorkingDays.All(horizon);
        }

        var isByNumber = text.Any(char.IsAsciiDigit);
        var lists = (isByNumber ? this : new(Week, weekdays)).Days(text);
        var named = lists.SelectMany(list => list).ToHashSet();
        Require(
            !isByNumber || (named.Count > 1 && (horizon <= Week || named.Max() > Week)),
            $"\"{text}\" is ambiguous; name the weekdays, such as Mon-Fri");
        int[] open = [.. Enumerable.Range(1, horizon).Where(day => named.Contains(isByNumber ? day : ((day - 1) % Week) + 1))];
        Require(open.Length > 0, $"none of these days is in the horizon, which begins on a Monday");
        return new(horizon, open);
    }

    /// <summary>A comma parts the shares only where nothing else does.</summary>
    public static double[] Shares(string text, int days) =>
    [
        .. (days > 1 && text.IndexOfAny([' ', ';', ':', '/']) < 0 ? text.Split(',') : text.Split(' ', ';', ':', '/'))
            .Where(share => share.Length > 0)
            .Select(share => Numerals.Parse(share.TrimEnd(','))
                ?? throw new FormatException($"must be a number for each day, such as 4 3, but is \"{text}\"")),
    ];

    private static void Require(bool condition, FormattableString cause)
    {
        if (!condition)
        {
            throw new FormatException(Invariant(cause));
        }
    }

    /// <summary>A semicolon or slash parts days in "1;3;5", but schedules in "1,4; 2,5".</summary>
    private static string[] Choices(string list, string typed)
    {
        var parts = list.Split(';', '/');
        var mayJoinDays = list.Contains('/', StringComparison.Ordinal) || list.Contains('&', StringComparison.Ordinal)
            || list.Contains("and", StringComparison.Ordinal);
        Require(
            !(mayJoinDays && parts.Any(IsList) && parts.Any(part => Words(part).Length == 1)),
            $"\"{typed}\" may be one list of days or a choice; part days by spaces, and choices by \"or\"");
        return parts.Any(IsList) ? parts : [list];
    }

    private static bool IsList(string text) => Words(text).Length > 1;

    private static string[] Words(string list) =>
        [.. Separators().Split(Dash().Replace(list, "-")).Where(word => word is not ("" or "and" or "day" or "days"))];

    private int[] ReadList(string list)
    {
        var words = Words(list);
        int[] days = [.. words.SelectMany(word => word.Split('-') is [var first, var last]
            ? Span(DayOf(first), DayOf(last), word)
            : word.Split('-').Select(DayOf))];
        Require(days.Length > 0, $"names no day");
        if (horizon <= Week || !words.Any(word => word.Any(char.IsLetter)))
        {
            return days;
        }

        Require(horizon % Week == 0, $"weekdays are ambiguous in a horizon of {horizon} days; use day numbers");
        Require(!words.Any(word => word.Any(char.IsDigit)), $"mixes weekdays and day numbers");
        return [.. Enumerable.Range(0, horizon / Week).SelectMany(week => days.Select(day => day + (week * Week)))];
    }

    /// <summary>A range of weekdays may pass the end of the week, as <c>Sun-Thu</c> does.</summary>
    private IEnumerable<int> Span(int first, int last, string word)
    {
        Require(first <= last || (horizon >= Week && !word.Any(char.IsDigit)), $"the range {word} runs backwards");
        return first <= last
            ? Enumerable.Range(first, last - first + 1)
            : Enumerable.Range(1, Week).Where(day => day <= last || day >= first);
    }

    private int DayOf(string word)
    {
        if (!int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out var day))
        {
            day = Language.DayOf(word);
            Require(day > 0, $"\"{(word == "" ? "-" : word)}\" is not a day; write Mon Wed Fri, 1 3 5, or twice a week");
        }

        Require(day >= 1 && day <= horizon, $"day {word} is outside the horizon of 1 to {horizon}");
        return day;
    }

    [GeneratedRegex(@"\A(?:[0-9]{4}-[0-9]+-[0-9]+|[0-9]+[./][0-9]+[./][0-9]{4})|\b(?:jan|feb|mar|apr|may|jun|jul)\b")]
    private static partial Regex DateLike();

    [GeneratedRegex(@"\A[0-9]+\.[0-9]+\z")]
    private static partial Regex Fraction();

    // As in "2-3 days" and "2 or 3 days", and in "every 3", of which translating leaves a space and the number.
    [GeneratedRegex(@"(?:\A|[-–|]|\bto|\bor)\s*[0-9]+\s*(?:days?|times|visits|x)\b(?!\s*[0-9])|\A\s+[0-9]")]
    private static partial Regex CountOfDays();

    [GeneratedRegex(@"\bor\b|\|")]
    private static partial Regex Alternatives();

    [GeneratedRegex(@"(?<!\s)\s*(?:[-–]|\bto\b)\s*")]
    private static partial Regex Dash();

    [GeneratedRegex(@"[\s,;/+&]+")]
    private static partial Regex Separators();
}
