namespace MipToolkit.Modeling.Formats;

/// <summary>The program that a file's first comments name as its writer. Its habits settle some doubtful readings.</summary>
internal enum ModelOrigin
{
    Unknown,
    Glpk,
    Gurobi,
    Highs,
    LpSolve,
    Pulp,
    Scip,
}
