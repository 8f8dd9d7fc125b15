using MipToolkit.Files;
using MipToolkit.Problems.Prodhon;

namespace MipToolkit.Tests.Files.Benchmarks;

public sealed class InstanceReadingTests : BenchmarkTest
{
    public static TheoryData<string> Samples { get; } = [Plrp, Lrp, Periodic, MultiDepot, MultiDepotPeriodic, Vrp, Akca];

    [Fact]
    public void PlrpGivesLaterVisitsWhatBuiltUpAndTheFirstTheRest()
    {
        var instance = Read(SamplePath(Plrp));

        // 38 div 7 is 5 a day: 5 after one day, 15 after three more, and 18 are left.
        Assert.Equal(["C1 2:20|5:20", "C2 1:18,2:5,5:15"], Visits(instance));
        Assert.Equal((500, 142), (Distance(instance, "D1", "C1"), Distance(instance, "D1", "C2")));
        Assert.Equal([(90, 700), (80, 600)], instance.Depots.Select(depot => (depot.Capacity!.Value, depot.Cost)));
        Assert.Equal(new ProdhonVehicle { Capacity = 50, Cost = 100, Count = 4 }, instance.Vehicle);
        Assert.Equal((5, false), (instance.Workload.Days.Count, instance.Rules.SameDepot));
    }

    [Fact]
    public void APlrpVisitTakesAtLeastOneUnit() =>
        Assert.Contains("C2 1:4,2:1,5:1", Visits(Read(SaveChanged(Plrp, "38", "6"))));

    [Theory]
    [InlineData("0 0")]
    [InlineData("0 0 .0 0.000")]
    public void LrpListsDepotsBeforeCustomers(string firstDepot)
    {
        var instance = Read(SaveChanged(Lrp, "0 0", firstDepot));

        Assert.Equal(["C1 1:20", "C2 1:30", "C3 1:10"], Visits(instance));
        Assert.Equal((5, Math.Sqrt(2)), (Distance(instance, "D2", "C1"), Distance(instance, "D1", "C2")));
        Assert.Equal([(90, 700), (80, 600)], instance.Depots.Select(depot => (depot.Capacity!.Value, depot.Cost)));
        Assert.Equal(new ProdhonVehicle { Capacity = 50, Cost = 100 }, instance.Vehicle);
    }

    [Fact]
    public void CordeausHighestBitIsDayOneAndHisDemandIsForEachVisit()
    {
        var instance = Read(SamplePath(Periodic));

        Assert.Equal(["1 1:10,2:10|1:10,3:10", "2 1:20|3:20", "3 2:5"], Visits(instance));
        Assert.Equal([2, 1, 0], instance.Workload.Demands.Select(demand => demand.ServiceTime));
        Assert.Equal(new ProdhonVehicle { Capacity = 50, MaxDuration = 40 }, instance.Vehicle);
        Assert.Equal([("0", 2)], instance.Depots.Select(depot => (depot.Site.Id, depot.MaxVehicles!.Value)));
    }

    [Fact]
    public void AFrequencyOfZeroLeavesTheVisitsToTheSchedules() =>
        Assert.Contains("3 2:5", Visits(Read(SaveChanged(Periodic, "5 1 1 2", "5 0 1 2"))));

    [Theory]
    [InlineData(MultiDepot, "3 4", "1 1:10; 2 1:20", null)]
    [InlineData(MultiDepotPeriodic, "0 1", "2 1:10,2:10", 30.0)]
    public void CordeausDepotsComeLastOnlyInTypeTwo(string sample, string depots, string visits, double? duration)
    {
        var instance = Read(SamplePath(sample));

        Assert.Equal((depots, visits), (string.Join(' ', instance.Depots), string.Join("; ", Visits(instance))));
        Assert.Equal((duration, true), (instance.Vehicle.MaxDuration, instance.Rules.SameDepot));
    }

    [Fact]
    public void VrplibHasAFreeFleetUnlessItSaysOtherwise()
    {
        var free = Read(SamplePath(Vrp));
        var limited = Read(SaveChanged(Vrp, "CAPACITY", "VEHICLES: 2\nDISTANCE: 99.5\nSERVICE_TIME: 7\nCAPACITY"));

        Assert.Equal(["2 1:10", "3 1:20", "4 1:15"], Visits(free));
        Assert.Equal(("four nodes", new ProdhonVehicle { Capacity = 30 }), (free.Name, free.Vehicle));
        Assert.Equal(new ProdhonVehicle { Capacity = 30, Count = 2, MaxDuration = 99.5 }, limited.Vehicle);
        Assert.All(limited.Workload.Demands, demand => Assert.Equal(7, demand.ServiceTime));
    }

