using System.Text.Json.Nodes;
using MipToolkit.Files;
using MipToolkit.Files.Campaigns;
using MipToolkit.Files.Text;
using MipToolkit.Tests.ModelFiles;

namespace MipToolkit.Tests.Fuzzing;

/// <summary>The parsers under test, an entry each.</summary>
internal static class FuzzTargets
{
    private const string Map = """
        { "type": "FeatureCollection", "features": [
          { "id": 1, "geometry": { "type": "Point", "coordinates": [6.96, 50.94] }, "properties": { "name": "yard" } },
          { "geometry": { "type": "MultiPoint", "coordinates": [[6.9, 50.9]] },
            "properties": { "name": "Café", "amount": 2.5, "schedules": "Mon Thu", "tags": { "kind": "glass" } } }] }
        """;

    private const string Osrm = """
        { "code": "Ok", "distances": [[0, 4600.5], [4900, 0]], "fallback_speed_cells": [[0, 1]],
          "sources": [{ "distance": 4.2, "location": [6.96, 50.94] }, { "location": [6.9, 50.9] }] }
        """;

    private const string Lp = """
        Maximize
         gain: 3 x + 2.5 y - z + 4
        Subject To
         room: x + y + z <= 10
         span: -2 <= x - y <= 6
         tie: 2 x - z = 1
        Bounds
         x <= 4
         z free
        General
         x
        Binary
         y
        End
        """;

    private static readonly string[] Problems =
        [.. "collaborative selective prodhon multiproduct cubes".Split(' ').Select(name => Sample($"{name}-v1.json"))];

    private static readonly string Collaborative = Problems[0];

    private static readonly Run SampleRun = new("a", "a.json", [], new("exact", ["solve"], IsOutside: false, "."), 0, 60, 2000)
    {
        InstanceHash = "1",
        MethodHash = "2",
    };

    public static IReadOnlyDictionary<string, FuzzTarget> All { get; } = new Dictionary<string, FuzzTarget>
    {
        ["instance JSON"] = Instances(100, _ => [.. Problems, Example("collaborative-one-way"), Example("cubes")]),
        ["benchmark texts"] = Instances(100, _ =>
            "selective.txt cordeau-1.txt cordeau-2.txt cordeau-8.txt lrp.dat plrp.dat vrplib.vrp".Split(' ').Select(Sample)),
        ["Akca"] = Instances(40, _ => [Sample("akca.txt")]),
        ["Schneider"] = Instances(40, _ => [Sample("schneider.json")]),
        ["LKH-3"] = Instances(40, _ => [Sample("salesman.tsp")]),
        ["CSV folders"] = Instances(60, trial => Books(trial, "/")),
        ["workbooks"] = Instances(15, trial => Books(trial, ".xlsx")),
        ["GeoJSON sites"] = Instances(30, trial =>
            [Folder(trial, ("sites.geojson", Map), ("settings.csv", "problem,prodhon\ndays,7"), ("depots.csv", "site\nyard"))]),
        ["GeoJSON templates"] = new(
            20,
            trial => [trial.Save("sites.geojson", Map)],
            (trial, path) => trial.UseCommand("convert", path, "--output", trial.InFolder("template/"))),
        ["typed schedules"] = new(
            40,
            trial => Texts(
                trial, "Mon Wed Fri or Tue Thu", "1,4; 2,5", "3 visits", "day 1 to 3 and 5", "2x pro Woche", "lun, mié y vie"),
            (trial, path) => trial.UseInstance(Folder(
                trial,
                ("sites.csv", $"id|x|y|amount|schedules\nyard|0|0\nmill|3|4|5|{File.ReadAllText(path)}"),
                ("settings.csv", "problem,prodhon\ndays,14"),
                ("depots.csv", "site\nyard")))),
        ["units and totals"] = Instances(60, trial =>
        [
            Folder(
                trial,
                ("sites.csv", "id;x (m);y (m);amount (t per pickup);visits/week;serviceTime\n;;;;;km\nyard;0;0\n"
                    + "mill;300;400;0,5;2;1\nshop;600;0;1,5;Mo Mi;1\nTotal;;;2"),
                ("settings.csv", "setting,value,unit\nproblem,prodhon\nhorizon,2,weeks\nworkingDays,Mon-Fri"),
                ("depots.csv", "site,cost (€/week)\nyard,5"),
                ("vehicles.csv", "capacity kg,maxDuration (km),cost per 100 km\n2000,80,150")),
        ]),
        ["distance lists"] = Distances("distances.csv", "from,to,km\nyard,mill,2.5\nmill,yard,3\nyard,yard,0"),
        ["OSRM replies"] = Distances("distances.json", Osrm),
        ["tables of sites"] = new(
            40,
            trial => Texts(trial, "Name;Breite;Länge;kg per week;pickups\nMill;52,5;13,3;1.200,5;2\nSumme;;;1.200,5", "x,y\n3,4"),
            (trial, path) => trial.UseCommand("convert", path, "--output", trial.InFolder($"{Guid.NewGuid()}/"))),
        ["plan JSON"] = Plans(40, Collaborative, _ => [Sample("plan-v1.json"), Sample("result-v1.json")]),
        ["plan CSV"] = ConvertedPlans(40, "plan.csv"),
        ["plan xlsx"] = ConvertedPlans(10, "plan.xlsx"),
        [".res"] = Plans(40, Sample("cordeau-1.txt"), _ => [Sample("cordeau-1.res")]),
        [".sol"] = Plans(40, Sample("vrplib.vrp"), _ => [Sample("vrplib.sol"), Sample("sintef.sol")]),
        ["tours"] = Plans(60, Sample("vrplib.vrp"), _ => [Sample("vrplib.tour"), Sample("vrplib.salesmen")]),
        ["selective plans"] = FoundPlans("selective", "heuristic", "--iterations", "1"),
        ["multi-product plans"] = FoundPlans("multiproduct", "heuristic", "--iterations", "1"),
        ["cube plans"] = FoundPlans("cubes", "solve"),
        ["LP"] = Models(150, trial => [trial.Save("m.lp", Lp), .. Texts(trial, DialectSeeds.Lp)]),
        ["MPS"] = Models(150, trial =>
            [Export(trial, "free.mps"), Export(trial, "fixed.mps", "--fixed"), .. Texts(trial, DialectSeeds.Mps)]),
        ["gzip"] = Models(40, trial => [Export(trial, "m.lp.gz")]),
        ["suites"] = Reader(60, _ => [Example("suites/examples"), Example("suites/selective")], SuiteFile.Read),
        ["reference tables"] = Reader(
            60,
            trial => Texts(trial, "instance,value,status\na.txt,1234.5,optimal\nb.txt,,infeasible", "name;value\na;1.234,50"),
            path => new ReferenceTable(path, "value", null).Read("")),
        ["campaign results"] = Reader(60, StoredResult, path => RunResult.Read(TextFile.Read(path))),
        ["campaign tasks"] = Reader(30, StoredTask, path => ResultFolder.ReadTask(path).Run.Id),
        ["--decompose"] = Options(["organic/glass", "organic+glass"], "solve", Problems[1], "--time-limit", "0.1", "--decompose"),
        ["--gap"] = Options(["0.01"], "solve", Sample("vrplib.vrp"), "--gap"),
        ["--vehicles"] = Options(["2"], "heuristic", Sample("vrplib.vrp"), "--iterations", "1", "--vehicles"),
        ["--amounts"] = Options(["0.85,1"], "study", Sample("vrplib.vrp"), "--time-limit", "0.1", "--amounts"),
    };

