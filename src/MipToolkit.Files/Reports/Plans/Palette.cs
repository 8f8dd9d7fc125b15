namespace MipToolkit.Files.Reports.Plans;

/// <summary>
/// Chooses the style classes of routes. Colour tells depots apart, or days if there is one depot. Dashes tell materials
/// apart, or else repeat the colour.
/// </summary>
internal sealed class Palette(PlanView view)
{
    private const int Styles = 8, Neutral = Styles - 1;

    private readonly bool _isByDay = view.Depots.Count == 1 && view.Days > 1;
    private readonly bool _dashesMaterials = view.Materials.Count > 1 && !view.HasCubes;

    /// <summary>The classes of each line in the legend, and what they stand for.</summary>
    public IEnumerable<(string Classes, string Meaning)> Keys
    {
        get
        {
            var colours = _isByDay
                ? view.Tours.OrderBy(tour => tour.Day).Select(tour => (Hue: Hue(tour), Name: $"Day {tour.Route.Day}")).Distinct()
                : view.Depots.Select((depot, at) => (Hue: at % Styles, Name: $"From {depot.Id}"));
            var keys = colours.Select(key => (Classes(key.Hue, _dashesMaterials ? 0 : key.Hue), key.Name)).ToArray();
            var dashes = view.Materials.Where(_ => _dashesMaterials).Select((name, at) => (Classes(Neutral, at), name));

            // Where colours repeat, a legend would mislead.
            var repeats = keys.DistinctBy(key => key.Item1).Count() < keys.Length;
            return view.Tours.Count == 0 ? [] : repeats ? dashes : keys.Concat(dashes);
        }
    }

    public string OfDepot(string id) => Classes(_isByDay ? Neutral : HueOfDepot(id), 0);

    public string Of(Tour tour) =>
        Classes(Hue(tour), _dashesMaterials ? Math.Max(0, view.Materials.IndexOf(tour.Route.Material!)) : Hue(tour));

    private static string Classes(int hue, int dash) => FormattableString.Invariant($"c{hue} d{dash % Styles}");

    private int Hue(Tour tour) => _isByDay ? (int)((uint)(tour.Day - 1) % Styles) : HueOfDepot(tour.Route.Depot);

    private int HueOfDepot(string id) =>
        view.Depots.FindIndex(depot => depot.Id == id) is >= 0 and var at ? at % Styles : Neutral;
}
