using System.Text.RegularExpressions;
using MipToolkit.Files.Sheets.Units;
using MipToolkit.Files.Tables;
using MipToolkit.Files.Text;
using static System.FormattableString;

namespace MipToolkit.Files.Sheets.Schedules;

/// <summary>
/// Reads a cell that holds a frequency or lists of days, in the light of its heading and of the working days. Its methods
/// throw <see cref="FormatException"/> with the cause.
/// </summary>
internal sealed partial class ScheduleCells(TypedSchedule typed, WorkingDays working, Faults faults)
{
    private const int ShortestWorkingWeek = 5;

    /// <summary>The text with what its heading adds: in two weeks, a 2 under "per week" is not the same as a plain 2.</summary>
    public string Complete(string text, Caption heading)
    {
        if (Frequency.Of(text) is not { } frequency)
        {
            var isWeekly = IsRepeated(heading) || (working.Horizon > Periods.Week && Weekday().IsMatch(heading.Text));
            return isWeekly && text.Any(char.IsAsciiDigit) && !text.Any(char.IsLetter)
                ? throw new FormatException($"\"{text}\" is ambiguous under {heading}; write weekdays, or one number of visits")
                : text;
        }

        var isBare = text.All(char.IsAsciiDigit);
        if (isBare && (Weekday().IsMatch(heading.Text) || (heading.Measure.Per is null && Names.BareKey(heading.Text) == "days")))
        {
            throw new FormatException($"{text} may be a day or a number of visits; write \"day {text}\" or \"{text} visits\"");
        }

        if (frequency.Period is null && !CountsVisits(heading.Measure, isBare))
        {
            var count = frequency.Count;
            throw new FormatException(Invariant(
                $"{text} is ambiguous under {heading}; write \"{count} a week\" or \"every {count} days\", or drop the unit"));
        }

        return frequency.Period is null && IsRepeated(heading) ? $"{text} per {heading.Measure.Per}" : text;
    }

    public int[][] Read(string text, Spot spot, Caption heading)
    {
        if (Frequency.Of(text) is { } frequency)
        {
            var schedules = Spread(frequency, text);
            var isUnderRemark = heading.Measure.HasRemark && text.All(char.IsAsciiDigit);
            if (isUnderRemark || (frequency.IsInDays && heading.Measure.Per is null))
            {
                var count = frequency.Count;
                faults.Warn(spot, Invariant(
                    $"\"{text}\" is read as a number of visits; write \"{count}x\", \"every {count} days\" or \"day {count}\""));
            }

            return schedules;
        }

        if (EachWorkingDay().IsMatch(Accents.Folded(text)))
        {
            return working.Open.Count < working.Horizon || working.Horizon <= ShortestWorkingWeek
                ? [[.. working.Open]]
                : throw new FormatException($"\"{text}\" needs the setting {Fields.WorkingDays.Name}, such as Mon-Fri");
        }

        if (WithBrackets().Match(text) is { Success: true, Groups: var parts } && Frequency.Of(parts["before"].Value) is { } said)
        {
            var named = Days(parts["within"].Value);
            return said.IsDaily || named.All(days => days.Length == said.VisitsIn(working))
                ? named
                : throw new FormatException($"the days in \"{text}\" do not make that number of visits");
        }

        var mayCount = heading.Measure.Per is not null || IsForCounts(heading);
        if (DaysOfSeven().IsMatch(text) || (mayCount && RangeOfNumbers().IsMatch(text)))
        {
            faults.Warn(spot, $"\"{text}\" is read as days of the horizon, and not as how many visits");
        }

        return Days(text);
    }

    public int[][] Days(string text)
    {
        var schedules = typed.Days(text);
        return schedules.SelectMany(days => days).FirstOrDefault(day => !working.Has(day)) is > 0 and var dayOff
            ? throw new FormatException(Invariant($"day {dayOff} is not one of the {Fields.WorkingDays.Name} in the settings"))
            : schedules;
    }

    private static bool IsForCounts(Caption heading) => Names.BareKey(heading.Text) is "visits" or "frequency";

    /// <summary>A bare number under "frequency (days)" may be the gap between visits.</summary>
    private static bool CountsVisits(Measure measure, bool isBare) => !measure.IsPuzzling
        && measure.Per?.Dimension is null or Dimension.Period or Dimension.Horizon
        && (measure.Unit?.Dimension is null or Dimension.Visit || measure.Per is not null || !isBare);

    /// <summary>"Every other day" asks for equal gaps, which days off may not leave.</summary>
    private int[][] Spread(Frequency frequency, string text)
    {
        var schedules = working.Spread(frequency.VisitsIn(working));
        return frequency is { Count: 1, Period: { Base: "day", Size: > 1 } gap } && working.LongestGap(schedules[0]) > gap.Size
            ? throw new FormatException($"\"{text}\" would need a day off; give a number of visits")
            : schedules;
    }

    /// <summary>Whether the heading names a period that is not the horizon.</summary>
    private bool IsRepeated(Caption heading) => heading.Measure.Per is { Dimension: Dimension.Period } period
        && Periods.CountIn(working.Horizon, period) != 1;

    [GeneratedRegex(@"\A[0-9]+\s*(?:[-–]|or|to)\s*[0-9]+\z")]
    private static partial Regex RangeOfNumbers();

    [GeneratedRegex(@"\A[0-9]+/(?:7|14)\z")]
    private static partial Regex DaysOfSeven();

    [GeneratedRegex(@"\A(?<before>[^()]+)\((?<within>[^()]+)\)\z")]
    private static partial Regex WithBrackets();

    [GeneratedRegex(@"\A(?:(?:every|each|on) )?(?:work(?:ing)? ?days?|werktags|werktaglich|jours ouvres|dias laborables)\z")]
    private static partial Regex EachWorkingDay();

    [GeneratedRegex(@"weekday|days? of (?:the )?week|wochentag", RegexOptions.IgnoreCase)]
    private static partial Regex Weekday();
}