    private static string Sample(string name) => Folders.InRepository($"tests/MipToolkit.Tests/Files/Samples/{name}");

    private static string Example(string name) => Folders.InRepository($"instances/{name}.json");

    private static FuzzTarget Reader(int rounds, Func<Trial, IEnumerable<string>> samples, Func<string, object> read) =>
        new(rounds, samples, (trial, path) => trial.Read(() => read(path)));

    private static FuzzTarget Instances(int rounds, Func<Trial, IEnumerable<string>> samples) =>
        new(rounds, samples, (trial, path) => trial.UseInstance(path));

    private static FuzzTarget Distances(string name, string sample) => new(
        60,
        trial => Texts(trial, sample),
        (trial, path) => trial.UseInstance(Folder(
            trial,
            ("sites.csv", "id,lat,lon,amount,visits\nyard,50.94,6.96\nmill,50.9,6.9,5,1"),
            ("settings.csv", "problem,prodhon\ndays,2"),
            ("depots.csv", "site\nyard"),
            (name, File.ReadAllText(path)))));

    private static FuzzTarget Models(int rounds, Func<Trial, IEnumerable<string>> samples) =>
        new(rounds, samples, (trial, path) => trial.UseModel(path));

    private static FuzzTarget Plans(int rounds, string instance, Func<Trial, IEnumerable<string>> samples) =>
        new(rounds, samples, (trial, path) => trial.UsePlan(path, instance));

    private static FuzzTarget ConvertedPlans(int rounds, string name) =>
        Plans(rounds, Collaborative, trial => [trial.Make(name, "convert", Collaborative, Sample("plan-v1.json"))]);

    private static FuzzTarget FoundPlans(string example, params string[] command) =>
        Plans(15, Example(example), trial => [trial.Make("found.csv", [.. command, Example(example)])]);

    private static FuzzTarget Options(string[] values, params string[] command) =>
        new(5, trial => Texts(trial, values), (trial, path) => trial.UseCommand([.. command, File.ReadAllText(path)]));

    private static IEnumerable<string> Texts(Trial trial, params string[] texts) =>
        texts.Select((text, index) => trial.Save($"{index}.txt", text));

    private static IEnumerable<string> StoredResult(Trial trial)
    {
        var answer = JsonNode.Parse(File.ReadAllText(Sample("result-v1.json")))!.AsObject();
        return [trial.Save("run.json", new RunResult(RunEnd.Interrupted, 1.5, 80).ToJson(SampleRun, answer))];
    }

    private static IEnumerable<string> StoredTask(Trial trial) => [new ResultFolder(trial.InFolder("runs")).WriteTask(SampleRun)];

    private static string Export(Trial trial, string name, params string[] options) =>
        trial.Make(name, ["export", trial.Save("m.lp", Lp), .. options]);

    private static IEnumerable<string> Books(Trial trial, string ending) => Problems.Select(problem =>
    {
        var path = trial.InFolder(Path.GetFileNameWithoutExtension(problem) + ending);
        InstanceFile.Write(InstanceFile.Read(problem), path);
        return Path.TrimEndingDirectorySeparator(path);
    });

    private static string Folder(Trial trial, params (string Name, string Text)[] files)
    {
        var folder = Directory.CreateDirectory(trial.InFolder("typed")).FullName;
        Array.ForEach(files, file => File.WriteAllText(Path.Combine(folder, file.Name), file.Text));
        return folder;
    }
}
