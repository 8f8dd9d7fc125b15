using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using States = System.Runtime.Intrinsics.Vector512<sbyte>;

namespace MipToolkit.Routing.Pricing.Labels;

/// <summary>
/// The undominated labels at one stop, in the order of their progress or nearly so. They lie in blocks of 16, which one
/// vector comparison in single precision sifts, so that only a few are looked at exactly. Labels get cheaper as they
/// progress, so searches go from the last block backwards and end where all that remain are too dear.
/// </summary>
internal sealed class LabelFront
{
    /// <summary>The steps of progress by which completions are looked up.</summary>
    public const int Buckets = 128;

    private const int Lanes = 16;

    // For each bucket of progress, over the sealed labels in it and below it: where they end, and their least cost.
    private readonly int[] _ends = new int[Buckets + 1];
    private readonly double[] _leastCosts = new double[Buckets + 1];
    private Label[] _labels = new Label[Lanes];
    private Block[] _blocks = new Block[1];
    private States[] _states = [];
    private int _width;

    public int Count { get; private set; }

    /// <summary>The labels that other stops may read while this front grows.</summary>
    public int Published { get; private set; }

    public ReadOnlySpan<Label> PublishedLabels => new(_labels, 0, Published);

    public double LeastCost { get; private set; }

    /// <summary>The work that went into this front, in the unit of <see cref="WorkMeter"/>.</summary>
    public long Work { get; set; }

    public ref readonly Label this[int index] => ref _labels[index];

    /// <summary>No label up to this position costs less.</summary>
    public double LeastCostUpTo(int index) => _blocks[index / Lanes].LeastCostSoFar;

    public ReadOnlySpan<States> StatesOf(int index) => _states.AsSpan(index * _width, _width);

    public void Reset(int width)
    {
        (Count, Published, LeastCost, Work, _width) = (0, 0, double.PositiveInfinity, 0, width);
        _states = _states.Length < _labels.Length * width ? new States[_labels.Length * width] : _states;
    }

    public void Publish() => Published = Count;

    /// <param name="label">The label.</param>
    /// <param name="states">Its states.</param>
    /// <param name="worstCost">Its cost with all penalties that are pending.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(in Label label, ReadOnlySpan<States> states, double worstCost)
    {
        if (Count == _labels.Length)
        {
            Grow();
        }

        ref var block = ref _blocks[Count / Lanes];
        var lane = Count % Lanes;
        LeastCost = Math.Min(LeastCost, label.Cost);
        block.Costs = (lane == 0 ? Vector512.Create(float.NaN) : block.Costs).WithElement(lane, (float)label.Cost);
        block.WorstCosts = block.WorstCosts.WithElement(lane, (float)worstCost);
        block.Loads = block.Loads.WithElement(lane, (float)label.Load);
        block.Durations = block.Durations.WithElement(lane, (float)label.Duration);
        block.Memories = block.Memories.WithElement(lane, label.Memory);
        block.LeastCostSoFar = LeastCost;
        block.LeastLoad = lane == 0 ? label.Load : Math.Min(block.LeastLoad, label.Load);
        block.LeastDuration = lane == 0 ? label.Duration : Math.Min(block.LeastDuration, label.Duration);
        states.CopyTo(_states.AsSpan(Count * _width));
        _labels[Count++] = label;
    }

    /// <summary>Whether some label can be extended wherever the given one can, at no more cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Dominates(in Label label, ReadOnlySpan<States> states, double worstCost, RankOnePenalties penalties)
    {
        var (cost, worst) = (Vector512.Create((float)label.Cost), Vector512.Create((float)worstCost));
        var (load, duration) = (Vector512.Create((float)label.Load), Vector512.Create((float)label.Duration));
        var (forgotten, work) = (Vector512.Create(~label.Memory), 0L);
        for (var first = (Count - 1) & -Lanes; first >= 0; first -= Lanes, work += WorkOf.SiftingABlock)
        {
            ref readonly var block = ref _blocks[first / Lanes];
            if (block.LeastCostSoFar > label.Cost)
            {
                break;
            }

            var passes = block.Sift(cost, load, duration, forgotten)
                & Vector512.LessThanOrEqual(block.WorstCosts, worst).ExtractMostSignificantBits();
            for (; passes != 0; passes &= passes - 1, work += WorkOf.ComparingTwoLabels)
            {
                var index = first + BitOperations.TrailingZeroCount(passes);
                ref readonly var rival = ref _labels[index];
                if (penalties.Covers(label.Cost - rival.Cost, StatesOf(index), states)
                    && rival.Load <= label.Load
                    && rival.Duration <= label.Duration)
                {
                    Work += work;
                    return true;
                }
            }
        }

        Work += work;
        return false;
    }

