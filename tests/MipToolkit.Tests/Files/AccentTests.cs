using MipToolkit.Files;
using MipToolkit.Files.Text;
using MipToolkit.Tests.Files.Sheets;

namespace MipToolkit.Tests.Files;

public sealed class AccentTests : SheetTest
{
    [Theory]
    [InlineData("K\u00F6ln", "Ko\u0308ln")]
    [InlineData("Vi\u1EC7t", "Vie\u0323\u0302t")]
    [InlineData("\u0439\u03AC", "\u0438\u0306\u03B1\u0301")]
    public void EitherFormFindsTheOtherUnlessBothAreIds(string whole, string apart)
    {
        Assert.Equal(whole, new Ids([whole]).Find(apart));
        Assert.Equal(apart, new Ids([apart]).Find(whole));
        Assert.Equal(apart, new Ids([whole, apart]).Find(apart));
    }

    [Fact]
    public void ASecondSheetMayStoreAccentsApart()
    {
        Retype("depots", "yard", "Cafe\u0301");
        Assert.Equal(["Caf\u00E9"], Conventions.Of(InstanceFile.Read(SaveCsv())).DepotIds);
    }

    [Theory]
    [InlineData("""{ "routes": [{ "day": 1, "depot": "yard", "stops": ["Cafe\u0301", "Cafe", "caf\u00E9"] }] }""")]
    [InlineData("day,site\n1,Cafe\u0301\n1,Cafe\n1,caf\u00E9")]
    public void APlanMayChangeCaseAndStoreAccentsApartButNotDropThem(string plan) => Assert.Equal(
        ["Caf\u00E9", "Cafe", "Caf\u00E9"], Assert.Single(PlanFile.Read(Save(plan), InstanceFile.Read(SaveCsv())).Routes).Stops);

    [Fact]
    public void IdsThatDifferOnlyInCaseStayApart() =>
        Assert.Equal(["a", "A", null], ((string[])["a", "A", "ab"]).Select(new Ids(["a", "A", "Ab", "aB"]).Find));

    [Fact]
    public void ARouteStaysWholeWhereItsRowsDifferInCase()
    {
        var instance = InstanceFile.Read(Folders.InRepository("instances/multiproduct.json"));

        var route = Assert.Single(
            PlanFile.Read(Save("day,depot,vehicle,material,site\n1,D1,V1,glass,S1\n1,d1,v1,GLASS,s2"), instance).Routes);

        Assert.Equal(("D1", "V1", "glass", "S1 S2"), (route.Depot, route.Vehicle, route.Material, string.Join(' ', route.Stops)));
    }

    [Fact]
    public void ANoncharacterInACellIsAnUnknownId()
    {
        Retype("depots", "yard", "yard\uFFFE");
        Assert.Contains("is not one of the sites", ErrorsOf(SaveCsv())[0]);
    }
}
