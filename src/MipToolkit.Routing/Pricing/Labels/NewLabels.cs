using System.Runtime.CompilerServices;
using States = System.Runtime.Intrinsics.Vector512<sbyte>;

namespace MipToolkit.Routing.Pricing.Labels;

/// <summary>The extensions to one stop in one bucket, which have yet to be tested for dominance.</summary>
internal sealed class NewLabels
{
    private Label[] _labels = new Label[64];
    private States[] _states = [];
    private ulong[] _keys = [];
    private int[] _order = [];
    private int _width;

    public int Count { get; private set; }

    public ref readonly Label this[int index] => ref _labels[index];

    public ReadOnlySpan<States> StatesOf(int index) => _states.AsSpan(index * _width, _width);

    public void Reset(int width)
    {
        (Count, _width) = (0, width);
        _states = _states.Length < _labels.Length * width ? new States[_labels.Length * width] : _states;
    }

    /// <summary>Where the states of the label that is added next belong.</summary>
    public Span<States> NextStates() => _states.AsSpan(Count * _width, _width);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in Label label)
    {
        _labels[Count++] = label;
        if (Count == _labels.Length)
        {
            Array.Resize(ref _labels, 2 * Count);
            Array.Resize(ref _states, 2 * Count * _width);
        }
    }

    /// <summary>Their positions by progress and then cost, or the other way round. A dominating label comes first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<int> Sorted(bool isCostFirst)
    {
        if (_keys.Length < Count)
        {
            (_keys, _order) = (new ulong[_labels.Length], new int[_labels.Length]);
        }

        for (var index = 0; index < Count; index++)
        {
            var (progress, cost) = (Ordered(_labels[index].Progress), Ordered((float)_labels[index].Cost));
            (_keys[index], _order[index]) = (isCostFirst ? (cost << 32) | progress : (progress << 32) | cost, index);
        }

        Array.Sort(_keys, _order, 0, Count);
        return _order.AsSpan(0, Count);
    }

    // The bits of a number, changed so that they compare as the number does.
    private static ulong Ordered(float number)
    {
        var bits = BitConverter.SingleToInt32Bits(number);
        return (uint)(bits ^ ((bits >> 31) | int.MinValue));
    }
}
