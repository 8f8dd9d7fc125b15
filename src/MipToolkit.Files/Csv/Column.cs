namespace MipToolkit.Files.Csv;

/// <summary>The columns of a plan, in the order in which they are written.</summary>
internal enum Column
{
    Route,
    Day,
    Depot,
    Material,
    Vehicle,
    Size,
    Order,
    Site,
    GlassSwap,
    PaperTrip,
    Objective,
    Instance,
}
