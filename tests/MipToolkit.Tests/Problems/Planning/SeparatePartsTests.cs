using MipToolkit.Modeling.Solving;
using MipToolkit.Problems;
using MipToolkit.Problems.Planning;
using MipToolkit.Routing;
using MipToolkit.Tests.Problems.Planted;

namespace MipToolkit.Tests.Problems.Planning;

public sealed class SeparatePartsTests
{
    // The thread that finds the plan may be one that shrugs failures off, so the fault must show in the whole result.
    [Fact]
    public void APlanThatContradictsAPartsBoundSpoilsTheWhole()
    {
        var planted = PlantedCase.Draw("selective", 0);
        var tooHigh = 2 * planted.Instance.Check(planted.Plan).Objective;
        var method = ExactMethod.InOneStep("faulty", own => own.Ledger.RaiseBound(tooHigh));
        var context = new SolveContext(
            planted.Instance.NewLedger(), Patient.Options.Logger, TestContext.Current.CancellationToken);
        using var parts = new SeparateParts([((PeriodicInstance)planted.Instance, method)], context, _ => { });
        parts.Step();
        _ = context.Ledger.Read();

        Assert.Throws<SolverException>(() => parts.Offer(_ => planted.Plan));
        Assert.Throws<SolverException>(() => context.Ledger.Read());
    }
}
