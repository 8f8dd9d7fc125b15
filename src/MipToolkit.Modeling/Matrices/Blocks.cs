namespace MipToolkit.Modeling.Matrices;

internal static class Blocks
{
    /// <summary>Among consecutive blocks, some of which may be empty, finds the one that holds a position.</summary>
    public static T Holding<T>(this List<T> blocks, int position, Func<T, int> firstOf)
    {
        var (low, high) = (0, blocks.Count - 1);
        while (low < high)
        {
            var middle = (low + high + 1) / 2;
            (low, high) = firstOf(blocks[middle]) <= position ? (middle, high) : (low, middle - 1);
        }

        return blocks[low];
    }
}
