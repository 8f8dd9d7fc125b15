using MipToolkit.Problems.Prodhon;

namespace MipToolkit.Tests.Files.Benchmarks;

public sealed class TsplibDistanceTests : BenchmarkTest
{
    [Theory]
    [InlineData("EUC_2D", "0 0", "1.5 2", 3)]
    [InlineData("EUC_2D", "0 0", "1 1", 1)]
    [InlineData("CEIL_2D", "0 0", "1 1", 2)]
    [InlineData("CEIL_2D", "0 0", "3e0 4.0", 5)]
    [InlineData("EUC_3D", "0 0 0", "2 3 6.2", 7)]
    [InlineData("MAX_2D", "0 0", "3 -4.5", 5)]
    [InlineData("MAX_3D", "0 0 1", "3 4 7.4", 6)]
    [InlineData("MAN_2D", "0 0", "3.3 -4.3", 8)]
    [InlineData("MAN_3D", "0 0 0", "1 2 3.4", 6)]
    [InlineData("ATT", "0 0", "10 0", 4)]
    [InlineData("ATT", "0 0", "30 10", 10)]
    [InlineData("GEO", "0 0", "0 1", 112)] // A degree is 111.32 km.
    [InlineData("GEO", "-0.50 0", "0.40 0", 167)] // 90 minutes. With rounded degrees it would be 93.
    [InlineData("GEO", "7.15 9", "7.15 9", 1)]
    [InlineData("GEOM", "0 0", "0 0.5", 55_662)] // 6,378,388 m times pi / 360 is 55,661.9 m.
    [InlineData("FLOOR_2D", "0 0", "2 2", 2)]
    [InlineData("FLOOR_3D", "0 0 0", "2 2 2.5", 3)]
    [InlineData("CEIL_3D", "0 0 0", "1 2 2.1", 4)]
    [InlineData("EXACT_2D", "0 0", "0.75 1", 1.25)]
    [InlineData("EXACT_3D", "0 0 0", "0.25 0.5 0.5", 0.75)]
    [InlineData("EUC_2D\nSCALE: 100", "0 0", "1 2", 224)] // The root of 5 is 2.23607.
    [InlineData("FLOOR_2D\nSCALE: 100", "0 0", "1 2", 223)]
    [InlineData("CEIL_2D\nSCALE: 10", "0 0", "1 2", 23)]
    [InlineData("EXACT_2D\nSCALE: 10000", "0 0", "1 2", 22_361)]
    [InlineData("MAN_2D\nSCALE: 10", "0 0", "1.02 2.04", 31)]
    [InlineData("ATT\nSCALE: 10", "0 0", "10 0", 32)]
    [InlineData("GEO\nSCALE: 1", "0 0", "0 1", 112)]
    public void EachKindFollowsItsFormula(string kind, string from, string to, double distance)
    {
        var instance = Read(
            Save($"TYPE: TSP\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: {kind}\nNODE_COORD_SECTION\n1 {from}\n2 {to}"));

        Assert.Equal((distance, distance), (Distance(instance, "1", "2"), Distance(instance, "2", "1")));
    }

    [Theory]
    [InlineData("FULL_MATRIX", "99 12 13 14 12 99 23 24 13 23 99 34 14 24 34 99")]
    [InlineData("UPPER_ROW", "12 13 14\n23 24\n34")]
    [InlineData("LOWER_ROW", "12\n13 23\n14 24 34")]
    [InlineData("UPPER_COL", "12 13\n23 14\n24 34")]
    [InlineData("LOWER_COL", "12 13 14 23 24 34")]
    [InlineData("UPPER_DIAG_ROW", "0 12 13 14 0 23 24 0 34 0")]
    [InlineData("LOWER_DIAG_ROW", "0 12 0 13 23 0 14 24 34 0")]
    [InlineData("UPPER_DIAG_COL", "0 12 0 13 23 0 14 24 34 0")]
    [InlineData("LOWER_DIAG_COL", "-1 12 13 14 -1 23 24 -1 34 -1")]
    public void EveryLayoutGivesTheSameMatrix(string layout, string numbers) => Assert.Equal(
        [[0, 12, 13, 14], [12, 0, 23, 24], [13, 23, 0, 34], [14, 24, 34, 0]],
        Read(Explicit("TSP", 4, layout, numbers)).Workload.Network.Rule.Values!);

    [Fact]
    public void TheScaleAlsoAppliesToDurations()
    {
        var instance = Read(SaveChanged(Vrp, "CAPACITY", "SCALE: 10\nDISTANCE: 12.5\nSERVICE_TIME: 2\nCAPACITY"));

        Assert.Equal(44, Distance(instance, "1", "4"));
        Assert.Equal(new ProdhonVehicle { Capacity = 30, MaxDuration = 125 }, instance.Vehicle);
        Assert.Equal([20, 20, 20], instance.Workload.Demands.Select(demand => demand.ServiceTime));
    }

    [Fact]
    public void AnAsymmetricTourIsOneVehicleFromTheFirstNode()
    {
        var instance = Read(Explicit("ATSP", 2, "FULL_MATRIX", "9999 1\n2 9999\nDISPLAY_DATA_SECTION\n1 5 6\n2 7 8"));

        Assert.Equal((1, 2), (Distance(instance, "1", "2"), Distance(instance, "2", "1")));
        Assert.Equal(new ProdhonVehicle { Count = 1 }, instance.Vehicle);
        Assert.Equal((5, 6), Assert.Single(instance.Depots).Site.Planar);
    }

    [Theory]
    [InlineData("1 2", "line 6:", "has 2 numbers")]
    [InlineData("1 2 3\n4\n5", "line 7:", "has 5 numbers")]
    [InlineData("1 -2 3", "line 6:", "at least 0")]
    public void AFaultyMatrixIsRefused(string numbers, string line, string cause) =>
        Run("convert", Explicit("TSP", 3, "UPPER_ROW", numbers)).AssertRefused(line, cause);

    private string Explicit(string type, int dimension, string layout, string numbers) => Save(
        $"""
        TYPE: {type}
        DIMENSION: {dimension}
        EDGE_WEIGHT_TYPE: EXPLICIT
        EDGE_WEIGHT_FORMAT: {layout}
        EDGE_WEIGHT_SECTION
        {numbers}
        """);
}
