using PuppeteerSharp.Media;

namespace MipToolkit.Tests.Files.Reports;

public sealed class BrowserTests(Chromium chromium) : ReportTest, IClassFixture<Chromium>
{
    private const string RouteRows = "a[href^='#route']";

    [Fact]
    public async Task IdsStayTextEverywhere()
    {
        await using var tab = await chromium.Open(GoodPlan());

        Assert.Equal("</title><b>town", await tab.Text("h1"));
        Assert.Equal(Sites.Append(Depot), await tab.Shown("#sites text"));
        Assert.Equal(Sites, await tab.Shown("#calendar tbody th"));
        Assert.Equal(["=1+1 → [red]", "007", "Müller; Söhne"], await tab.Shown(".stops"));
        Assert.Single(await tab.Page.QuerySelectorAllAsync("script"));
        Assert.Empty(await tab.Page.QuerySelectorAllAsync("i, b:not([class])"));
    }

    [Fact]
    public async Task TheVerdictComesFirstAndThenTheFigures()
    {
        await using var tab = await chromium.Open(GoodPlan());

        Assert.Equal(["✓The plan holds", "Costs", "Map"], (await tab.Shown("h2"))[..3]);

        // The routes are 3 + 4 + 5, twice the root of 40, and twice 5 long.
        Assert.Equal(["100", "34.6491"], await tab.Shown("#part0 td.figure"));
        Assert.Equal(["60 of 70", "30 of 70", "30 of 70", "60 of 80", "30 of 80", "30 of 80"], await tab.Shown(".gauge"));
        Assert.Equal(["1", "", "1", "", "", "2", "", "3"], await tab.Shown("td.day"));
    }

    [Fact]
    public async Task FiltersLeaveTheRoutesOfADayAndAMaterial()
    {
        await using var tab = await chromium.Open(GoodPlan());

        await tab.Page.SelectAsync("#day", "2");
        Assert.Equal(["2", "3"], await tab.Shown(RouteRows));
        await tab.Page.FocusAsync("#material");
        await tab.Press("End");

        Assert.Equal(["3"], await tab.Shown(RouteRows));
        Assert.Single(await tab.Shown("#routes > g"));
        Assert.Single(await tab.Shown("#route3"));
        Assert.Equal(Sites[..3], await tab.Shown("#sites .off text"));
        Assert.Contains($"Showing only day 2, {Glass}", await tab.Shown(".showing"));
    }

    [Fact]
    public async Task HoveringAndFindingShowDetails()
    {
        await using var tab = await chromium.Open(GoodPlan());

        await tab.Page.HoverAsync("#sites > :nth-child(4) path");
        Assert.Equal($"Site Müller; Söhne\n{Glass}: 30, day 2 from {Depot}", await tab.Text("#details"));
        await tab.Page.HoverAsync("h1");
        Assert.Empty(await tab.Shown("#details"));
        await tab.Page.SelectAsync("#find", "2");
        Assert.StartsWith("Site 007\n", await tab.Text("#details"));
    }

    [Fact]
    public async Task TheMapWorksByKeyboardAndIsOneTabStop()
    {
        await using var tab = await chromium.Open(GoodPlan());
        await tab.Page.FocusAsync("#zoom-all");

        await tab.Press("Tab", "ArrowRight");
        Assert.StartsWith($"Depot {Depot}\n3 routes", await tab.Text("#details"));
        await tab.Press("ArrowRight", "+", "+");
        Assert.Contains("Distance: 12\nLoad: 60 of 70\n=1+1 → [red]", await tab.Text("#details"));
        var zoomed = await tab.Attribute("#map", "viewBox");
        Assert.EndsWith(" 250 150", zoomed);
        await tab.Page.Keyboard.DownAsync("Shift");
        await tab.Press("ArrowLeft");
        await tab.Page.Keyboard.UpAsync("Shift");
        Assert.NotEqual(zoomed, await tab.Attribute("#map", "viewBox"));
        await tab.Press("0", "Tab");
        Assert.Equal("0 0 1000 600", await tab.Attribute("#map", "viewBox"));
        Assert.Single(await tab.Shown("#calendar :focus"));
    }

