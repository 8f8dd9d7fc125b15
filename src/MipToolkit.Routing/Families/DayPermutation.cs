namespace MipToolkit.Routing.Families;

/// <summary>A renaming of days. Those that it does not list keep their names.</summary>
internal sealed class DayPermutation(IEnumerable<(Day Day, Day Image)> moves)
{
    private readonly Dictionary<Day, Day> _images = moves.Where(move => move.Day != move.Image).ToDictionary();

    public IEnumerable<Day> Moved => _images.Keys;

    public Day this[Day day] => _images.GetValueOrDefault(day, day);

    public static DayPermutation Swapping(Day one, Day other) => new([(one, other), (other, one)]);

    /// <summary>Whether a schedule turns into another, with the same share on each day.</summary>
    public bool Turns(Schedule schedule, Schedule image) =>
        schedule.Days.Count == image.Days.Count
        && schedule.Split(1).All(visit => image.Split(1).Contains((this[visit.Day], visit.Load)));

    public override string ToString() => string.Join(' ', _images.Select(move => $"{move.Key}>{move.Value}"));
}
