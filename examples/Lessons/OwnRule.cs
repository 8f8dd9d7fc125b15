using MipToolkit.Modeling.Solving;
using MipToolkit.Problems.Planning;
using MipToolkit.Problems.Prodhon;
using MipToolkit.Routing;
using static Lessons.Map;
using static MipToolkit.Modeling.Linear;

namespace Lessons;

/// <summary>Two rules that the built-in periodic location-routing problem does not have.</summary>
internal static class OwnRule
{
    public static void Run(Solver solver)
    {
        Site ash = Town("Ash"), birch = Town("Birch");
        Site[] towns = [ash, birch, Town("Elm"), Town("Fir"), Town("Maple")];
        var eitherDay = new ScheduleSet("either day", [new([1]), new([2])]);
        var workload = new Workload(days: 2, Roads, towns.Select(town => new Demand(town, amount: 1, eitherDay)));
        var instance = new ProdhonInstance("two days", workload, [new(Town("Pine")) { MaxVehicles = 1 }], new());

        var paper = new PaperModel(instance, SubtourMethod.Flow);
        Solve("built-in rules");

        paper.Model.AddConstraints("share-a-container", workload.Days, day =>
            paper.Visits(ash, day) + paper.Visits(birch, day) <= 1);
        Solve("Ash and Birch on different days");

        const double Range = 90;
        paper.Model.AddLazyConstraints("within-range", point =>
            from route in paper.ReadPlan(point).Routes
            let legs = Legs(route)
            where legs.Sum(leg => Distance(leg.From, leg.To)) > Range
            from day in workload.Days
            select Sum(legs, leg => paper.Drives(leg.From, leg.To, day)) <= legs.Count - 1);
        Solve($"and no route over {Range} km");

        void Solve(string rules)
        {
            var plan = paper.ReadPlan(solver.Solve(paper.Model).Solution!);
            var check = instance.Check(plan);
            var routes = plan.Routes.Select(route => $"day {route.Day}: {string.Join(' ', route.Stops)}");
            Console.WriteLine($"{rules}: cost {check.Objective}, {check.Violations.Count} violations");
            Console.WriteLine($"  # {string.Join("; ", routes)}");
        }
    }

    private static List<(Site From, Site To)> Legs(Route route)
    {
        Site[] path = [Town(route.Depot), .. route.Stops.Select(Town), Town(route.Depot)];
        return [.. path.Zip(path.Skip(1))];
    }
}
