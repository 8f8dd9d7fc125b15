using MathNet.Numerics.LinearAlgebra;
using MipToolkit.Routing;

namespace MipToolkit.Files.Reports.Plans;

/// <summary>
/// Finds positions whose distances resemble a matrix: multidimensional scaling with pivots (Brandes and Pich 2007).
/// </summary>
internal static class Scaling
{
    private const int MostPivots = 60;

    /// <summary>The shorter way, since a one-way street does not move two sites apart.</summary>
    public static double Between(Network network, Site one, Site other) =>
        one == other ? 0 : Math.Min(network.Distance(one, other), network.Distance(other, one));

    public static Point[] Place(Network network)
    {
        var (sites, pivots) = (network.Sites, Math.Min(MostPivots, network.Sites.Count));
        var distances = Matrix<double>.Build.Dense(
            sites.Count, pivots, (site, pivot) => Between(network, sites[site], sites[pivot * sites.Count / pivots]));
        double[] positive = [.. distances.Enumerate().Where(distance => distance > 0).Order()];
        if (positive.Length == 0)
        {
            return new Point[sites.Count];
        }

        // Matrices mark closed roads with huge numbers, beside which all else would shrink to a point.
        var longest = 3 * positive[positive.Length * 3 / 4];
        var squares = distances.Map(distance => Math.Pow(Math.Min(1, distance / longest), 2));
        var (rows, columns) = (squares.RowSums() / pivots, squares.ColumnSums() / sites.Count);
        var mean = rows.Average();
        var centred = squares.MapIndexed((row, column, square) => (rows[row] + columns[column] - square - mean) / 2);
        var axes = centred.TransposeThisAndMultiply(centred).Evd(Symmetricity.Symmetric);
        var (across, up) = (Along(pivots - 1), Along(pivots - 2));
        return [.. across.Zip(up, (x, y) => new Point(x, y))];

        Vector<double> Along(int axis) =>
            centred * axes.EigenVectors.Column(axis) / Math.Pow(Math.Max(1e-12, axes.EigenValues[axis].Real), 0.25);
    }
}
