using System.Runtime.CompilerServices;
using States = System.Runtime.Intrinsics.Vector512<sbyte>;

namespace MipToolkit.Routing.Pricing.Pools;

/// <summary>Elementary paths with the same end: the shortest one for each key.</summary>
/// <param name="words">The length of a key.</param>
/// <param name="width">The number of vectors in a path's states.</param>
internal sealed class PathTable(int words, int width)
{
    private ListedPath[] _paths = [];
    private ulong[] _keys = [];
    private States[] _states = [];

    // Open addressing. A slot holds a position plus one, or zero.
    private int[] _slots = [];

    public int Count { get; private set; }

    public ref readonly ListedPath this[int index] => ref _paths[index];

    public ReadOnlySpan<ulong> KeyOf(int index) => _keys.AsSpan(index * words, words);

    public ReadOnlySpan<States> StatesOf(int index) => _states.AsSpan(index * width, width);

    /// <returns>The position at which it is kept, or -1.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Offer(in ListedPath path, ReadOnlySpan<ulong> key, ReadOnlySpan<States> states)
    {
        if (Count == _paths.Length)
        {
            Grow();
        }

        ref var slot = ref SlotOf(key);
        if (slot == 0)
        {
            key.CopyTo(_keys.AsSpan(Count * words));
            states.CopyTo(_states.AsSpan(Count * width));
            slot = ++Count;
        }
        else if (path.Length >= _paths[slot - 1].Length)
        {
            return -1;
        }

        _paths[slot - 1] = path;
        return slot - 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref int SlotOf(ReadOnlySpan<ulong> key)
    {
        var hash = 0UL;
        foreach (var word in key)
        {
            hash = (hash ^ word ^ (hash >> 29) ^ (word >> 31)) * 0x9E3779B97F4A7C15;
        }

        for (var position = (int)(hash >> 33); ; position++)
        {
            ref var slot = ref _slots[position & (_slots.Length - 1)];
            if (slot == 0 || KeyOf(slot - 1).SequenceEqual(key))
            {
                return ref slot;
            }
        }
    }

    private void Grow()
    {
        var capacity = Math.Max(8, 2 * Count);
        Array.Resize(ref _paths, capacity);
        Array.Resize(ref _keys, capacity * words);
        Array.Resize(ref _states, capacity * width);
        _slots = new int[2 * capacity];
        for (var index = 0; index < Count; index++)
        {
            SlotOf(KeyOf(index)) = index + 1;
        }
    }
}
