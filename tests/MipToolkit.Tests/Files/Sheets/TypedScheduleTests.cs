using System.Text.Json.Nodes;

namespace MipToolkit.Tests.Files.Sheets;

public sealed class TypedScheduleTests : SheetTest
{
    [Theory]
    [InlineData(6, "1,3,5", "1+3+5")]
    [InlineData(6, "monday, Wed and FRI", "1+3+5")]
    [InlineData(6, "Mon-Wed", "1+2+3")]
    [InlineData(6, "Mon Thu or Tue/Fri", "1+4 2+5")]
    [InlineData(6, "1,4; 2,5", "1+4 2+5")]
    [InlineData(6, "1, 3 days", "1+3")]
    [InlineData(6, "day 3", "3")]
    [InlineData(6, "day 1 day 3", "1+3")]
    [InlineData(14, "Tue Fri", "2+5+9+12")]
    [InlineData(7, "weekdays", "1+2+3+4+5")]
    [InlineData(7, "Sat-Mon", "1+6+7")]
    [InlineData(7, "weekly on Tuesday", "2")]
    [InlineData(7, "M W F", "1+3+5")]
    [InlineData(7, "Mo., Mi. und Fr.", "1+3+5")]
    [InlineData(7, "Di Do oder montags", "2+4 1")]
    [InlineData(7, "du lundi au jeudi", "1+2+3+4")]
    [InlineData(7, "mar, ven", "2+5")]
    [InlineData(7, "miércoles y sábado", "3+6")]
    [InlineData(7, "L-X", "1+2+3")]
    [InlineData(7, "lunedì e giovedì", "1+4")]
    [InlineData(7, "terça-feira e sexta-feira", "2+5")]
    [InlineData(7, "ma t/m wo", "1+2+3")]
    [InlineData(7, "pn, śr, pt", "1+3+5")]
    [InlineData(7, "mån och tors", "1+4")]
    [InlineData(7, "ma to fr", "1+4+5")]
    [InlineData(7, "Tag 2", "2")]
    [InlineData(7, "Di u. Fr", "2+5")]
    [InlineData(7, "2ª e 5ª feira", "1+4")]
    [InlineData(7, "2x (Mon, Thu)", "1+4")]
    [InlineData(7, "daily (Mon-Wed)", "1+2+3")]
    [InlineData(7, "Mon; Tue Fri", "1 2+5")]
    public void DaysAsPeopleTypeThem(int days, string typed, string meant) => AssertMeans(days, typed, meant);

    [Theory]
    [InlineData(6, "3", "1+3+5 2+4+6")]
    [InlineData(5, "2x", "1+3 2+4 3+5 1+4 2+5")]
    [InlineData(3, "weekly", "1 2 3")]
    [InlineData(3, "every day", "1+2+3")]
    [InlineData(6, "every other day", "1+3+5 2+4+6")]
    [InlineData(6, "every 3 days", "1+4 2+5 3+6")]
    [InlineData(6, "3 days a week", "1+3+5 2+4+6")]
    [InlineData(6, "Three times weekly", "1+3+5 2+4+6")]
    [InlineData(6, "2 x wk", "1+4 2+5 3+6")]
    [InlineData(6, "2 razy w tygodniu", "1+4 2+5 3+6")]
    [InlineData(6, "2x/wk", "1+4 2+5 3+6")]
    [InlineData(6, "2 x pro Woche", "1+4 2+5 3+6")]
    [InlineData(6, "deux fois par semaine", "1+4 2+5 3+6")]
    [InlineData(14, "wöchentlich", "1+8 2+9 3+10 4+11 5+12 6+13 7+14")]
    [InlineData(14, "7 a week", "1+2+3+4+5+6+7+8+9+10+11+12+13+14")]
    [InlineData(14, "fortnightly", "1 2 3 4 5 6 7 8 9 10 11 12 13 14")]
    [InlineData(14, "14-tägig", "1 2 3 4 5 6 7 8 9 10 11 12 13 14")]
    public void FrequenciesAsPeopleTypeThem(int days, string typed, string meant) => AssertMeans(days, typed, meant);

