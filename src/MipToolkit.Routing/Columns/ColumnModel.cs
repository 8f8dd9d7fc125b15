using MipToolkit.Modeling;
using MipToolkit.Routing.Families;
using static MipToolkit.Modeling.Linear;

namespace MipToolkit.Routing.Columns;

/// <summary>Realises the families as a choice among listed tours. It is exact if the list is complete.</summary>
internal sealed class ColumnModel : IPlanModel
{
    private readonly RoutingModel _routing;

    public ColumnModel(RoutingModel routing, IEnumerable<Column> columns)
    {
        _routing = routing;
        var families = routing.Families;
        Drives = Model.AddVariables(
            "drives", columns, VariableKind.Integral, column => (0, families[column.Family].Period.Length));

        var listed = Drives.Indices
            .Zip(Drives, (column, times) => (Family: families[column.Family], column.Tour, Times: times))
            .ToList();
        var byFamily = listed.ToLookup(entry => entry.Family);
        var byStop = listed
            .SelectMany(entry => entry.Tour.Stops, (entry, stop) => (Key: (entry.Family, stop), entry.Times))
            .ToLookup(entry => entry.Key, entry => entry.Times);
        var familyStops = families.SelectMany(family => family.Stops, (family, stop) => (family, stop));
        Model.AddConstraints("tours-visit", familyStops, row => row.family.Visits[row.stop] == Sum(byStop[row]));
        Model.AddConstraints("tours-count", families, family =>
            family.Count == Sum(byFamily[family], entry => entry.Times));
        var lengths = new LengthRows(routing);
        Model.AddConstraints("tours-length", families, family =>
            lengths.RowFor([family], Sum(byFamily[family], entry => entry.Tour.Length * entry.Times)));
        lengths.ChargeDriving();
    }

    public Model Model => _routing.Model;

    /// <summary>How often each tour is driven in its family's period.</summary>
    public VariableSet<Column> Drives { get; }

    /// <summary>Every tour of every family, each set of stops in its shortest order.</summary>
    /// <exception cref="ModelTooLargeException">There are too many.</exception>
    public static ColumnModel WithAllTours(RoutingModel routing, CancellationToken cancellation)
    {
        var (tours, stops) = routing.Families.Select(TourCount.Estimate)
            .Aggregate((Tours: 0.0, Stops: 0.0), (sum, family) => (sum.Tours + family.Tours, sum.Stops + family.Stops));

        // The estimate knows nothing of durations, so where those limit the tours, only trying tells.
        if (!routing.Families.Any(family => family.Fleet.HasDurationLimit))
        {
            ModelTooLargeException.ThrowUnlessFits("routes", tours, stops);
        }

        var columns = new List<Column>();
        foreach (var family in routing.Families)
        {
            var room = ModelTooLargeException.MostVariables - columns.Count;
            var found = new TourEnumerator(family, cancellation).All(room)
                ?? throw new ModelTooLargeException(
                    "routes", $"up to {tours:G3} variables, over {family.Stops.Length} stops a day");
            columns.AddRange(found.Select(tour => new Column(family.Index, tour)));
        }

        return new(routing, columns);
    }

    /// <summary>
    /// Lets a daily model drive each tour on any day that suits it. Branching first on how often a tour is driven at
    /// all keeps the search from trying the same routes on other days.
    /// </summary>
    public static ColumnModel OnAnyDay(RoutingModel daily, IReadOnlyCollection<Tour> tours)
    {
        var families = daily.Families.ToLookup(family => family.Fleet);
        var columns =
            from tour in tours
            from family in families[tour.Fleet]
            where family.CanDrive(tour)
            select new Column(family.Index, tour);
        var model = new ColumnModel(daily, columns);
        var days = model.Drives.Indices.ToLookup(column => column.Tour, column => model.Drives[column]);
        var times = daily.Model.AddVariables("times", tours, VariableKind.Integral, tour => (0, days[tour].Count()));
        daily.Model.AddConstraints("times-driven", tours, tour => times[tour] == Sum(days[tour]));
        daily.Model.SetBranchingPriority(times, BranchingOrder.Tours);
        return model;
    }

    /// <summary>Reads the plan of a daily model.</summary>
    public Plan ReadPlan(Point solution) =>
        _routing.ReadPlan(solution, [.. solution.Chosen(Drives).Select(column => column.Tour.On(DayOf(column)))]);

    private Day DayOf(Column column) => _routing.Families[column.Family].Period.Days.Single();
}
