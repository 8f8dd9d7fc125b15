namespace MipToolkit.Modeling.Formats;

/// <summary>A row as MPS gives it: by a type, a right-hand side and a range.</summary>
/// <param name="draft">Receives the row's terms and limits.</param>
/// <param name="type">N, L, G or E.</param>
internal sealed class MpsRow(DraftRow draft, char type)
{
    public DraftRow Draft => draft;

    public bool IsFree => type == 'N';

    public double? Side { get; set; }

    public double? Range { get; set; }

    /// <summary>Gives the draft its limits, or its constant if it is free.</summary>
    public DraftRow Finish()
    {
        var side = Numbers.AsLimit(Side ?? 0);
        var width = Numbers.AsLimit(Math.Abs(Range ?? (type == 'E' ? 0 : double.PositiveInfinity)));
        draft.SummandsOfLimits.AddRange(Range is null ? [side] : [side, width]);
        if (IsFree)
        {
            draft.Constant = 0 - (Side ?? 0);
        }
        else if (type == 'L' || (type == 'E' && Range < 0))
        {
            (draft.Lower, draft.Upper) = (double.IsFinite(width) ? side - width : -width, side);
        }
        else
        {
            (draft.Lower, draft.Upper) = (side, double.IsFinite(width) ? side + width : width);
        }

        return draft;
    }
}
