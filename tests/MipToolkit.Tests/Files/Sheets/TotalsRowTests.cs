namespace MipToolkit.Tests.Files.Sheets;

public sealed class TotalsRowTests : SheetTest
{
    [Theory]
    [InlineData("sites", "1200|2", "1200|2\nTotal|||1210.5|")]
    [InlineData("sites", "1200|2", "1200|2\nSUMME:|||1,210.5|2")]
    [InlineData("sites", "1200|2", "1200|2\n|||1210.5|")]
    [InlineData("sites", "1200|2", "1200|2\n||Total|1210.5|")]
    [InlineData("sites", "1200|2", "1200|2\nSum|152.821|20.835|1210.5|")]
    [InlineData("sites", "schedules", "schedules\nGrand total|||1210.5|")]
    [InlineData("sites", "Fri\n7|50.93|6.9|1200|2", "Fri\nSubtotal north|||10.5\n7|50.93|6.9|1200|2\nSouth total|||1200")]
    [InlineData("depots", "100", "100\nTotal|100")]
    public void ARowOfTotalsIsPassedOver(string sheet, string before, string after)
    {
        Retype(sheet, before, after);

        Assert.Equal(Expected, JsonOf(SaveCsv(";")));
        Assert.Equal(Expected, JsonOf(SaveWorkbook()));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void ATotalThatIsNotTheSumGetsAWarning()
    {
        Typed["sites"] += "\nTotal|||1500|";

        Assert.Equal(Expected, JsonOf(SaveCsv()));
        AssertOneWarning("row 5: is skipped as a row of totals, but is not the sum");
    }

    [Fact]
    public void ARowWithoutAnIdThatIsNoSumIsAtFault()
    {
        Typed["sites"] += "\n|50.92|6.91|40|1";

        AssertOneError("cell A5 (id): is empty");
    }

    [Fact]
    public void ASiteMayBeCalledTotal()
    {
        Typed["sites"] += "\nTotal|50.92|6.91|1210.5|2";
        Typed["depots"] += "\nTotal|100";

        var read = Read();

        Assert.Equal(("Total", "Total"), ((string?)read["demands"]![2]!["site"], (string?)read["depots"]![1]!["site"]));
    }

    [Fact]
    public void ASiteLikeTheOneBeforeItIsNoSubtotal()
    {
        Typed["sites"] += "\nTotal north|50.92|6.91|40|1\nShell|50.921|6.911|40|1\nTotal south|50.922|6.912|40|1";

        Assert.Equal(5, Read()["demands"]!.AsArray().Count);
    }

    [Fact]
    public void ASiteFromGeoJsonMayBeCalledTotal()
    {
        Typed["sites"] = "id|lat|lon\nyard|50.94|6.96\nshop|50.95|6.97";
        Typed["demands"] = "site|amount|visits\nshop|5|1\nTotal|5|1";
        SaveCsv();
        Save(
            """{ "features": [{ "id": "Total", "geometry": { "type": "Point", "coordinates": [6.9, 50.9] } }] }""",
            "csv/sites.geojson");

        Assert.Equal(2, Read()["demands"]!.AsArray().Count);
    }

    [Fact]
    public void SoMayOneWithoutCoordinatesThatTheDistancesName()
    {
        Typed["sites"] = "id|amount|visits\nyard\nshop|5|1\nTotal|5|1";
        Typed["distances"] = "|yard|shop|Total\nyard|0|1|2\nshop|1|0|3\nTotal|2|3|0";

        Assert.Equal(2, Read()["demands"]!.AsArray().Count);
    }
}
