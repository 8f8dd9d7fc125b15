using MipToolkit.Files.Tables;

namespace MipToolkit.Files.Sheets.Units;

/// <summary>The heading of a column, or the name of a setting, as the user wrote it.</summary>
/// <param name="Field">The field that it names.</param>
/// <param name="Spot">Its cell.</param>
/// <param name="Text">All of it, with the unit from a row or column of units.</param>
/// <param name="Measure">What it says beside the field's name.</param>
internal sealed record Caption(Field Field, Spot Spot, string Text, Measure Measure)
{
    /// <param name="match">The field that it names.</param>
    /// <param name="spot">Its cell.</param>
    /// <param name="heading">The text of that cell.</param>
    /// <param name="unit">The cell that holds its unit, if there is one.</param>
    public static Caption Of(HeadingMatch match, Spot spot, string heading, Cell? unit)
    {
        var own = Measure.Of(match.Rest);
        var added = Measure.Of(unit?.Text ?? "");
        return unit is null || added == own || added == Measure.None
            ? new(match.Field, spot, heading, own)
            : new(match.Field, spot, $"{heading} ({Names.Unbracketed(unit.Text)})", Measure.Of($"{match.Rest} {unit.Text}"));
    }

    public void WarnOfRemark(Faults faults) => faults.Warn(Spot, $"a remark in {this} is not a known unit, and is ignored");

    public override string ToString() => $"\"{Text}\"";
}
