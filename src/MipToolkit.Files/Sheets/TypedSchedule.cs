using System.Globalization;
using System.Text.RegularExpressions;
using MipToolkit.Files.Tables;
using static System.FormattableString;

namespace MipToolkit.Files.Sheets;

/// <summary>Reads schedules as people write them. Its methods throw <see cref="FormatException"/> with the cause.</summary>
internal sealed partial class TypedSchedule(int horizon)
{
    private const int Week = 7;
    private const int MostDaysListed = 200_000;

    private static readonly string[] Weekdays = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

    /// <summary>The schedules of a number of visits, or null if the text is no such number.</summary>
    public int[][]? Visits(string text)
    {
        var match = VisitCount().Match(text.ToLowerInvariant());
        if (!match.Success)
        {
            return null;
        }

        var visits = match.Groups["count"].Value switch
        {
            "once" => 1,
            "twice" => 2,
            "thrice" => 3,
            "daily" => horizon,
            var digits => int.Parse(digits, CultureInfo.InvariantCulture),
        };
        Require(visits >= 1 && visits <= horizon, $"{visits} visits do not fit the horizon of {horizon} days");
        Require(!match.Groups["weekly"].Success || horizon <= Week, $"give the number of visits in all {horizon} days");
        var turns = horizon / (int)System.Numerics.BigInteger.GreatestCommonDivisor(horizon, visits);
        Require((long)turns * visits <= MostDaysListed, $"{visits} visits in {horizon} days give too many schedules");

        // Gaps differ by a day at most, the one around the end of the horizon included. Any day may come first.
        return
        [
            .. Enumerable.Range(0, turns).Select(shift =>
                Enumerable.Range(0, visits)
                    .Select(visit => (((visit * horizon / visits) + shift) % horizon) + 1).Order().ToArray()),
        ];
    }

    /// <summary>One or more lists of days, such as <c>Mon Thu or Tue Fri</c>.</summary>
    public int[][] Days(string text)
    {
        if (DateLike().IsMatch(text.ToLowerInvariant()))
        {
            throw new FormatException(Cell.DateFault(text));
        }

        Require(
            !Fraction().IsMatch(text),
            $"holds the number {text}, as spreadsheets make of two days with a comma; type a space between them");
        var lists = Alternatives().Split(text.ToLowerInvariant());

        // A semicolon or slash parts days in "1;3;5", but schedules in "1,4; 2,5".
        return
        [
            .. lists
                .SelectMany(list => list.Split(';', '/') is var parts && parts.Any(IsList) ? parts : [list])
                .Select(ReadList),
        ];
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

    private static IEnumerable<int> Span(int first, int last, string word)
    {
        Require(first <= last, $"the range {word} runs backwards");
        return Enumerable.Range(first, last - first + 1);
    }

    private int DayOf(string word)
    {
        if (!int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out var day))
        {
            var stem = word.TrimEnd('.');
            day = Array.FindIndex(Weekdays, name => stem.Length > 1 && $"{name}s".StartsWith(stem, StringComparison.Ordinal)) + 1;
            Require(day > 0, $"\"{word}\" is not a day; write Mon Wed Fri, or 1 3 5");
        }

        Require(day >= 1 && day <= horizon, $"day {word} is outside the horizon of 1 to {horizon}");
        return day;
    }

    [GeneratedRegex(@"\A(?<count>[0-9]{1,9}|once|twice|thrice|daily)(?:\.0+)?\s*(?:x|×|times?|visits?)?"
        + @"(?<weekly>\s*(?:a|per|/)\s*week)?\z")]
    private static partial Regex VisitCount();

    [GeneratedRegex(@"\A(?:[0-9]{4}-[0-9]+-[0-9]+|[0-9]+[./][0-9]+[./][0-9]{4})|\b(?:jan|feb|mar|apr|may|jun|jul)\b")]
    private static partial Regex DateLike();

    [GeneratedRegex(@"\A[0-9]+\.[0-9]+\z")]
    private static partial Regex Fraction();

    [GeneratedRegex(@"\bor\b|\|")]
    private static partial Regex Alternatives();

    [GeneratedRegex(@"\s*(?:[-–]|\bto\b)\s*")]
    private static partial Regex Dash();

    [GeneratedRegex(@"[\s,;/+&]+")]
    private static partial Regex Separators();
}
