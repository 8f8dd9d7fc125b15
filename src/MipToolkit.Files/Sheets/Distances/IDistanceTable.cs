using MipToolkit.Files.Sheets.Units;
using MipToolkit.Files.Tables;

namespace MipToolkit.Files.Sheets.Distances;

/// <summary>Road distances in one of the forms that an instance in sheets may hold them.</summary>
internal interface IDistanceTable
{
    /// <summary>The unit of its numbers, if it says.</summary>
    Unit? Unit { get; }

    /// <summary>The cells that are meant to hold numbers.</summary>
    IEnumerable<Cell> NumericCells();

    /// <summary>A row for each site, in the order of the sites. It is incomplete only after a fault was reported.</summary>
    double[][] Read(CellReader cells);
}