    [Fact]
    public async Task EachViolationIsOnTheMapWhateverIdsThePlanUses()
    {
        await using var tab = await chromium.Open(Check(
            1,
            (1, Depot, "paper", [.. Sites[..3], "<nowhere>"]),
            (-7, "<no depot>", "<no material>", []),
            (2, Depot, Glass, [])));
        var rules = await tab.Shown("#part1 td.word");

        Assert.Equal(
            [
                "day-outside-horizon", "depot-capacity", "empty-route", "empty-route", "unknown-depot", "unknown-site",
                "unserved-demand", "vehicle-capacity",
            ],
            rules.Order());
        Assert.Equal(rules.Count, (await tab.Shown("#faults > g")).Count);
        Assert.Equal(["90 of 70, too much", "90 of 80, too much"], await tab.Shown(".over"));
        var unserved = $"#fault{rules.IndexOf("unserved-demand") + 1}";
        Assert.Equal(await tab.Attribute("#sites > :nth-child(4)", "transform"), await tab.Attribute(unserved, "transform"));

        // A link reaches its mark even through a filter that hides it.
        await tab.Page.SelectAsync("#day", "2");
        await tab.Page.FocusAsync($"a[href='#fault{rules.IndexOf("unknown-site") + 1}']");
        await tab.Press("Enter");
        Assert.Contains("stops at \"<nowhere>\"", await tab.Text("#details"));
    }

    [Fact]
    public async Task PrintHasTheMapButNoControls()
    {
        await using var tab = await chromium.Open(GoodPlan());

        await tab.Page.EmulateMediaTypeAsync(MediaType.Print);

        Assert.Empty(await tab.Shown("select, button, nav"));
        Assert.Single(await tab.Shown("#map"));
    }

    [Fact]
    public async Task WithoutScriptsEverythingShowsButTheControls()
    {
        await using var tab = await chromium.Open(GoodPlan(), runsScripts: false);

        Assert.Equal(3, (await tab.Shown("#routes > g")).Count);
        Assert.Empty(await tab.Shown("select, button"));
    }

    [Theory]
    [InlineData("solve", "collaborative", "Progress")]
    [InlineData("heuristic", "prodhon", "Progress", "--iterations", "5")]
    [InlineData("bound", "multiproduct", "Progress")]
    [InlineData("solve", "cubes", "Routes and loads", "--gap", "1")]
    [InlineData("compare", "collaborative-one-way", "Trials", "--formulation", "auto,edges", "--solver", "scip")]
    [InlineData("simulate", "cubes", "Measures", "--replications", "2")]
    public async Task EachCommandDrawsRoutesAndAChart(string command, string name, string section, params string[] options)
    {
        var instance = Folders.InRepository($"instances/{name}.json");
        Assert.Equal(0, Run([command, instance, "--report", Report, .. options]).ExitCode);

        await using var tab = await chromium.Open(Report);

        Assert.Contains(section, await tab.Shown("h2"));
        Assert.NotEmpty(await tab.Shown("#routes .line"));
        Assert.NotEmpty(await tab.Shown("#calendar b, #calendar .strip"));
        Assert.NotEmpty(await tab.Shown(".chart .mark"));
    }

    [Fact]
    public async Task TheLargestSelectiveFileMakesASmallPageWhoseTablesUnrollInPrint()
    {
        var instance = Folders.InShared("data/selective/large/p13_adp.txt");
        Assert.Equal(0, Run("heuristic", instance, "--iterations", "1", "--report", Report).ExitCode);

        await using var tab = await chromium.Open(Report);

        Assert.InRange(new FileInfo(Report).Length, 0, 3_000_000);
        Assert.Equal(417, (await tab.Shown("#sites .site")).Count);
        const string Scrolls = "[...document.querySelectorAll('.scroll')].some(box => box.scrollHeight > box.clientHeight + 1)";
        Assert.True(await tab.Page.EvaluateExpressionAsync<bool>(Scrolls));
        await tab.Page.EmulateMediaTypeAsync(MediaType.Print);
        Assert.False(await tab.Page.EvaluateExpressionAsync<bool>(Scrolls));
    }
}
