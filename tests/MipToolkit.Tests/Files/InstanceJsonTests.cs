using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using MipToolkit.Files;
using MipToolkit.Problems.Collaborative;
using MipToolkit.Problems.Cubes;
using MipToolkit.Problems.MultiProduct;
using MipToolkit.Problems.Prodhon;
using MipToolkit.Problems.Selective;
using MipToolkit.Routing;

namespace MipToolkit.Tests.Files;

public sealed class InstanceJsonTests : Scratch
{
    [Fact]
    public void ReadsEveryCollaborativeField()
    {
        var instance = Assert.IsType<CollaborativeInstance>(InstanceFile.Read(SamplePath(Collaborative)));
        var (network, demand) = (instance.Workload.Network, instance.Workload.Demands[1]);

        Assert.Equal(("Three shops in Köln", 3), (instance.Name, instance.Workload.Days.Count));
        Assert.Equal(["Müller; Söhne", "007", "</b> \"C\""], network.Sites.Select(site => site.Id));
        Assert.Equal((50.94, 6.96), network.Sites[0].Geographic);
        Assert.Equal((1.5, -2), network.Sites[1].Planar);
        Assert.Equal(2, network.Distance(network.Sites[0], network.Sites[1]));
        Assert.Equal(3, network.Distance(network.Sites[1], network.Sites[0]));
        Assert.Equal(("007", 0.25), (demand.Site.Id, demand.ServiceTime));
        Assert.Equal([(new Day(1), 10), (new Day(3), 25)], demand.ScheduleSet.Schedules[0].Split(demand.Amount));
        Assert.Equal([true, false], instance.Depots.Select(depot => depot.IsRequired));
        Assert.Equal([new DepotSize("small") { Capacity = 200, Cost = 12.5 }], instance.Depots[0].Sizes);
        Assert.Equal(
            [new VehicleType("van") { Capacity = 120, Cost = 7, CostPerDistance = 0.1 }],
            instance.Depots[0].VehicleTypes);
        Assert.Equal(new VehicleType("cart"), instance.VehicleTypes[1]);
        Assert.Equal([new(0, 4)], instance.DepotSizes[1].Levels!);
        Assert.Equal([new(0, 30), new(100, -25)], instance.Levels);
        Assert.Equal(new() { MultipleTrips = true, SameDepot = false, SameVehicle = false }, instance.Rules);
    }

    [Fact]
    public void ReadsEverySelectiveField()
    {
        var instance = Assert.IsType<SelectiveInstance>(InstanceFile.Read(SamplePath(Selective)));
        var sites = instance.Workload.Network.Sites;

        Assert.Equal(["2/organic", "Café/glass"], instance.Workload.Demands.Select(demand => demand.ToString()));
        Assert.Equal([new(new("organic")) { DepotShare = 0.25 }, new(new("glass"))], instance.Materials);
        Assert.Equal([new(sites[0]) { Cost = 500000, Capacity = 90, MaxVehicles = 2 }, new(sites[2])], instance.Depots);
        Assert.Equal(new() { Capacity = 40, CostPerDistance = 0.5 }, instance.Vehicle);
    }

    [Fact]
    public void ReadsEveryProdhonField()
    {
        var instance = Assert.IsType<ProdhonInstance>(InstanceFile.Read(SamplePath(Prodhon)));
        var sites = instance.Workload.Network.Sites;

        Assert.Equal([new(sites[0]) { Cost = 700, Capacity = 90, MaxVehicles = 2 }, new(sites[2])], instance.Depots);
        Assert.Equal(
            new() { Capacity = 40, Cost = 12.5, Count = 3, MaxDuration = 60.5, CostPerDistance = 0 }, instance.Vehicle);
        Assert.False(instance.Rules.SameDepot);
    }

    [Fact]
    public void AProdhonInstancePaysForDistanceAndKeepsDepotsUnlessToldOtherwise()
    {
        var text = Sample(Prodhon);
        var path = Save(text[..text.IndexOf("\"vehicle\"", StringComparison.Ordinal)] + "}");

        var instance = Assert.IsType<ProdhonInstance>(InstanceFile.Read(path));

        Assert.Equal(new() { CostPerDistance = 1 }, instance.Vehicle);
        Assert.True(instance.Rules.SameDepot);
    }

    [Fact]
    public void ReadsEveryMultiProductField()
    {
        var instance = Assert.IsType<MultiProductInstance>(InstanceFile.Read(SamplePath(MultiProduct)));

        Assert.Equal([new("organic"), new("glass")], instance.Materials);
        Assert.Equal(["1", "Café"], instance.Depots.Select(depot => depot.Id));
        Assert.Equal(
            [("van", "1", 2, 48, 30), ("cart", "Café", null, null, null)],
            instance.Vehicles.Select(
                one => (one.Id, one.Depot.Id, one.MaxTrips, one.MaxDayDuration, one.MaxTripDuration)));
        Assert.Equal(new(new("glass"), 40.5), Assert.Single(instance.Vehicles[0].Capacity));
        Assert.Empty(instance.Vehicles[1].Capacity);
        Assert.Equal(new() { TimePerDistance = 1.5, UnloadTime = 20 }, instance.Times);
    }