    [Fact]
    public void VrplibMayHaveSeveralDepotsAndAServiceTimeForEachNode()
    {
        var instance = Read(SaveChanged(
            Vrp, "4 15\nDEPOT_SECTION\n1\n-1", "4 0\nSERVICE_TIME_SECTION\n1 0\n3 6\n2 5\n4 0\nDEPOT_SECTION\n1\n4"));

        Assert.Equal("1 4", string.Join(' ', instance.Depots));
        Assert.Equal([5, 6], instance.Workload.Demands.Select(demand => demand.ServiceTime));
    }

    [Theory]
    [MemberData(nameof(Samples))]
    public void SpacingCaseAndLineEndsMakeNoDifference(string sample)
    {
        var untidy = "\n" + Sample(sample).Replace("EOF\n", "").Replace(" : ", ":").ToLowerInvariant()
            .Replace(" ", " \t").Replace("\n", " \r\n\r\n ");

        Assert.Equal(InstanceFile.ToJson(Read(SamplePath(sample))), InstanceFile.ToJson(Read(Save(untidy, sample))));
    }

    [Theory]
    [MemberData(nameof(Samples))]
    public void AFileCutOffAfterAnyWordIsRefusedWithALine(string sample)
    {
        var text = Sample(sample).Replace("EOF", "").TrimEnd();

        Assert.All(Enumerable.Range(1, text.Length - 1).Where(length => char.IsWhiteSpace(text[length])), length =>
            Assert.NotNull(Assert.Throws<InputException>(() => Read(Save(text[..length]))).Line));
    }

