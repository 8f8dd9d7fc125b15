using System.Numerics;
using System.Runtime.CompilerServices;
using MipToolkit.Routing.Families;

namespace MipToolkit.Routing.Pricing;

/// <summary>
/// What subset rows add to a family's reduced costs. A path's state has a bit for each row of which it has visited, and
/// remembers, an odd number of members. The next member then costs the row's penalty.
/// </summary>
internal sealed class SubsetPenalties
{
    /// <summary>Leaving further rows out only underestimates reduced costs, which keeps bounds valid.</summary>
    public const int MostRows = 64;

    private readonly double[] _penalties;

    public SubsetPenalties(RouteFamily family, IEnumerable<(SubsetRow Row, double Penalty)> rows)
    {
        var kept = rows.OrderByDescending(entry => entry.Penalty).Take(MostRows).ToArray();
        _penalties = Array.ConvertAll(kept, entry => entry.Penalty);
        MemberOf = Array.ConvertAll(family.Stops, stop => RowsThat(row => row.Members.Contains(stop.Node)));
        RememberedAt = Array.ConvertAll(family.Stops, stop => RowsThat(row => row.IsRememberedAt(stop.Node)));

        ulong RowsThat(Func<SubsetRow, bool> qualifies)
        {
            var bits = 0UL;
            for (var row = 0; row < kept.Length; row++)
            {
                bits |= qualifies(kept[row].Row) ? 1UL << row : 0;
            }

            return bits;
        }
    }

    public bool IsEmpty => _penalties.Length == 0;

    /// <summary>For each stop, the rows that have it as a member.</summary>
    public ulong[] MemberOf { get; }

    /// <summary>For each stop, the rows that have it in their memory.</summary>
    public ulong[] RememberedAt { get; }

    /// <summary>The penalties of some rows together.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Of(ulong rows)
    {
        var sum = 0.0;
        for (; rows != 0; rows &= rows - 1)
        {
            sum += _penalties[BitOperations.TrailingZeroCount(rows)];
        }

        return sum;
    }

    /// <summary>Whether the penalties of some rows together stay within a margin.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool AreWithin(ulong rows, double margin)
    {
        // The lowest bits have the highest penalties, so this mostly ends at once.
        for (; rows != 0 && margin >= 0; rows &= rows - 1)
        {
            margin -= _penalties[BitOperations.TrailingZeroCount(rows)];
        }

        return margin >= 0;
    }
}