    /// <summary>Makes the present labels those that complete the paths from the other direction.</summary>
    /// <param name="knapsackPenalties">
    /// For each number of buckets, the least that a route with so much progress pays for knapsack cuts. Empty if none pays.
    /// </param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Seal(ReadOnlySpan<double> knapsackPenalties)
    {
        Array.Clear(_ends);
        Array.Fill(_leastCosts, double.PositiveInfinity);
        for (var index = 0; index < Count; index++)
        {
            var bucket = BucketOf(_labels[index].Progress);
            (_ends[bucket], _leastCosts[bucket]) = (index + 1, Math.Min(_leastCosts[bucket], _labels[index].Cost));
        }

        for (var bucket = 1; bucket <= Buckets; bucket++)
        {
            _ends[bucket] = Math.Max(_ends[bucket], _ends[bucket - 1]);
        }

        if (knapsackPenalties.IsEmpty)
        {
            AccumulateLeastCosts();
        }
        else
        {
            AccumulateLeastCosts(knapsackPenalties);
        }
    }

    /// <summary>No sealed label completes a path with this much progress here for less, with knapsack penalties.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double LeastCostToComplete(float progress) => _leastCosts[BucketOf(1 + Labelling.Blur - progress)];

    /// <summary>
    /// The last sealed label before a position that completes a path within its budget, and what it then costs.
    /// The position is -1 if there is none.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int Index, double Cost) FindCompletion(in OpenPath path, RoutePrices prices, int before = int.MaxValue)
    {
        var end = Math.Min(before, _ends[BucketOf(1 + Labelling.Blur - path.Progress)]);
        var visited = Vector512.Create(path.Memory);
        var (load, duration) = (Vector512.Create((float)path.Room), Vector512.Create((float)path.TimeLeft));
        var work = WorkOf.SeekingACompletion;
        for (var first = (end - 1) & -Lanes; first >= 0; first -= Lanes, work += WorkOf.SiftingABlock)
        {
            ref readonly var block = ref _blocks[first / Lanes];
            if (block.LeastCostSoFar >= path.Budget)
            {
                break;
            }

            var leastPenalty = prices.KnapsackPenalties.Of(path.Load + block.LeastLoad, path.Duration + block.LeastDuration);
            var cost = Vector512.Create((float)(path.Budget - leastPenalty));
            var passes = block.Sift(cost, load, duration, visited) & ((1UL << Math.Min(Lanes, end - first)) - 1);
            for (; passes != 0; passes ^= 1UL << BitOperations.Log2(passes), work += WorkOf.ComparingTwoLabels)
            {
                var index = first + BitOperations.Log2(passes);
                ref readonly var rest = ref _labels[index];
                var total = rest.Cost + prices.KnapsackPenalties.Of(path.Load + rest.Load, path.Duration + rest.Duration);
                total += prices.Penalties.OfJoining(path.States, path.CutMemory, StatesOf(index), path.Budget - total);
                if (total < path.Budget && rest.Load <= path.Room && rest.Duration <= path.TimeLeft)
                {
                    Work += work;
                    return (index, total);
                }
            }
        }

        Work += work;
        return (-1, double.PositiveInfinity);
    }

    private static int BucketOf(float progress) => Math.Clamp((int)(progress * Buckets), 0, Buckets);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AccumulateLeastCosts()
    {
        for (var bucket = 1; bucket <= Buckets; bucket++)
        {
            _leastCosts[bucket] = double.MinNative(_leastCosts[bucket], _leastCosts[bucket - 1]);
        }
    }

    // A path that leaves room for so many buckets has used nearly all the others, and the route uses what both parts do.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AccumulateLeastCosts(ReadOnlySpan<double> knapsackPenalties)
    {
        for (var room = Buckets; room >= 0; room--)
        {
            var (least, used) = (double.PositiveInfinity, Buckets - room - 1);
            for (var bucket = 0; bucket <= room; bucket++)
            {
                least = double.MinNative(least, _leastCosts[bucket] + knapsackPenalties[Math.Max(0, used + bucket)]);
            }

            _leastCosts[room] = least;
        }
    }

    // Other threads may be reading the published labels, so the arrays are copied before they are replaced.
    private void Grow()
    {
        Volatile.Write(ref _labels, Longer(_labels, 2 * Count));
        Volatile.Write(ref _states, Longer(_states, 2 * Count * _width));
        _blocks = Longer(_blocks, 2 * Count / Lanes);

        static T[] Longer<T>(T[] items, int length)
        {
            Array.Resize(ref items, Math.Max(items.Length, length));
            return items;
        }
    }

    /// <summary>Rounding keeps the order of numbers, so the sieve lets through all that pass the exact test.</summary>
    private struct Block
    {
        // Not a number in a lane that has no label.
        public Vector512<float> Costs;
        public Vector512<float> WorstCosts;
        public Vector512<float> Loads;
        public Vector512<float> Durations;
        public Vector512<uint> Memories;
        public double LeastCostSoFar;
        public double LeastLoad;
        public double LeastDuration;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly ulong Sift(
            Vector512<float> cost, Vector512<float> load, Vector512<float> duration, Vector512<uint> barred) =>
            (Vector512.LessThanOrEqual(Costs, cost)
                & Vector512.LessThanOrEqual(Loads, load)
                & Vector512.LessThanOrEqual(Durations, duration)
                & Vector512.Equals(Memories & barred, Vector512<uint>.Zero).AsSingle()).ExtractMostSignificantBits();
    }
}
