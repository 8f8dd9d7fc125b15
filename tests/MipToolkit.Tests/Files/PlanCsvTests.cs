using MipToolkit.Files;
using MipToolkit.Problems;
using MipToolkit.Routing;

namespace MipToolkit.Tests.Files;

public sealed class PlanCsvTests : Scratch
{
    private static readonly Instance Ring =
        InstanceFile.Read(Folders.InRepository("instances/collaborative-one-way.json"));

    [Theory]
    [InlineData("day,depot,site\n1,market,harbour\n1,market,mill")]
    [InlineData("My \"plan\n\n Site ; DEPOT_ID;Day;load\n;;;\n harbour ;market;1.0;5\n\n\"mill\" ;market;1;")]
    [InlineData("day\tdepot\tstop\tsite\n1\tmarket\t10\tmill\n1\tmarket\t9\tharbour")]
    [InlineData("route,day,site\n1,1,market\n1,1,harbour\n1,1,mill\n1,1,market\n2,1,station\n2,1,station")]
    [InlineData("day,depot,stop\n1,market,market\n1,market,harbour\n1,market,mill")]
    public void ManySpellingsGiveOneRoute(string text)
    {
        var route = Assert.Single(PlanFile.Read(Save(text), Ring).Routes);

        Assert.Equal((1, "market", "harbour mill"), (route.Day.Number, route.Depot, string.Join(' ', route.Stops)));
    }

    [Theory]
    [InlineData("007", "'007")]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("'=1", "''=1")]
    [InlineData("'t Hoekje", "'t Hoekje")]
    [InlineData("Müller; Söhne", "\"Müller; Söhne\"")]
    [InlineData(" a \"b\" ", "\"' a \"\"b\"\" \"")]
    [InlineData("12", "12")]
    public void IdsStayTextAndReadBackTheSame(string id, string cell)
    {
        var plan = new Plan(
        [
            new(new(2), "D", [id, "x"]) { Material = id, Vehicle = id },
            new(new(1), id, [id, "y", id]),
            new(new(1), "D", []),
        ])
        {
            Depots = [new("idle"), new(id) { Size = id, Vehicle = "van" }],
            InstanceName = id,
            Claim = ClaimedCost.Parse("-93.70"),
        };
        var path = Path.Combine(Folder, "plan.csv");

        PlanFile.Write(plan, path);

        Assert.Contains($",{cell},", File.ReadAllText(path));
        Assert.Equal(PlanFile.ToJson(plan), PlanFile.ToJson(PlanFile.Read(path)));
    }

    [Theory]
    [InlineData("depot,site\nmarket,mill", 1, "day: the column is needed")]
    [InlineData("day,site\n1,mill", 1, "depot: the column is needed")]
    [InlineData("day,depot,place\n1,market,mill", 1, "no column \"site\"")]
    [InlineData("rotue,day,depot,site\n1,1,market,mill", 1, "did you mean \"route\"")]
    [InlineData("day,depot,site\n\nMon,market,mill", 3, "\"Mon\"")]
    [InlineData("day,depot,site\n1,market,mill,harbour", 2, "more cells")]
    [InlineData("day,depot,site\n1,market,mill\n1,market", 3, "site: is empty")]
    [InlineData("day,depot,site\n1,market,\"mill\n1,market,harbour", 2, "not closed")]
    [InlineData("day,depot,order,site\n1,market,1,mill\n1,market,1,harbour", 3, "twice")]
    [InlineData("day;depot;site;cost\n1;market;mill;1,234", 2, "thousands")]
    [InlineData("day,depot,site,cost\n1,market,mill,3\n1,market,harbour,4", 3, "one value")]
    public void AFaultNamesItsLineAndCause(string text, int line, string cause)
    {
        var error = Assert.Throws<InputException>(() => PlanFile.Read(Save(text), Ring));

        Assert.Equal(line, error.Line);
        Assert.Contains(cause, error.Message);
    }
}
