namespace MipToolkit.Problems.Cubes.Simulating;

/// <summary>Cubes of one site and material that share their deposits.</summary>
/// <param name="Number">Its place among all families.</param>
/// <param name="Material">What it holds.</param>
/// <param name="Cubes">The cubes' places in the instance.</param>
/// <param name="Capacity">What they hold together.</param>
/// <param name="Forecast">How it fills.</param>
internal sealed record Family(int Number, CubeMaterial Material, int[] Cubes, double Capacity, Forecast Forecast)
{
    /// <summary>A fraction of the capacity. Cubes with no limit reach no level.</summary>
    public double Level(double fraction) => double.IsFinite(Capacity) ? fraction * Capacity : Capacity;

    /// <summary>The threshold of its class (Section 4.3): the lowest from which it fills within a period.</summary>
    public double Alpha(Scenario scenario)
    {
        return IsWithinPeriod(scenario.AlphaRed) ? scenario.AlphaRed
            : IsWithinPeriod(scenario.AlphaYellow) ? scenario.AlphaYellow
            : scenario.AlphaGreen;

        bool IsWithinPeriod(double alpha) => Forecast.DaysWithin(Capacity) - Forecast.DaysWithin(Level(alpha)) <= scenario.Period;
    }
}