    [Theory]
    [InlineData(7, "Mon-Fri", "twice a week", "1+4 2+5 1+5")]
    [InlineData(7, "Mon-Fri", "3", "1+3+5")]
    [InlineData(7, "Mon-Fri", "4", "1+3+4+5 1+2+4+5 1+2+3+5")]
    [InlineData(7, "1-5", "daily", "1+2+3+4+5")]
    [InlineData(7, "Mon-Sat", "werktags", "1+2+3+4+5+6")]
    [InlineData(2, "all", "daily", "1+2")]
    [InlineData(7, "Di-Do", "weekly", "2 3 4")]
    [InlineData(14, "Mon Wed Fri", "3 a week", "1+3+5+8+10+12")]
    [InlineData(10, "Mon Tue", "daily", "1+2+8+9")]
    public void VisitsKeepToTheWorkingDays(int days, string working, string typed, string meant)
    {
        Typed["settings"] += $"\nWorking days|{working}";

        AssertMeans(days, typed, meant);
    }

    [Theory, InlineData("2 days"), InlineData("2 Tage"), InlineData("2days")]
    public void ANumberOfDaysIsSoManyVisitsAndSaysSo(string typed)
    {
        Retype("sites", "Mon Wed Fri", typed);

        Assert.Equal("1+4 2+5 3+6", SchedulesOf(Read()));
        AssertOneWarning("is read as a number of visits");
    }

    [Theory, InlineData("Mo Mi", "4"), InlineData("Lu Vi", "7")]
    public void OtherCellsTellTheLanguageOfAnAbbreviation(string other, string meant)
    {
        Retype("sites", "1200|2", $"1200|{other}");

        AssertMeans(7, "Do", meant);
    }

    [Theory]
    [InlineData(7, "Do", "\"thu\" in German, but \"sun\" in Spanish")]
    [InlineData(7, "W", "is not a day")]
    [InlineData(7, "Mo Mi Fx", "\"fx\" is not a day")]
    [InlineData(7, "2-3 days", "may name days or count them")]
    [InlineData(7, "2 or 3 days", "may name days or count them")]
    [InlineData(7, "2-3 times a week", "may name days or count them")]
    [InlineData(7, "Mon/Wed & Fri", "one list of days or a choice")]
    [InlineData(7, "Mon; Wed and Fri", "one list of days or a choice")]
    [InlineData(7, "3x (Mon, Thu)", "do not make that number of visits")]
    [InlineData(7, "workdays", "needs the setting workingDays")]
    [InlineData(7, "every 3", "may name days or count them")]
    [InlineData(7, "-2", "is not a day")]
    [InlineData(14, "biweekly", "a number of visits or the gap between them")]
    [InlineData(14, "2 weekly", "a number of visits or the gap between them")]
    [InlineData(7, "fortnightly", "does not come out even in a horizon of 7 days")]
    [InlineData(7, "monthly", "does not come out even")]
    [InlineData(10, "weekly", "does not come out even")]
    public void AnAmbiguousScheduleIsRefused(int days, string typed, string message)
    {
        Retype("settings", "days|6", $"days|{days}");
        Retype("sites", "Mon Wed Fri", typed);

        AssertOneError(message);
    }

    [Theory]
    [InlineData("Mon-Thu", "cell E3 (schedules): day 5 is not one of the workingDays")]
    [InlineData("5", "cell B6 (workingDays): \"5\" is ambiguous")]
    public void WorkingDaysAreNeverOverruled(string working, string message)
    {
        Typed["settings"] += $"\nworkingDays|{working}";

        AssertOneError(message);
    }

    [Fact]
    public void EqualGapsAreNotBentAroundDaysOff()
    {
        Retype("settings", "days|6", "days|14\nworkingDays|Mon-Fri");
        Retype("sites", "Mon Wed Fri", "every other day");

        AssertOneError("would need a day off");
    }

    [Fact]
    public void ABrokenScheduleListsTheAllowedOnes()
    {
        var plan = Save("day,site\n1,Café\n3,Café\n5,Café\n1,7\n2,7");

        var violation = Assert.Single(Run("check", SaveCsv(), plan, "--json").Json["violations"]!.AsArray());

        Assert.EndsWith("allows only days 1, 4 or days 2, 5 or days 3, 6.", (string?)violation!["message"]);
    }

    private static string SchedulesOf(JsonNode instance) => string.Join(
        ' ',
        instance["schedules"]![(string)instance["demands"]![0]!["schedules"]!]!.AsArray()
            .Select(schedule => string.Join('+', schedule!["days"]!.AsArray())));

    private void AssertMeans(int days, string typed, string meant)
    {
        Retype("settings", "days|6", $"days|{days}");
        Retype("sites", "Mon Wed Fri", typed);

        Assert.Equal(meant, SchedulesOf(Read()));
        Assert.Empty(Warnings);
    }
}
