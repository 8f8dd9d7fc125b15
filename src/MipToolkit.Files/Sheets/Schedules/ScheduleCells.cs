using System.Text.RegularExpressions;
using MipToolkit.Files.Sheets.Units;
using MipToolkit.Files.Tables;
using static System.FormattableString;

namespace MipToolkit.Files.Sheets.Schedules;

/// <summary>
/// Reads a cell that holds a frequency or lists of days, in the light of its heading and of the working days. Its methods
/// throw <see cref="FormatException"/> with the cause.
/// </summary>
internal sealed partial class ScheduleCells(TypedSchedule typed, WorkingDays working, Faults faults)
{
    /// <summary>The text with what its heading adds: in two weeks, a 2 under "per week" is not the same as a plain 2.</summary>
    public string Complete(string text, Caption heading)
    {
        if (Frequency.Of(text) is not { } frequency)
        {
            return IsRepeated(heading) && text.Any(char.IsAsciiDigit) && !text.Any(char.IsLetter)
                ? throw new FormatException($"\"{text}\" is ambiguous under {heading}; write weekdays, or one number of visits")
                : text;
        }

        var isBare = text.All(char.IsAsciiDigit);
        if (isBare && heading.Measure.Per is null && Names.BareKey(heading.Text) == "days")
        {
            throw new FormatException($"{text} may be a day or a number of visits; write \"day {text}\" or \"{text} visits\"");
        }

        if (frequency.Period is null && !CountsVisits(heading.Measure, isBare))
        {
            throw new FormatException(
                $"{text} is ambiguous under {heading}; write \"{text} a week\" or \"every {text} days\", or drop the unit");
        }

        return frequency.Period is null && IsRepeated(heading) ? $"{text} per {heading.Measure.Per}" : text;
    }

    public int[][] Read(string text, Spot spot, Caption heading)
    {
        if (Frequency.Of(text) is not { } frequency)
        {
            if (RangeOfNumbers().IsMatch(text) && (heading.Measure.Per is not null || IsForCounts(heading)))
            {
                faults.Warn(spot, $"\"{text}\" is read as days of the horizon, and not as a choice of how many visits");
            }

            return Days(text);
        }

        var schedules = working.Spread(frequency.VisitsIn(working));
        if (frequency.IsInDays && heading.Measure.Per is null)
        {
            var count = frequency.Count;
            faults.Warn(spot, Invariant(
                $"\"{text}\" is read as {count} visits; write \"{count} visits\", \"every {count} days\" or \"day {count}\""));
        }

        return schedules;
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

    /// <summary>Whether the heading names a period that is not the horizon.</summary>
    private bool IsRepeated(Caption heading) => heading.Measure.Per is { Dimension: Dimension.Period } period
        && Periods.CountIn(working.Horizon, period) != 1;

    [GeneratedRegex(@"\A[0-9]+\s*(?:[-–]|or|to)\s*[0-9]+\z")]
    private static partial Regex RangeOfNumbers();
}
