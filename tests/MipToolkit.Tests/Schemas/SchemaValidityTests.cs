using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using MipToolkit.Files;
using MipToolkit.Tests.Cli;

namespace MipToolkit.Tests.Schemas;

/// <summary>What we ship and write fits the schemas.</summary>
public sealed class SchemaValidityTests : CommandTest
{
    [Fact]
    public void TheSchemasAreSoundAndDescribeEveryField() => Assert.All([Schema.Instance, Schema.Plan], schema =>
    {
        Assert.True(MetaSchemas.Draft202012.Evaluate(JsonElement.Parse(schema.Root.ToJsonString())).IsValid);
        Assert.All(
            schema.Records.SelectMany(record => record["properties"]!.AsObject()),
            field => Assert.NotNull(field.Value!["description"] ?? schema.Resolve(field.Value)["description"]));
    });

    [Fact]
    public void TheExamplesAndSamplesValidate()
    {
        string[] samples = [Collaborative, Selective, Prodhon, MultiProduct, CubesSample];
        var examples = Directory.GetFiles(Folders.InRepository("instances"), "*.json");
        string[] shown = [.. new Page("docs/formats.md").Blocks("json")];

        Assert.All([.. examples.Select(File.ReadAllText), .. samples.Select(Sample), shown[0]], Schema.Instance.AssertAccepts);
        Assert.All([Sample(PlanSample), Sample(ResultSample), shown[1]], Schema.Plan.AssertAccepts);
    }

    [Fact]
    public void TheSharedCasesValidate()
    {
        var cases = Directory.GetFiles(Folders.InShared("cases"), "*.json", SearchOption.AllDirectories);

        Assert.NotEmpty(cases);
        Assert.All(cases, path => Schema.Instance.AssertAccepts(File.ReadAllText(path)));
    }

    [Theory]
    [InlineData("collaborative")]
    [InlineData("selective")]
    [InlineData("prodhon")]
    [InlineData("multiproduct")]
    [InlineData("cubes", "--sites", "5")]
    public void GeneratedInstancesValidate(params string[] design) =>
        Schema.Instance.AssertAccepts(Run(["generate", .. design]).Output);

    [Theory]
    [InlineData("plrp.dat")]
    [InlineData("cordeau-8.txt")]
    [InlineData("vrplib.vrp")]
    public void ConvertedBenchmarkFilesValidate(string sample) =>
        Schema.Instance.AssertAccepts(Run("convert", SamplePath(sample)).Output);

    [Fact]
    public void ResultsValidateAndHaveEveryFieldOfTheSchema()
    {
        string[][] commands =
        [
            ["solve", Ring, "--formulation", "paper", "--subtours", "mtz"],
            ["solve", RingWith("'capacity': 300", "'capacity': 1")],
            ["solve", SamplePath(Selective), "--time-limit", "0"],
            ["solve", SamplePath(Prodhon)],
            ["solve", Folders.InRepository("instances/multiproduct.json"), "--decompose", "glass/paper+plastic", "--gap", "1"],
            ["solve", Folders.InRepository("instances/cubes.json"), "--gap", "0.5"],
            ["heuristic", SamplePath(Selective), "--iterations", "5"],
            ["bound", SamplePath("vrplib.vrp"), "--claim", "1", "--rounding", "none"],
        ];
        var results = commands.Select(command => Run([.. command, "--json"]).Json).ToList();
        results.Add(JsonNode.Parse(PlanFile.ToJson(new([]) { GlassSwaps = [new(1)], PaperTrips = [new(2)] }))!);
        var suite = Folders.InRepository("instances/suites/examples.json");
        Run("bench", suite, "--only", "one-way", "--methods", "exact", "--results", InFolder("results"));
        results.Add(JsonNode.Parse(File.ReadAllText(Assert.Single(Directory.GetFiles(InFolder("results/runs"), "*.json"))))!);

        Assert.All(results, result => Schema.Plan.AssertAccepts(result.ToJsonString()));
        var written = results.SelectMany(Schema.Plan.Walk).Where(entry => Schema.IsRecord(entry.Part))
            .SelectMany(entry => entry.Value.AsObject(), (entry, field) => (entry.Part, field.Key));
        var listed = Schema.Plan.Records.SelectMany(Schema.FieldsOf, (record, field) => (Part: record, Key: field));
        Assert.Equal(["$schema"], listed.Except(written).Select(field => field.Key));
    }

    [Fact]
    public void AFileMayNameItsSchema()
    {
        const string Field = "'$schema': '../schemas/any.json', 'formatVersion'";
        var instance = SaveChanged(Prodhon, "'formatVersion'", Field);
        var plan = SaveChanged(PlanSample, "'formatVersion'", Field);

        Schema.Instance.AssertAccepts(File.ReadAllText(instance));
        Schema.Plan.AssertAccepts(File.ReadAllText(plan));
        Assert.Equal(Sample(Prodhon), InstanceFile.ToJson(InstanceFile.Read(instance)), ignoreLineEndingDifferences: true);
        Assert.Equal(Sample(PlanSample), PlanFile.ToJson(PlanFile.Read(plan)), ignoreLineEndingDifferences: true);
    }

    [Fact]
    public void TheSchemaHasTheReadersLimits()
    {
        var definitions = Schema.Instance.Root["$defs"]!;

        Assert.Equal(InputLimits.Sites, (int)definitions["sites"]!["maxItems"]!);
        Assert.Equal(InputLimits.Days, (int)definitions["days"]!["maximum"]!);
    }
}
