using System.Text.Json.Nodes;

namespace MipToolkit.Tests.Cli.Campaigns;

/// <summary>Makes campaigns on the one-way example, in a folder whose name needs quoting.</summary>
public abstract class CampaignTest : CommandTest
{
    protected const string Exact = """{"name": "exact", "run": "solve --threads 1"}""";

    protected CampaignTest()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The outside methods of these tests are shell scripts.");
        Home = Directory.CreateDirectory(InFolder("it's 100%a $HOME")).FullName;
        File.Copy(Ring, InHome("ring.json"));
    }

    protected string Home { get; }

    protected string[] Arguments => ["bench", InHome("suite.json"), "--results", InHome("results"), "--json"];

    protected string[] StoredFiles =>
        Directory.Exists(InHome("results/runs")) ? Directory.GetFiles(InHome("results/runs"), "*.json") : [];

    protected static string[] Column(Outcome outcome, string field) =>
        [.. outcome.Json["runs"]!.AsArray().Select(run => $"{run![field]}")];

    /// <summary>Waits for something that another process does. Only a hang takes as long as the limit.</summary>
    protected static async Task Until(Func<bool> isReached)
    {
        for (var tries = 0; !isReached(); tries++)
        {
            Assert.True(tries < 2400, "The other process never got there.");
            await Task.Delay(50, TestContext.Current.CancellationToken);
        }
    }

    protected string InHome(string name) => Path.Combine(Home, name);

    protected void Suite(string methods, string top = "", string set = "") => File.WriteAllText(
        InHome("suite.json"),
        $$"""{ {{top}} "methods": [{{methods}}], "sets": [{ {{set}} "name": "all", "files": ["ring*.json"] }] }""");

    /// <summary>An outside method whose script gets the seed as $1 and the converted instance as $2.</summary>
    protected string Script(string name, string body)
    {
        File.WriteAllText(InHome($"{name}.sh"), body);
        return $$"""{"name": "{{name}}", "outside": "sh {{name}}.sh {seed} {instance}"}""";
    }

    protected Outcome Bench(params string[] flags) => Run([.. Arguments, .. flags]);

    protected string[] Lines(string name) => File.Exists(InHome(name)) ? File.ReadAllLines(InHome(name)) : [];

    protected JsonNode Stored() => JsonNode.Parse(File.ReadAllText(Assert.Single(StoredFiles)))!;
}
