namespace MipToolkit.Problems.Explaining;

/// <summary>Says why one instance has no plan, in sentences for its user.</summary>
internal interface IExplainer
{
    /// <summary>
    /// Causes that take no solver to see. Each is a proof that there is no plan, so a feasible instance has none.
    /// </summary>
    IEnumerable<string> PlainCauses(CancellationToken cancellation);

    /// <summary>What solving changed instances shows about this one, which is known to have no plan.</summary>
    IEnumerable<string> Investigate(Inquiry inquiry);
}
