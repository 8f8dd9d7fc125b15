using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MipToolkit.Routing.Pricing;

/// <summary>
/// All labels of a pass, handed out lightest first. Most would be dominated by the time that their turn comes, and
/// queueing them costs more than anything else. So each stop and step of load has a champion, its cheapest label, and a
/// newcomer must first get past the nearby champions.
/// </summary>
internal sealed class LabelQueue
{
    private const int StepsOfLoad = 48;
    private const int StepsBelow = 3;

    private readonly List<Label> _labels = [];
    private readonly PriorityQueue<int, Rank> _waiting = new();
    private Label[] _champions = [];
    private double _stepsPerLoad;

    public int Count => _labels.Count;

    public ref readonly Label this[int index] => ref CollectionsMarshal.AsSpan(_labels)[index];

    public void Reset(int stops, double room)
    {
        _labels.Clear();
        _waiting.Clear();
        _stepsPerLoad = (StepsOfLoad - 1) / room;
        _champions = _champions.Length < stops * StepsOfLoad ? new Label[stops * StepsOfLoad] : _champions;
        Array.Fill(_champions, new() { Cost = double.PositiveInfinity }, 0, stops * StepsOfLoad);
    }

    public void Add(in Label label)
    {
        _waiting.Enqueue(_labels.Count, new(label.Load, label.Cost));
        _labels.Add(label);
        ref var champion = ref _champions[(label.Stop * StepsOfLoad) + StepOf(label)];
        champion = label.Cost < champion.Cost ? label : champion;
    }

    public bool TryTake(out int index) => _waiting.TryDequeue(out index, out _);

    /// <summary>The champions of a label's own step of load and of the few below it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Label> RivalsOf(in Label label) =>
        _champions.AsSpan(label.Stop * StepsOfLoad, StepOf(label) + 1)[Math.Max(0, StepOf(label) - StepsBelow)..];

    private int StepOf(in Label label) => (int)(label.Load * _stepsPerLoad);

    // Among equal loads the cheapest goes first, as it may dominate the others.
    private readonly record struct Rank(double Load, double Cost) : IComparable<Rank>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int CompareTo(Rank other) =>
            Load < other.Load ? -1 : Load > other.Load ? 1 : Cost < other.Cost ? -1 : Cost > other.Cost ? 1 : 0;
    }
}
