using MipToolkit.Modeling;
using MipToolkit.Modeling.Matrices;
using MipToolkit.Routing.Families;
using MipToolkit.Routing.Pricing.MasterProblem;

namespace MipToolkit.Routing.Pricing.Branching;

/// <summary>
/// The bounds of a model's variables at a node, tightened by what its rows imply. This is how closing a depot or
/// assigning a site reaches pricing, without pricing knowing what a depot or an assignment is.
/// </summary>
internal sealed record Domains(double[] Lower, double[] Upper)
{
    private const int MostPasses = 10;
    private const double Slack = 1e-5;

    /// <summary>The bounds under some decisions, or null if those contradict the rows.</summary>
    public static Domains? Under(MatrixForm model, IEnumerable<Decision> decisions)
    {
        var domains = new Domains([.. model.Lower], [.. model.Upper]);
        foreach (var (variable, lower, upper) in decisions)
        {
            domains.Lower[variable] = Math.Max(domains.Lower[variable], lower);
            domains.Upper[variable] = Math.Min(domains.Upper[variable], upper);
            if (domains.Lower[variable] > domains.Upper[variable])
            {
                return null;
            }
        }

        var changed = true;
        for (var pass = 0; pass < MostPasses && changed; pass++)
        {
            changed = false;
            for (var row = 0; row < model.Rows.Count; row++)
            {
                if (!domains.Tighten(model, row, 1, model.Rows.Upper[row], ref changed)
                    || !domains.Tighten(model, row, -1, -model.Rows.Lower[row], ref changed))
                {
                    return null;
                }
            }
        }

        return domains;
    }

    public bool Allow(Variable variable) => Allow(variable.Index);

    public bool Allow(int variable) => Upper[variable] > 0.5;

    public bool Allow(MasterColumn column) =>
        Allow(column.Family.Count) && Array.TrueForAll(column.Stops, stop => Allow(column.Family.VisitIndices[stop]));

    public bool LetDrive(RouteFamily family) => Allow(family.Count) && family.Visits.Any(Allow);

    /// <summary>Applies <c>sign * row &lt;= limit</c> to its whole-number variables. False if it cannot hold.</summary>
    private bool Tighten(MatrixForm model, int row, int sign, double limit, ref bool changed)
    {
        var columns = model.Rows.ColumnsOf(row);
        var values = model.Rows.ValuesOf(row);
        var room = limit + (Slack * Math.Max(1, Math.Abs(limit)));
        for (var term = 0; term < columns.Length; term++)
        {
            var value = sign * values[term];
            room -= value * (value > 0 ? Lower : Upper)[columns[term]];
        }

        for (var term = 0; term < columns.Length && room >= 0 && double.IsFinite(room); term++)
        {
            var (column, value) = (columns[term], sign * values[term]);
            var reach = Math.Floor((room / Math.Abs(value)) + 1e-9);
            if (model.Kinds[column] != VariableKind.Continuous && reach < Upper[column] - Lower[column])
            {
                (Lower[column], Upper[column]) =
                    value > 0 ? (Lower[column], Lower[column] + reach) : (Upper[column] - reach, Upper[column]);
                changed = true;
            }
        }

        return room >= 0;
    }
}