    [Fact]
    public void ReadsEveryCubesField()
    {
        var instance = Assert.IsType<CubesInstance>(InstanceFile.Read(SamplePath(CubesSample)));
        var sites = instance.Network.Sites;

        Assert.Equal((3, sites[0], 10), (instance.Days, instance.Depot, instance.ContainerCapacity));
        Assert.Equal(new("g1", sites[1], CubeMaterial.Glass, 8, 6, 3), instance.Cubes[0]);
        Assert.Equal(new("007", sites[2], CubeMaterial.Paper, double.PositiveInfinity, 9, 0.5), instance.Cubes[3]);
        Assert.Equal(new(Glass: 60, Paper: 45.5), instance.TreatmentCost);
        Assert.Equal(new(SameMaterial: 1, SameSite: 2, OtherSite: 4), instance.ServiceCost);
    }

    [Theory]
    [InlineData(Prodhon, "de-DE")]
    [InlineData(MultiProduct, "de-DE")]
    [InlineData(CubesSample, "de-DE")]
    [InlineData(Collaborative, "")]
    [InlineData(Collaborative, "de-DE")]
    [InlineData(Selective, "")]
    [InlineData(Selective, "sv-SE")]
    public void WritesBackWhatItReadInAnyCulture(string sample, string culture)
    {
        using var _ = new CultureScope(culture);
        var copy = Path.Combine(Folder, "copy");
        InstanceFile.Write(InstanceFile.Read(SamplePath(sample)), copy);

        Assert.Equal(File.ReadAllBytes(SamplePath(sample)), File.ReadAllBytes(copy));
    }

    [Theory]
    [InlineData("utf-8", true, "\n")]
    [InlineData("utf-8", false, "\r\n")]
    [InlineData("utf-8", false, "\r")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16", false, "\n")]
    [InlineData("utf-16BE", true, "\n")]
    [InlineData("utf-16BE", false, "\n")]
    [InlineData("utf-32", true, "\n")]
    [InlineData("utf-32BE", true, "\n")]
    [InlineData("windows-1252", false, "\r\n")]
    public void ReadsAFileHoweverItWasSaved(string encodingName, bool hasMark, string lineEnd)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(encodingName)
            ?? Encoding.GetEncoding(encodingName);
        var text = Sample(Selective).Replace("Two bins", "Two bins for 5 €", StringComparison.Ordinal);
        var path = Save("", "saved.txt");
        File.WriteAllBytes(path, encoding.GetBytes((hasMark ? "\uFEFF" : "") + text.ReplaceLineEndings(lineEnd)));

        Assert.Equal(text, InstanceFile.ToJson(InstanceFile.Read(path)));
    }

    [Theory]
    [InlineData("{", "// A comment\n{ /* and another */")]
    [InlineData("0.5}\n}\n", "0.5,},\n} // no line end")]
    [InlineData("[1]", "[1.0,]")]
    [InlineData("'formatVersion': 1", "'formatVersion': 1.0")]
    [InlineData("'id': '2'", "'id': 2")]
    [InlineData("'site': '2'", "'site': 2.0")]
    [InlineData("500000", "5e5")]
    [InlineData("{'site': 'Café'}", "{'site': 'Caf\\u00e9', 'capacity': null, 'cost': 0}")]
    public void OtherSpellingsMeanTheSame(string before, string after) =>
        Assert.Equal(Sample(Selective), InstanceFile.ToJson(InstanceFile.Read(SaveChanged(Selective, before, after))));

    [Fact]
    public void AnUnnamedInstanceIsNamedAfterItsFile() =>
        Assert.Equal("selective-v1", InstanceFile.Read(SaveChanged(Selective, "'name': 'Two bins',", "")).Name);

    [Fact]
    public void AMatrixOfAThousandSitesSurvivesARoundTrip()
    {
        Site[] sites = [.. Enumerable.Range(0, 1000).Select(n => new Site(n.ToString(CultureInfo.InvariantCulture)))];
        double[][] values = [.. sites.Select((_, from) => sites.Select((_, to) => from + (to / 8.0)).ToArray())];
        var workload = new Workload(1, new(sites, new(Metric.Matrix) { Values = values }), []);
        var json = InstanceFile.ToJson(new SelectiveInstance("", workload, [new(new("m"))], [new(sites[0])], new()));

        var rows = Assert.IsType<SelectiveInstance>(InstanceFile.Read(Save(json))).Workload.Network.Rule.Values!;
        Assert.True(values.SelectMany(row => row).SequenceEqual(rows.SelectMany(row => row)));
    }

    [Theory]
    [InlineData("collaborative")]
    [InlineData("prodhon")]
    [InlineData("multiproduct")]
    [InlineData("cubes")]
    public void TheSharedCasesLoseNothing(string problem)
    {
        var paths = Directory.GetFiles(Folders.InShared($"cases/{problem}"));
        Assert.NotEmpty(paths);
        Assert.All(paths, path =>
        {
            var written = InstanceFile.ToJson(InstanceFile.Read(path));
            Assert.True(JsonNode.DeepEquals(WithoutZeroCosts(File.ReadAllText(path)), WithoutZeroCosts(written)));
        });

        static JsonNode? WithoutZeroCosts(string json) =>
            JsonNode.Parse(json.Replace(", \"cost\": 0,", ",", StringComparison.Ordinal));
    }
}