    [Theory]
    [InlineData(Plrp, "2\n2\n", "3\n2\n", 11, "announces 3 + 2 lines")]
    [InlineData(Plrp, "2\n2\n", "1\n2\n", 9, "but 4 follow")]
    [InlineData(Plrp, "1 2 5", "1 2 6", 22, "day 6 is outside the horizon")]
    [InlineData(Plrp, "2 3\n", "2 4\n", 15, "the frequencies below have 3")]
    [InlineData(Plrp, "38 3", "38 2", 6, "no schedules for 2 visits")]
    [InlineData(Plrp, "38 3", "1 3", 6, "too little")]
    [InlineData(Plrp, "3 4 20 1", "3 4 20", 5, "of 4 numbers each")]
    [InlineData(Lrp, "3\n2\n", "4\n2\n", 11, "only 5 come before")]
    [InlineData(Lrp, "30\n", "30\n40\n", 24, "flag")]
    [InlineData(Lrp, "30\n", "-30\n", 17, "demand of C2")]
    [InlineData(Periodic, "1 2 3 3", "1 2 4 3", 8, "the file ends after 4")]
    [InlineData(Periodic, "1 2 3 3", "1 2 3 2", 4, "2 lines of duration limit")]
    [InlineData(Periodic, "1 2 3 3", "4 2 3 3", 1, "time windows")]
    [InlineData(Periodic, "1 2 3 3", "3 2 3 3", 1, "site-dependent")]
    [InlineData(Periodic, "2 4 1", "2 8 1", 7, "8 is outside the horizon of 3 days")]
    [InlineData(Periodic, "2 4 1", "2 5 1", 7, "the frequency is 1")]
    [InlineData(Periodic, "2 4 1", "2 4 1 70 90", 7, "but 4 follow")]
    [InlineData(Periodic, "3 0 1.5", "2 0 1.5", 8, "already used on line 7")]
    [InlineData(Periodic, "50\n0", "60\n0", 4, "vehicles that differ")]
    [InlineData(MultiDepot, "10 1 2 1 2", "10 1 1 2", 4, "only some depots")]
    [InlineData(Vrp, "DIMENSION : 4", "DIMENSION : 5", 11, "has 4 lines, but DIMENSION is 5")]
    [InlineData(Vrp, "DIMENSION : 4", "DIMENSION : 3", 11, "has 4 lines, but DIMENSION is 3")]
    [InlineData(Vrp, "3 3 4", "2 3 4", 10, "already given on line 9")]
    [InlineData(Vrp, "CVRP", "VRPTW", 3, "time windows")]
    [InlineData(Vrp, "CVRP", "TSP", 6, "CAPACITY")]
    [InlineData(Vrp, "EUC_2D", "XRAY1", 5, "XRAY1")]
    [InlineData(Vrp, "CAPACITY", "CAPACTY", 6, "did you mean \"CAPACITY\"")]
    [InlineData(Vrp, "EOF", "TIME_WINDOW_SECTION\n1 0 9", 20, "time windows")]
    [InlineData(Vrp, "EOF", "PICKUP_AND_DELIVERY_SECTION", 20, "pickup and delivery")]
    [InlineData(Vrp, "EOF", "BACKHAUL_SECTION\n2 -1", 20, "backhauls")]
    [InlineData(Vrp, "EOF", "FIXED_EDGES_SECTION\n1 2\n-1", 20, "fixed edges")]
    [InlineData(Vrp, "EOF", "PRIZE_SECTION\nCAPACITY_SECTION", 20, "optional customers with prizes and a mixed fleet")]
    [InlineData(Vrp, "CVRP", "VRPBTW\nUNHEARD_OF : 1", 3, "time windows and backhauls")]
    [InlineData(Vrp, "CVRP", "CCVRP", 3, "a cost on arrival times")]
    [InlineData(Vrp, "CAPACITY", "UPDATED", 6, "the keyword \"UPDATED\" is not supported")]
    [InlineData(Vrp, "EOF", "VEHICLES : 2\nSALESMEN : 3", 21, "means the same as VEHICLES")]
    [InlineData(Vrp, "EOF", "SERVICE_TIME : 5\nSERVICE_TIME_SECTION\n1 0\n2 5\n3 6\n4 5", 24, "but SERVICE_TIME is 5")]
    [InlineData(Vrp, "EOF", "SCALE : 0.5", 20, "SCALE: must be at least 1")]
    [InlineData(Vrp, "EUC_2D", "GEO\nSCALE : 10", 6, "SCALE: is ambiguous with GEO")]
    [InlineData(Vrp, "1\n-1", "1\n1\n-1", 19, "listed twice")]
    [InlineData(Tsp, "VEHICLES : 1", "SALESMEN : 2", 3, "several salesmen who must all travel")]
    [InlineData(Tsp, "VEHICLES : 1", "VEHICLES : 0", 3, "at least 1")]
    [InlineData(Tsp, "3\n-1", "3\n2\n-1", 12, "a travelling salesman with several depots")]
    [InlineData(Tsp, "EOF", "DEMAND_SECTION\n1 0\n2 1\n3 0\n4 0", 15, "is the TYPE CVRP?")]
    [InlineData(Akca, "3 2 50 7 0", "3 2 50 7 0.5", 1, "a cost that depends on the load")]
    [InlineData(Akca, "3 2 50 7 0", "3 2 50 7", 1, "cost of a unit carried: is missing")]
    [InlineData(Akca, "3 2 50", "4 2 50", 7, "announces 4 + 2 lines")]
    [InlineData(Akca, "3 2 50", "2 3 50", 5, "depot capacity: is missing")]
    [InlineData(Akca, "3 2 50", "4 1 50", 6, "should end before")]
    [InlineData(Akca, "45.5 0", "45.5 3", 2, "kind of distance")]
    [InlineData(Akca, "45.5 0", "45.5", 2, "kind of distance")]
    [InlineData(Akca, "1 3 4 10", "1 3 4", 3, "demand: is missing")]
    [InlineData(Akca, "3 1 2 30", "2 1 2 30", 5, "already used on line 4")]
    [InlineData(Schneider, "'demand': 10", "'demand': -10", 3, "customers[0].demand: must be at least 0")]
    [InlineData(Schneider, "'demand': 10", "'demand': 10, 'due': 4", 3, "\"due\" is unknown")]
    [InlineData(Schneider, "'index': 3", "'index': 1", 4, "already the index")]
    [InlineData(Schneider, "'costs': 20, ", "", 7, "depots[0].costs: is missing")]
    [InlineData(Schneider, "'vehicle_costs'", "'vehicle_cost'", 13, "did you mean \"vehicle_costs\"")]
    [InlineData(Vrp, "1 0\n2 10", "1 5\n2 10", 13, "must be 0 at a depot")]
    public void AFaultIsNamedWithItsLine(string sample, string before, string after, int line, string cause) =>
        Run("convert", SaveChanged(sample, before, after)).AssertRefused($"line {line}:", cause);
}
