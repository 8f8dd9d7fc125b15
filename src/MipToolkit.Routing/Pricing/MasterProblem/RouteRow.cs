namespace MipToolkit.Routing.Pricing.MasterProblem;

/// <summary>A cut or a branch: a row that is written over routes themselves. No coefficient is negative.</summary>
/// <param name="Families">The families whose routes count. They all collect one material.</param>
/// <param name="Lower">The lower limit.</param>
/// <param name="Upper">The upper limit, which is not negative.</param>
internal abstract record RouteRow(IndexSet Families, double Lower, double Upper) : MasterRow(Lower, Upper)
{
    public abstract double CoefficientOf(MasterColumn column);
}
