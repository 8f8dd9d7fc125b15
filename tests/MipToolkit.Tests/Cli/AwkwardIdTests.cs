using System.Text.Json;
using System.Text.RegularExpressions;

namespace MipToolkit.Tests.Cli;

/// <summary>Ids that look like markup, a formula or a number reach the terminal as they are.</summary>
public sealed class AwkwardIdTests : CommandTest
{
    public static TheoryData<string> Ids => ["</script><b>", "=1+1", "[red]", "[/]", "007", "Müller; Söhne", ":smile:", "{0}"];

    [Theory]
    [MemberData(nameof(Ids))]
    public void SolvePrintsThemAsDepotAndAsStop(string id)
    {
        Assert.Matches($"(?m)^{Regex.Escape(id)} +shed ", Run("solve", Renamed("market", id)).Output);
        Assert.Contains($"harbour > {id} > mill", Run("solve", Renamed("station", id)).Output, StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void CheckPrintsThemInViolations(string id)
    {
        var outcome = Run("check", Renamed("mill", id), Lap("'harbour', 'station'"));

        Assert.Contains($"No route visits \"{id}\".", outcome.Output, StringComparison.Ordinal);
    }

    /// <summary>Its table holds no ids.</summary>
    [Theory]
    [MemberData(nameof(Ids))]
    public void ComparePrintsThemInJsonAndInRefusals(string id)
    {
        var outcome = Run("compare", Renamed("one-way ring", id), "--formulation", "edges", "--solver", "scip", "--json");

        Assert.Equal(id, (string?)outcome.Json["instance"]);
        Run("compare", RingWith("'site': 'mill'", $"'site': '{id}'")).AssertRefused($"\"{id}\" is not one of the sites");
    }

    private string Renamed(string name, string id) => RingWith($"'{name}'", JsonSerializer.Serialize(id));
}
