using System.Globalization;
using System.Text.RegularExpressions;
using MipToolkit.Files.Sheets.Units;
using MipToolkit.Files.Tables;
using MipToolkit.Files.Text;
using static System.FormattableString;

namespace MipToolkit.Files.Sheets.Schedules;

/// <summary>A number of visits as people write it: <c>2</c>, <c>twice a week</c>, <c>every 14 days</c>.</summary>
/// <param name="Count">The visits in a period.</param>
/// <param name="Period">That period, or null for the whole horizon.</param>
internal sealed partial record Frequency(int Count, Unit? Period)
{
    /// <summary>Whether it is written like <c>2 days</c>, which some would mean as the gap between visits.</summary>
    public bool IsInDays { get; private init; }

    public bool IsDaily => this is { Count: 1, Period: { Base: "day", Size: 1 } };

    /// <summary>Null if the text is no frequency.</summary>
    /// <exception cref="FormatException">It has two meanings.</exception>
    public static Frequency? Of(string text)
    {
        var spelt = EverySoManyDays().Replace(Accents.Folded(text), "every $1 days");
        var phrase = string.Join(' ', Phrase.Words(EverySoManyWeeks().Replace(spelt, "every $1 weeks")));
        if (TwoMeanings().IsMatch(phrase))
        {
            throw new FormatException(
                $"\"{text}\" may be a number of visits or the gap between them; write \"twice a week\" or \"every 2 weeks\"");
        }

        if (phrase.Length == 0 || Form().Match(phrase) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        var period = Unit.Named(parts["period"].Value)?.Times(NumberOr1(parts["length"]));
        return new(NumberOr1(parts["count"]), period) { IsInDays = period is null && parts["counted"].Value == "day" };
    }

    /// <exception cref="FormatException">They are no whole number.</exception>
    public long VisitsIn(WorkingDays days)
    {
        var periods = Period switch
        {
            null => 1,
            { Base: "day", Size: 1 } => days.Open.Count,
            { Base: "week", Size: 1 } when days.Horizon < Periods.Week => 1,
            _ => Periods.CountIn(days.Horizon, Period),
        };
        return periods is { } whole && double.IsInteger(whole) ? Count * (long)whole : throw new FormatException(Invariant(
            $"{Count} per {Period} does not come out even in a horizon of {days.Horizon} days; give the visits in all"));
    }

    private static int NumberOr1(Group digits) => digits.Success ? int.Parse(digits.Value, CultureInfo.InvariantCulture) : 1;

    [GeneratedRegex(@"\A(?:(?<count>[0-9]{1,9})(?:\.0+)?(?: (?<counted>visit|day))?(?: |\z))?"
        + @"(?:(?:(?:per|every) |(?<=visit ))(?:(?<length>[1-9][0-9]{0,3}) )?(?<period>day|week|fortnight|month|year))?\z")]
    private static partial Regex Form();

    [GeneratedRegex(@"\A(?:bi ?(?:weekly|monthly)|bi every (?:week|month)|(?!1 )[0-9]+ every (?:day|week|month))\z")]
    private static partial Regex TwoMeanings();

    [GeneratedRegex(@"\A([0-9]+)(?:[- ]?tagig|-?taglich)\z")]
    private static partial Regex EverySoManyDays();

    [GeneratedRegex(@"\A([0-9]+)-(?:weekly|wochentlich|wochig|wekelijks)\z")]
    private static partial Regex EverySoManyWeeks();
}
