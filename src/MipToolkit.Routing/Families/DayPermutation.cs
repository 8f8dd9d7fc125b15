namespace MipToolkit.Routing.Families;

/// <summary>A renaming of days. Those that it does not list keep their names.</summary>
internal sealed class DayPermutation(IEnumerable<(Day Day, Day Image)> moves)
{
    private readonly Dictionary<Day, Day> _images = moves.Where(move => move.Day != move.Image).ToDictionary();

    public IEnumerable<Day> Moved => _images.Keys;

    public Day this[Day day] => _images.GetValueOrDefault(day, day);

    public static DayPermutation Swapping(Day one, Day other) => new([(one, other), (other, one)]);

    public override string ToString() => string.Join(' ', _images.Select(move => $"{move.Key}>{move.Value}"));
}
