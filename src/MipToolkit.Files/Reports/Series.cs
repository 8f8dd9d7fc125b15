namespace MipToolkit.Files.Reports;

/// <summary>One line of a <see cref="LineChart"/>.</summary>
/// <param name="Name">Its name in the legend.</param>
/// <param name="Points">From left to right. Those that are not finite are left out.</param>
internal sealed record Series(string Name, IReadOnlyList<(double X, double Y)> Points);
