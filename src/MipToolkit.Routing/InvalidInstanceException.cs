namespace MipToolkit.Routing;

/// <summary>An instance's data is inconsistent.</summary>
public sealed class InvalidInstanceException : Exception
{
    internal InvalidInstanceException(string place, string cause)
        : base($"{place}: {cause}") => (Place, Cause) = (place, cause);

    /// <summary>Where, as a path in the instance's JSON form, such as <c>demands[2].amount</c>.</summary>
    public string Place { get; }

    /// <summary>What is wrong there.</summary>
    public string Cause { get; }
}
