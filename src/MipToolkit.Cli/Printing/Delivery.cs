using System.Runtime.ExceptionServices;

namespace MipToolkit.Cli.Printing;

/// <summary>Hands over a result in all the forms asked for. A disk that filled up for one must not cost the others.</summary>
internal static class Delivery
{
    /// <summary>Takes every step, and then throws the first failure if there was one.</summary>
    public static void TryAll(params ReadOnlySpan<Action> steps)
    {
        ExceptionDispatchInfo? first = null;
        foreach (var step in steps)
        {
            try
            {
                step();
            }
            catch (Exception failure)
            {
                first ??= ExceptionDispatchInfo.Capture(failure);
            }
        }

        first?.Throw();
    }
}
