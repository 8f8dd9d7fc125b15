using System.Text.Json;
using MipToolkit.Tests.Cli;

namespace MipToolkit.Tests.Files.Reports;

/// <summary>Writes reports through the command line, for a small town whose ids are all awkward.</summary>
public abstract class ReportTest : CommandTest
{
    protected const string Depot = "</script><b>";
    protected const string Glass = "<i>glass\"";

    protected static string[] Sites { get; } = ["=1+1", "[red]", "007", "Müller; Söhne"];

    protected string Report => InFolder("report.html");

    /// <summary>Paper at the first three sites and glass at the last, 30 each. A vehicle holds 70.</summary>
    protected string Town() => Save(
        JsonSerializer.Serialize(new
        {
            formatVersion = 1,
            problem = "selective",
            name = "</title><b>town",
            days = 2,
            distance = new { metric = "euclidean" },
            sites = Sites.Prepend(Depot).Zip([(0, 0), (3, 0), (3, 4), (-6, 2), (-4, -3)])
                .Select(site => new { id = site.First, x = site.Second.Item1, y = site.Second.Item2 }),
            schedules = new { once = Enumerable.Range(1, 2).Select(day => new { days = new List<int> { day } }) },
            materials = new[] { new { id = "paper" }, new { id = Glass } },
            demands = Sites.Select((site, at) =>
                new { site, material = at < 3 ? "paper" : Glass, amount = 30, schedules = "once" }),
            depots = new[] { new { site = Depot, cost = 100, capacity = 80 } },
            vehicle = new { capacity = 70, costPerDistance = 1 },
        }),
        "town.json");

    /// <summary>Checks a plan for the town, and returns the path of the report.</summary>
    protected string Check(int exitCode, params (int Day, string Depot, string Material, string[] Stops)[] routes)
    {
        var plan = new
        {
            routes = routes.Select(route =>
                new { day = route.Day, depot = route.Depot, material = route.Material, stops = route.Stops }),
        };
        var run = Run("check", Town(), Save(JsonSerializer.Serialize(plan), "plan.json"), "--report", Report);
        Assert.Equal((exitCode, ""), (run.ExitCode, run.Error));
        return Report;
    }

    protected string GoodPlan() =>
        Check(0, (1, Depot, "paper", Sites[..2]), (2, Depot, "paper", [Sites[2]]), (2, Depot, Glass, [Sites[3]]));
}
