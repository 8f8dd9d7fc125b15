using MipToolkit.Files.Tables;

namespace MipToolkit.Files.Sheets.Units;

/// <summary>The heading of a column, or the name of a setting, as the user wrote it.</summary>
/// <param name="Field">The field that it names.</param>
/// <param name="Spot">Its cell.</param>
/// <param name="Text">All of it, with the unit from a row or column of units.</param>
/// <param name="Measure">What it says beside the field's name.</param>
internal sealed record Caption(Field Field, Spot Spot, string Text, Measure Measure)
{
    /// <summary>More spellings than these cannot all mean one unit.</summary>
    private const int MostUnits = 20;

    /// <param name="match">The field that it names.</param>
    /// <param name="spot">Its cell.</param>
    /// <param name="heading">The text of that cell.</param>
    /// <param name="units">What other cells say of its unit.</param>
    public static Caption Of(HeadingMatch match, Spot spot, string heading, IEnumerable<string> units)
    {
        var rest = match.Rest;
        foreach (var unit in units.Take(MostUnits).Where(unit => !Measure.Of(rest).Includes(Measure.Of(unit))))
        {
            (heading, rest) = ($"{heading} ({Names.Unbracketed(unit)})", $"{rest} {unit}");
        }

        return new(match.Field, spot, heading, Measure.Of(rest));
    }

    public void WarnOfRemark(Faults faults) => faults.Warn(Spot, $"a remark in {this} is not a known unit, and is ignored");

    public override string ToString() => $"\"{Text}\"";
}
