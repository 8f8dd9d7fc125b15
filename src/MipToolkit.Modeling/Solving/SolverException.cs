namespace MipToolkit.Modeling.Solving;

/// <summary>A solver is missing, has failed, or gave an answer that does not hold.</summary>
public sealed class SolverException : Exception
{
    internal SolverException(string message, Exception? innerException = null)
        : base(message, innerException)
    {
    }

    /// <summary>Whether the model's numbers are at fault, so that the user can mend them.</summary>
    internal bool BlamesData { get; init; }

    /// <summary>Whether the solver has lost its way in the model's numbers, so that another may do better.</summary>
    internal bool IsNumerical { get; init; }

    /// <summary>The best verified solution, for another solver to start from.</summary>
    internal Point? Solution { get; set; }
}
