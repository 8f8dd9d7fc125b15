using ClosedXML.Excel;
using MipToolkit.Tests.Cli;

namespace MipToolkit.Tests.Files;

public sealed class PlanFaultTests : CommandTest
{
    private const string FaultyCells = "day,depot,order,site\nMon,market,x,mill\n1,market,2,harbour\n1,,3,station";

    [Theory]
    [InlineData(FaultyCells, "line 2: order", "line 2: day", "line 4: depot")]
    [InlineData("depot,site\nmarket,mill\nmarket,harbour,5\nmarket,station", "line 1: day", "line 3: the row has more")]
    [InlineData("day,depot,order,site\n1,a,1,b\n1,a,1,c\n2,a,1,b\n2,a,2,", "line 3: order", "line 5: site")]
    public void AllFaultsOfACsvFileAreListed(string text, params string[] places) => AssertFaults(Save(text), places);

    [Fact]
    public void AllFaultsOfAWorkbookAreListed()
    {
        using var workbook = new XLWorkbook();
        workbook.AddWorksheet("plan").Cell(1, 1).InsertData(FaultyCells.Split('\n').Select(line => line.Split(',')).ToArray());
        workbook.SaveAs(InFolder("plan.xlsx"));
        AssertFaults(InFolder("plan.xlsx"), ["row 2 (order)", "row 2 (day)", "row 4 (depot)"]);
    }

    [Fact]
    public void TheListEndsAfterAHundred() => AssertFaults(
        Save("day,depot,site" + string.Concat(Enumerable.Repeat("\nMon,market,mill", 150))),
        [.. Enumerable.Range(2, 100).Select(line => $"line {line}: day"), "more errors"]);

    private static void AssertFaults(string plan, string[] places)
    {
        var outcome = Run("check", Ring, plan);
        var errors = outcome.Error.TrimEnd().Split('\n');
        Assert.Equal((2, places.Length), (outcome.ExitCode, errors.Length));
        Assert.All(places.Zip(errors), pair => Assert.Contains(pair.First, pair.Second));
    }
}
