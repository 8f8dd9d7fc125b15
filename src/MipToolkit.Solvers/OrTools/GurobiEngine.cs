using MipToolkit.Modeling.Solving;
using static System.FormattableString;
using MpSolver = Google.OrTools.LinearSolver.Solver;

namespace MipToolkit.Solvers.OrTools;

/// <summary>Gurobi, whose library OR-Tools looks for when it is first asked to.</summary>
internal sealed class GurobiEngine : MpEngine
{
    private static readonly string[] UsualPlaces = ["/opt", "/Library", @"C:\Program Files"];

    public override string Name => "Gurobi";

    protected override bool MayBeInstalled =>
        !string.IsNullOrEmpty(Environment.GetEnvironmentVariable("GUROBI_HOME"))
        || UsualPlaces.Where(Directory.Exists)
            .Any(place => Directory.EnumerateDirectories(place, "gurobi*", new EnumerationOptions()).Any());

    protected override string Advice =>
        "Install Gurobi 13.0 or older with a licence, and set GUROBI_HOME to the folder that holds its lib and bin.";

    public override void Configure(MpSolver solver, MipRequest request)
    {
        var tolerances = request.IsCareful ? "FeasibilityTol=1e-9,IntFeasTol=1e-9" : "IntFeasTol=1e-6";
        var seed = (request.Options.Seed & int.MaxValue) % 2_000_000_000;
        if (!solver.SetNumThreads(request.Options.Threads)
            || !solver.SetSolverSpecificParametersAsString(
                Invariant($"Threads={request.Options.Threads},Seed={seed},{tolerances}")))
        {
            throw new SolverException("Gurobi refused its settings.");
        }
    }
}
