using System.Text.Json.Nodes;

namespace MipToolkit.Tests.Files.Sheets;

/// <summary>The typed instance has amounts of 10.5 in three visits and 1,200 in two, and vehicles for 700.25.</summary>
public sealed class UnitTests : SheetTest
{
    public UnitTests() => Retype("settings", "\nscale|1.25", "");

    [Theory]
    [InlineData(6, "Amount (kg per pickup)", "capacity", "31.5 2400 700.25")]
    [InlineData(6, "amount/visit", "capacity per trip", "31.5 2400 700.25")]
    [InlineData(6, "Amount [t]", "capacity (kg)", "10500 1200000 700.25")]
    [InlineData(6, "amount_kg", "Capacity in tonnes", "10.5 1200 700250")]
    [InlineData(6, "amount (t)", "capacityTonnes", "10.5 1200 700.25")]
    [InlineData(6, "amount (Liter)", "capacity (m³)", "10.5 1200 700250")]
    [InlineData(6, "amount (100 kg)", "capacity (kg)", "1050 120000 700.25")]
    [InlineData(6, "amount (kg/week)", "capacity", "10.5 1200 700.25")]
    [InlineData(6, "amount (kg/day)", "capacity", "63 7200 700.25")]
    [InlineData(14, "amount (kg pro Woche)", "capacity", "21 2400 700.25")]
    [InlineData(14, "Weekly amount (t)", "capacity (kg)", "21000 2400000 700.25")]
    [InlineData(14, "amount (week)", "capacity", "21 2400 700.25")]
    [InlineData(14, "amount (14 days)", "capacity", "10.5 1200 700.25")]
    [InlineData(7, "amount (per 2 weeks)", "capacity", "5.25 600 700.25")]
    [InlineData(28, "amount (kg per site per month)", "capacity", "10.5 1200 700.25")]
    public void LoadsAreConverted(int days, string amount, string capacity, string meant)
    {
        Retype("settings", "days|6", $"days|{days}");
        Retype("sites", "amount", amount);
        Retype("vehicles", "capacity", capacity);

        var read = Read();

        Assert.Equal(meant, $"{read["demands"]![0]!["amount"]} {read["demands"]![1]!["amount"]} {read["vehicle"]!["capacity"]}");
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("cost (€/week)|costPerDistance (ct/km)\n300|150", """{"cost":600,"costPerDistance":1.5}""")]
    [InlineData("cost (per km)\n1.5", """{"costPerDistance":1.5}""")]
    [InlineData("cost|Cost per 100 km\n300|150", """{"cost":300,"costPerDistance":1.5}""")]
    [InlineData("costPerDistance ($/mile)|maxDuration (miles)\n3.218688|10", """{"maxDuration":16.09344,"costPerDistance":2}""")]
    public void CostsAndRatesAreConverted(string vehicles, string meant)
    {
        Retype("settings", "days|6", "horizon (weeks)|2");
        Retype("depots", "site|cost\nyard|100", "site\nyard");
        Typed["vehicles"] = vehicles;

        Assert.Equal(meant, Read()["vehicle"]!.ToJsonString());
        Assert.Empty(Warnings);
    }

    [Theory, InlineData("Schedules (per week)"), InlineData("visits per week"), InlineData("Days/week")]
    public void VisitsPerWeekRepeatInEachWeek(string heading)
    {
        Retype("settings", "days|6", "days|14");
        Retype("sites", "amount|schedules", $"amount (per visit)|{heading}");

        var read = Read();

        Assert.Equal("[1,4,8,11]", read["schedules"]![(string)read["demands"]![1]!["schedules"]!]![0]!["days"]!.ToJsonString());
        Assert.Equal([6 * 10.5, 4 * 1200], read["demands"]!.AsArray().Select(demand => (double)demand!["amount"]!));
    }

