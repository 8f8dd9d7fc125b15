using MipToolkit.Routing.Pricing.MasterProblem;

namespace MipToolkit.Routing.Pricing.Branching;

/// <summary>Something that is a whole number in every plan, with its value in the master.</summary>
/// <param name="Variable">A variable of the model, where there is no row.</param>
/// <param name="Row">A sum over arcs, without limits.</param>
/// <param name="Value">Its value.</param>
/// <param name="Weight">A guess at how much it matters, beside others of its kind.</param>
internal sealed record Candidate(int Variable, ArcRow? Row, double Value, double Weight = 1)
{
    public bool IsFractional => Math.Abs(Value - Math.Round(Value)) > 1e-5;

    public double Promise => Weight * Math.Abs(Value - Math.Round(Value));

    public Branch Down => Within(double.NegativeInfinity, Math.Floor(Value));

    public Branch Up => Within(Math.Ceiling(Value), double.PositiveInfinity);

    private Branch Within(double lower, double upper) => Row is null
        ? new(new(Variable, lower, upper), null)
        : new(null, Row with { Lower = lower, Upper = upper, IsBranch = true });
}
