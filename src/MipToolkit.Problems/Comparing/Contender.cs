using MipToolkit.Modeling.Solving;
using MipToolkit.Problems.Planning;
using MipToolkit.Routing;

namespace MipToolkit.Problems.Comparing;

/// <summary>One way to solve an instance.</summary>
/// <param name="Formulation">The model.</param>
/// <param name="Subtours">For the paper's model, its rows against subtours. Null stands for the paper's own.</param>
/// <param name="Solver">The back end.</param>
internal sealed record Contender(Formulation Formulation, SubtourMethod? Subtours, Solver Solver)
{
    public override string ToString() =>
        $"{Formulation}{(Subtours is null ? "" : $" with {Subtours}")} on {Solver.Name}".ToLowerInvariant();
}
