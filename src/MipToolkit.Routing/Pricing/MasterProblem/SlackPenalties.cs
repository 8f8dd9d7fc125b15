namespace MipToolkit.Routing.Pricing.MasterProblem;

/// <summary>
/// What a unit of slack costs in each row of a master. A low penalty keeps the dual of a new row from swinging until pricing has
/// found routes that meet it. All penalties rise while slack remains.
/// </summary>
/// <param name="Layout">For the scale of costs.</param>
/// <param name="LazyRows">Says which rows are ties, which mostly need only a small dual.</param>
internal sealed record SlackPenalties(MasterLayout Layout, LazyModelRows LazyRows)
{
    // As multiples of the dearest decision or route.
    private const double OfAModelRow = 2;
    private const double LeastOfACut = 1e-3;
    private const double Largest = 2e5;

    // As a multiple of a cut's penalty.
    private const double OfATie = 0.03;

    private const double Growth = 10;
    private const double MarginOverADual = 3;

    public bool MayRise => Factor * OfATie * OfACut < Largest * Layout.LargestCost;

    public SlackPenalties Raised => this with { Factor = Growth * Factor };

    private double Factor { get; init; } = 1;

    private Dictionary<MasterRow, double> Floors { get; init; } = [];

    private double OfACut => Math.Max(Layout.LargestArcCost, LeastOfACut * Layout.LargestCost);

    /// <summary>The first penalties again, but none so low that the solution would give way to slack.</summary>
    public SlackPenalties Keeping(MasterSolution? solution) => this with
    {
        Factor = 1,
        Floors = (solution?.Duals ?? [])
            .Where(entry => MarginOverADual * Math.Abs(entry.Dual) > FirstOf(entry.Row))
            .ToDictionary<(MasterRow Row, double Dual), MasterRow, double>(
                entry => entry.Row, entry => MarginOverADual * Math.Abs(entry.Dual), ReferenceEqualityComparer.Instance),
    };

    public double Of(MasterRow row) =>
        Math.Min(Factor * Math.Max(FirstOf(row), Floors.GetValueOrDefault(row)), Largest * Layout.LargestCost);

    private double FirstOf(MasterRow row) => row switch
    {
        ModelRow own when LazyRows.IsTie(own) && !LazyRows.IsDefinition(own) => OfATie * OfACut,
        ModelRow => OfAModelRow * Layout.LargestCost,
        _ => OfACut,
    };
}