    [Fact]
    public void TimesAreBroughtIntoOneUnitWhereThereIsASpeed()
    {
        TypeMultiProduct("setting|value|unit\nproblem|multiproduct\ndays|6\ntimePerDistance|2|min/km\nunloadTime (s)|90");

        var read = Read();

        JsonNode?[] times = [read["timePerDistance"], read["unloadTime"], read["vehicles"]![0]!["maxDayDuration"]];
        Assert.Equal([2, 1.5, 480], times.Select(time => (double)time!));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void HoursWithoutADrivingTimeGetAWarning()
    {
        TypeMultiProduct("problem|multiproduct\ndays|6");

        Read();

        AssertOneWarning("no speed");
    }

    [Theory]
    [InlineData("sites", "amount", "amount (kg/year)", "cell D1: \"amount (kg/year)\" is per year, but amount is for the whole")]
    [InlineData("sites", "amount", "amount (kg per household)", "cell D1: the unit in \"amount (kg per household)\" is not")]
    [InlineData("sites", "amount", "amount (€)", "is in €, which is no unit of amount")]
    [InlineData("sites", "schedules", "frequency (days)", "cell E4 (schedules): 2 is ambiguous under \"frequency (days)\"")]
    [InlineData("sites", "schedules", "schedules (day of week)", "2 may be a day or a number of visits")]
    [InlineData("sites", "schedules", "visits (per month)", "2 per month does not come out even")]
    [InlineData("depots", "cost", "cost (€/day)", "is per day, but cost is for the whole horizon of 6 days")]
    [InlineData("depots", "cost", "capacity (per week)", "is per week, but capacity is per day")]
    [InlineData("vehicles", "capacity", "maxDuration (h)", "but the distances are in km, and this problem has no speed")]
    [InlineData("vehicles", "capacity", "maxDuration (m)", "may be in minutes or in metres")]
    [InlineData("vehicles", "capacity", "costPerDistance (€/h)", "no speed relates the two")]
    [InlineData("settings", "days", "horizon (months)", "is no plain number of days")]
    [InlineData("settings", "days|6", "days (weeks)|2", "is no plain number of days")]
    public void AUnitWithoutAPlainMeaningIsRefused(string sheet, string before, string after, string message)
    {
        Retype(sheet, before, after);

        AssertOneError(message);
    }

    [Theory]
    [InlineData("cost $", "cost (€)", "is in $, which cannot be converted into the € of")]
    [InlineData("capacity (m3)", "cost", "cannot be converted into the kg of \"amount (kg)\"")]
    [InlineData("capacity (t)", "capacity", "sheet depots, cell B1: \"capacity\" needs a unit in brackets")]
    public void UnitsThatDoNotGoTogetherAreRefused(string vehicle, string depot, string message)
    {
        Retype("sites", "amount", "amount (kg)");
        Retype("vehicles", "capacity", vehicle);
        Retype("depots", "cost", depot);

        AssertOneError(message);
    }

    [Fact]
    public void AnAmountPerVisitNeedsAFixedNumberOfVisits()
    {
        Retype("sites", "amount", "amount (per pickup)");
        Retype("sites", "Mon Wed Fri", "Mon or Tue Fri");

        AssertOneError("cell D3 (amount): \"amount (per pickup)\" is for one visit, but the visits of");
    }

    [Theory]
    [InlineData("amount (t)", "\"capacity\" has no unit, so it is taken to be in t")]
    [InlineData("amount (crates)", "a remark in \"amount (crates)\" is not a known unit")]
    [InlineData("amount (18 t truck)", "is not a known unit")]
    [InlineData("amount (kg, 2023/24)", "is not a known unit")]
    [InlineData("amount (kg w/o lids, glass/paper)", "is not a known unit")]
    [InlineData("amount (week 12)", "is not a known unit")]
    public void AnAssumedUnitGetsAWarning(string heading, string warning)
    {
        Retype("sites", "amount", heading);

        Assert.Equal(10.5, (double)Read()["demands"]![0]!["amount"]!);
        AssertOneWarning(warning);
    }

    [Theory, InlineData("Driving time (min)", 0), InlineData("", 1)]
    public void DurationsAreTimesWhereTheMatrixHoldsTimes(string corner, int warnings)
    {
        Typed["distances"] = $"{corner}|yard|Café|7\nyard|0|5|6\nCafé|5|0|7\n7|6|7|0";
        Typed["vehicles"] = "maxDuration (h)\n8";

        Assert.Equal(corner == "" ? 8 : 480, (double)Read()["vehicle"]!["maxDuration"]!);
        Assert.Equal(warnings, Warnings.Count(warning => warning.Contains("no speed", StringComparison.Ordinal)));
    }

    [Theory, InlineData("1", 0.002), InlineData("0.001", 2)]
    public void AScaleThatConvertsTheDistancesIsNotAppliedTwice(string scale, double rate)
    {
        Typed["settings"] += $"\nscale|{scale}";
        Typed["sites"] = "id|x (m)|y (m)|amount|visits\nyard|0|0\nshop|300|400|5|1";
        Typed["vehicles"] = "costPerDistance (€/km)\n2";

        Assert.Equal(rate, (double)JsonNode.Parse(JsonOf(SaveCsv()))!["vehicle"]!["costPerDistance"]!);
    }

    [Theory]
    [InlineData("$0\n|°|°|t|"), InlineData("$0\nUnit|[deg]|[deg]|[t]|-"), InlineData("Site|Position||Tonnes|Service\n$0")]
    public void ARowOfUnitsCountsLikeUnitsInTheHeader(string rows)
    {
        const string Header = "id|lat|lon|amount|schedules";
        Retype("sites", Header, rows.Replace("$0", Header, StringComparison.Ordinal));
        Typed["vehicles"] = "capacity\nkg\n700.25";

        var read = Read();

        Assert.Equal((10500, 700.25), ((double)read["demands"]![0]!["amount"]!, (double)read["vehicle"]!["capacity"]!));
        Assert.Empty(Warnings);
    }

    [Theory, InlineData("---|---|---|---|---", 0), InlineData("|N|E|crates|", 1)]
    public void ARowWithoutIdOrNumbersUnderTheHeaderIsNoSite(string row, int warnings)
    {
        var plain = Read().ToJsonString();

        Retype("sites", "schedules", $"schedules\n{row}");

        Assert.Equal(plain, Read().ToJsonString());
        Assert.Equal(warnings, Warnings.Count);
    }

    [Theory]
    [InlineData("settings", "days|6", "days (1 week)|6")]
    [InlineData("settings", "days|6", "days|6|one week")]
    [InlineData("vehicles", "capacity", "Trucks per week\ncapacity")]
    [InlineData("vehicles", "capacity", "Week\ncapacity")]
    [InlineData("depots", "100", "€100")]
    public void NotesAndTitlesAreNoUnits(string sheet, string before, string after)
    {
        Retype("settings", "setting|value", "setting|value|notes");
        var plain = Read().ToJsonString();

        Retype(sheet, before, after);

        Assert.Equal(plain, Read().ToJsonString());
    }

    [Theory, InlineData("40"), InlineData("40%"), InlineData("0.4")]
    public void AShareInPerCentIsAFraction(string typed)
    {
        Retype("settings", "prodhon", "selective");
        Typed["sites"] = "id|x|y|material|amount|visits\nyard|0|0\nshop|3|4|glass|5|1";
        Typed["materials"] = $"id|depotShare (%)\nglass|{typed}";
        Typed["vehicles"] = "capacity\n700";

        Assert.Equal(0.4, (double)Read()["materials"]![0]!["depotShare"]!);
    }

    [Theory, InlineData("|||per pickup|", 31.5, 0), InlineData("Amounts in tonnes per pickup", 10.5, 1)]
    public void AUnitAboveTheHeaderCountsOverItsColumnAndIsDoubtedElsewhere(string row, double amount, int warnings)
    {
        Typed["sites"] = $"{row}\n{Typed["sites"]}";

        Assert.Equal((amount, warnings), ((double)Read()["demands"]![0]!["amount"]!, Warnings.Count));
    }

    [Fact]
    public void AnAmountThatOverflowsIsRefusedWithItsCell()
    {
        Retype("sites", "amount", "amount (per visit)");
        Retype("sites", "1200", "1e308");

        AssertOneError("cell D4 (amount)");
    }

    [Fact]
    public void ANumberFormatMayHoldTheUnit()
    {
        Retype("sites", "amount", "amount (kg)");

        var book = SaveWorkbook(book =>
            book.Worksheet("vehicles").Cell("A2").SetValue(7.5).Style.NumberFormat.Format = "0.0 \"t\"");

        Assert.Equal(7500, (double)JsonNode.Parse(JsonOf(book))!["vehicle"]!["capacity"]!);
    }

    [Theory]
    [InlineData("amount|schedules|unit\nyard|0|0\na|1|1|5|1|kg\nb|2|2|5|1|t", "\"amount (kg) (t)\" is not understood")]
    [InlineData("amount|schedules\nyard|0|0\na|1|1|50%|1", "is in %, which cannot be converted into the kg")]
    public void UnitsWithTheNumbersMustGoTogether(string sites, string message)
    {
        Typed["sites"] = $"id|x|y|{sites}";
        Retype("vehicles", "capacity", "capacity (kg)");

        AssertOneError(message);
    }

    private void TypeMultiProduct(string settings)
    {
        Typed["settings"] = settings;
        Typed["sites"] = "id|lat|lon|material|amount|visits\nyard|50.94|6.96\nshop|50.95|6.97|glass|5|1";
        Typed["depots"] = "site\nyard";
        Typed["vehicles"] = "id|depot|maxDayDuration (h)\nvan|yard|8";
    }
}
