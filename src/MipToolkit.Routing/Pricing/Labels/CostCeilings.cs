using System.Runtime.CompilerServices;

namespace MipToolkit.Routing.Pricing.Labels;

/// <summary>
/// Labels at one stop that remember nothing but that stop, with their pending penalties added to their cost. Such a label
/// dominates every later one that is no cheaper, so most extensions end at this one test. Where durations are limited, there
/// is one for each step of the resource that is not the main one.
/// </summary>
internal sealed class CostCeilings
{
    private const int Steps = 32;

    private readonly (double Cost, double Load, double Duration)[] _ceilings = new (double, double, double)[Steps + 1];
    private double _stepsPerLoad;
    private double _stepsPerTime;

    public void Reset(PricingGraph graph)
    {
        (_stepsPerLoad, _stepsPerTime) = (Steps * graph.SecondSharePerLoad, Steps * graph.SecondSharePerTime);
        Array.Fill(_ceilings, (double.PositiveInfinity, 0, 0));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Dominate(double cost, double load, double duration)
    {
        ref readonly var ceiling = ref _ceilings[StepOf(load, duration)];
        return (cost >= ceiling.Cost) & (load >= ceiling.Load) & (duration >= ceiling.Duration);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Lower(double cost, double load, double duration)
    {
        var first = _stepsPerLoad + _stepsPerTime == 0 ? 0 : StepOf(load, duration) + 1;
        var last = _stepsPerLoad + _stepsPerTime == 0 ? 0 : Steps;
        for (var step = first; step <= last && cost < _ceilings[step].Cost; step++)
        {
            _ceilings[step] = (cost, load, duration);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int StepOf(double load, double duration) =>
        double.ConvertToIntegerNative<int>(double.MinNative((_stepsPerLoad * load) + (_stepsPerTime * duration), Steps));
}
