using System.Globalization;
using MipToolkit.Files.Tables;
using static System.FormattableString;

namespace MipToolkit.Files.Sheets.Units;

/// <summary>
/// The factors that bring numbers from the units in their headings into those of the instance. Where the meaning is not
/// plain, the heading is at fault.
/// </summary>
internal sealed class UnitConversions(Faults faults)
{
    private readonly Dictionary<(Sheet Sheet, string? Field), double> _factors = [];
    private readonly HashSet<(Sheet Sheet, string? Field)> _perVisit = [];

    /// <summary>Multiplies without the noise in the last digit that 1.1 t would leave in 1,100 kg.</summary>
    /// <remarks>An overflow gives the largest number, which is then refused with its cell.</remarks>
    public static double Scaled(double value, double factor) => factor == 1
        ? value
        : Math.Clamp(
            double.Parse(Invariant($"{value * factor:G15}"), CultureInfo.InvariantCulture), double.MinValue, double.MaxValue);

    public double Convert(double value, Spot spot) => Scaled(value, _factors.GetValueOrDefault((spot.Sheet, spot.Field), 1));

    /// <summary>Whether an amount is that of one visit, so that it still has to be multiplied by their number.</summary>
    public bool IsPerVisit(Spot spot) => _perVisit.Contains((spot.Sheet, spot.Field));

    public void Multiply(Caption caption, double factor)
    {
        var key = (caption.Spot.Sheet, caption.Field.Name);
        _factors[key] = _factors.GetValueOrDefault(key, 1) * factor;
    }

    /// <summary>Works out the factors of the columns and settings that hold a number other than zero.</summary>
    public void Settle(IEnumerable<Caption> captions, int horizon, DistanceUnit distances)
    {
        var meant = captions.Select(caption => caption with { Measure = caption.Measure.For(caption.Field.Quantity!) });
        Caption[] sound = [.. meant.Where(IsSound)];
        foreach (var caption in sound.Where(caption => caption.Measure.Per is not null))
        {
            SettleBasis(caption, horizon);
        }

        foreach (var alike in sound.Where(caption => !caption.Field.Quantity!.IsInDistances)
            .GroupBy(caption => caption.Field.Quantity!.Dimension)
            .Where(alike => alike.Key is Dimension.Load or Dimension.Money or Dimension.Time))
        {
            SettleUnit([.. alike]);
        }

        distances.Settle(sound, this, faults);
    }

    private static string Describe(Basis basis) => basis switch
    {
        Basis.None => "not per anything",
        Basis.Horizon => "for the whole horizon",
        Basis.Distance => "per unit of distance",
        _ when basis.HasFlag(Basis.Trip) => "per trip",
        _ when basis.HasFlag(Basis.Visit) => "per visit",
        _ => "per day",
    };

    private static Basis? BasisOf(Unit per) => per switch
    {
        { Dimension: Dimension.Length or Dimension.Time } => Basis.Distance,
        { Size: not 1 } => null,
        { Dimension: Dimension.Horizon } => Basis.Horizon,
        { Dimension: Dimension.Visit } => Basis.Visit,
        { Dimension: Dimension.Trip } => Basis.Trip,
        { Base: "day" } => Basis.Day,
        _ => null,
    };

    private bool IsSound(Caption caption)
    {
        var (quantity, measure) = (caption.Field.Quantity!, caption.Measure);
        var name = caption.Field.Name;
        var fault = measure.IsPuzzling ? $"the unit in {caption} is not understood; {name} is {Describe(quantity.Per)}"
            : measure.Unit is { } unit && !quantity.Takes(unit) ? $"{caption} is in {unit}, which is no unit of {name}"
            : null;
        if (fault is not null)
        {
            faults.Add(caption.Spot, fault);
        }
        else if (measure.HasRemark)
        {
            caption.WarnOfRemark(faults);
        }

        return fault is null;
    }

    private void SettleBasis(Caption caption, int horizon)
    {
        var (quantity, per) = (caption.Field.Quantity!, caption.Measure.Per!);
        if (BasisOf(per) is { } basis && quantity.Per.HasFlag(basis))
        {
            return;
        }

        if (quantity is { Accrues: true, Per: Basis.Horizon } && BasisOf(per) == Basis.Visit)
        {
            _perVisit.Add((caption.Spot.Sheet, caption.Field.Name));
            return;
        }

        // A cost or a limit per day may or may not count the days without work.
        var factor = (quantity.Per, per.Dimension) switch
        {
            (Basis.Horizon, Dimension.Period) when quantity.Accrues || per.Base != "day" || horizon == 1 =>
                Periods.CountIn(horizon, per),
            (Basis.Day, Dimension.Period) when quantity.Accrues => 1 / Periods.DaysIn(per),
            _ => null,
        };
        if (factor is null)
        {
            var meant = Describe(quantity.Per) + (quantity.Per == Basis.Horizon ? Invariant($" of {horizon} days") : "");
            faults.Add(caption.Spot, $"{caption} is per {per}, but {caption.Field.Name} is {meant}; convert the figures");
            return;
        }

        Multiply(caption, factor.Value);
    }

    /// <summary>Brings the figures of one dimension into the most usual of their units.</summary>
    private void SettleUnit(Caption[] alike)
    {
        Caption[] stated = [.. alike.Where(caption => caption.Measure.Unit is not null)];
        if (stated.MinBy(caption => Math.Abs(Math.Log(caption.Measure.Unit!.Size))) is not { Measure.Unit: { } target } lead)
        {
            return;
        }

        var other = stated.FirstOrDefault(caption => caption.Measure.Unit!.In(target) is not (1 or null));
        foreach (var caption in alike)
        {
            if (caption.Measure.Unit?.In(target) is { } factor)
            {
                Multiply(caption, factor);
            }
            else if (caption.Measure.Unit is { } unit)
            {
                faults.Add(caption.Spot, $"{caption} is in {unit}, which cannot be converted into the {target} of {lead}");
            }
            else if (other is not null)
            {
                faults.Add(caption.Spot, $"{caption} needs a unit in brackets, since {lead} and {other} differ in theirs");
            }
            else if (target.Size != 1)
            {
                faults.Warn(caption.Spot, $"{caption} has no unit, so it is taken to be in {target}, like {lead}");
            }
        }
    }
}
