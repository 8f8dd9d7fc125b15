using MipToolkit.Files.Tables;

namespace MipToolkit.Files.Sheets.Units;

/// <summary>The unit of an instance's distances, into which the rates per distance and some durations are brought.</summary>
/// <param name="Unscaled">The unit before the scale is applied, if the instance tells it.</param>
/// <param name="Scale">It may be a factor for detours, a speed or a change of unit.</param>
internal sealed record DistanceUnit(Unit? Unscaled, double Scale)
{
    private const double ScaleTolerance = 0.01;

    private const string NoSpeed = "this problem has no speed: a route lasts as long as its distance plus its service times";

    /// <summary>Whether the scale turns the distances into this unit.</summary>
    public bool IsScaledInto(Unit unit) => Unscaled?.In(unit) is { } factor && Math.Abs((Scale / factor) - 1) < ScaleTolerance;

    public void Settle(IReadOnlyList<Caption> captions, UnitConversions conversions, Faults faults)
    {
        // Service times matter only beside a limit on the duration.
        var hasLimit = captions.Any(caption => caption.Field.Quantity is { IsInDistances: true, Per: not Basis.Visit });
        Caption[] dependent =
            [.. captions.Where(caption => IsRate(caption) || (hasLimit && caption.Field.Quantity!.IsInDistances))];
        Caption[] stated = [.. dependent.Where(caption => UnitOf(caption) is not null)];
        var known = Scale == 1 ? Unscaled : stated.Select(UnitOf).FirstOrDefault(unit => IsScaledInto(unit!));
        if (known is not null)
        {
            Array.ForEach(stated, caption => Convert(caption, known, conversions, faults));
        }
        else if (stated.Length > 0)
        {
            RequireAgreement(stated, faults);
        }

        foreach (var caption in dependent.Except(stated).Where(_ => known == Unit.Metre))
        {
            faults.Warn(caption.Spot, $"{caption} names no unit of distance, so it is taken to be in that of the distances, m");
        }
    }

    private static bool IsRate(Caption caption) => caption.Field.Quantity!.Per == Basis.Distance;

    private static Unit? UnitOf(Caption caption) => IsRate(caption) ? caption.Measure.Per : caption.Measure.Unit;

    private static string Clash(Caption caption, Unit other, string owner)
    {
        var unit = UnitOf(caption)!;
        var clash = $"{caption} is {(IsRate(caption) ? "per" : "in")} {unit}, but {owner} {other}";
        return unit.Dimension == other.Dimension ? $"{clash}; use the unit of the distances throughout"
            : IsRate(caption) ? $"{clash}, and no speed relates the two"
            : $"{clash}, and {NoSpeed}; give it in {other}";
    }

    private static void Convert(Caption caption, Unit distances, UnitConversions conversions, Faults faults)
    {
        if (!IsRate(caption) && UnitOf(caption) == Unit.Metre && distances != Unit.Metre)
        {
            faults.Add(caption.Spot, $"{caption} may be in minutes or in metres, and {NoSpeed}; give it in {distances}");
        }
        else if (UnitOf(caption)!.In(distances) is { } factor)
        {
            conversions.Multiply(caption, IsRate(caption) ? 1 / factor : factor);
        }
        else
        {
            faults.Add(caption.Spot, Clash(caption, distances, "the distances are in"));
        }
    }

    /// <summary>Where the distances have no known unit, the headings can only say that they are in one.</summary>
    private void RequireAgreement(Caption[] stated, Faults faults)
    {
        var lead = stated.OrderBy(caption => UnitOf(caption)!.Dimension != Dimension.Length).First();
        var unit = UnitOf(lead)!;
        Caption[] others = [.. stated.Where(caption => UnitOf(caption)!.In(unit) != 1)];
        Array.ForEach(others, caption => faults.Add(caption.Spot, Clash(caption, unit, $"{lead} has")));
        if (others.Length == 0 && unit != Unscaled && (Unscaled is not null || unit.Dimension == Dimension.Time))
        {
            var reason = unit.Dimension == Dimension.Time && !IsRate(lead) ? $", since {NoSpeed}" : "";
            faults.Warn(lead.Spot, $"{lead} holds only if the distances, times the scale, are in {unit}{reason}");
        }
    }
}
