using MipToolkit.Cli;
using MipToolkit.Files;
using MipToolkit.Modeling.Formats;
using MipToolkit.Problems;
using MipToolkit.Routing;

namespace MipToolkit.Tests.Fuzzing;

/// <summary>What a user would go on to do with an input that was accepted.</summary>
/// <param name="folder">An empty folder for what is written.</param>
/// <param name="isThorough">Whether to take the slow steps too: a solve, a report and a workbook.</param>
internal sealed class Trial(string folder, bool isThorough)
{
    /// <summary>Whether the input got past its reader.</summary>
    public bool IsAccepted { get; private set; }

    public string InFolder(string name) => Path.Combine(folder, name);

    public string Save(string name, string text)
    {
        File.WriteAllText(InFolder(name), text);
        return InFolder(name);
    }

    /// <summary>Runs a command that must succeed, and gives the path of what it wrote.</summary>
    public string Make(string name, params string[] args)
    {
        Assert.Equal(ExitCode.Delivered, Run([.. args, "--output", InFolder(name)]));
        return InFolder(name);
    }

    public void UseInstance(string path)
    {
        if (Read(() => InstanceFile.Read(path)) is not { } instance)
        {
            return;
        }

        var json = InstanceFile.ToJson(instance);
        Assert.Equal(json, InstanceFile.ToJson(InstanceFile.Read(Save("back.json", json))));
        var depot = Conventions.Of(instance).DepotIds[0];
        var tour = new Plan([new(new(1), depot, [.. instance.Roads.Sites.Select(site => site.Id).Except([depot])])]);
        Run("check", path, Save("tour.json", PlanFile.ToJson(tour)), "--json");
        if (isThorough)
        {
            Run("solve", path, "--time-limit", "0.1", "--threads", "1", "--report", InFolder("report.html"));
            foreach (var book in new[] { InFolder("back/"), InFolder("back.xlsx") })
            {
                if (Run("convert", path, "--output", book) == ExitCode.Delivered)
                {
                    Assert.Equal(SitesOf(instance), SitesOf(InstanceFile.Read(book)));
                }
            }
        }
    }

    public void UsePlan(string path, string instance)
    {
        if (Read(() => PlanFile.Read(path, InstanceFile.Read(instance))) is not { } plan)
        {
            return;
        }

        var json = PlanFile.ToJson(plan);
        Assert.Equal(json, PlanFile.ToJson(PlanFile.Read(Save("back.json", json))));
        Run("check", instance, path, "--json");
        if (isThorough)
        {
            Run("check", instance, path, "--report", InFolder("report.html"));
            foreach (var name in new[] { "back.csv", "back.xlsx", "back.geojson", "back.res", "back.sol" })
            {
                Run("convert", instance, path, "--output", InFolder(name));
            }
        }
    }

    public void UseModel(string path)
    {
        if (Read(() => ModelFile.Read(path)) is not { } model)
        {
            return;
        }

        ModelFile.Write(model, InFolder("back.tex"));
        foreach (var back in new[] { InFolder("back.lp"), InFolder("back.mps") })
        {
            ModelFile.Write(model, back);
            Assert.True(ModelFile.Read(back).VariableCount >= model.VariableCount);
        }

        if (isThorough)
        {
            Run("solve", path, "--time-limit", "0.1", "--threads", "1", "--json");
        }
    }

    public void UseCommand(params string[] args) => IsAccepted = Run(args) != ExitCode.BadInput;

    /// <summary>What was read, or null if it was refused in a way that means exit code 2.</summary>
    public T? Read<T>(Func<T> read)
        where T : class
    {
        try
        {
            var result = read();
            IsAccepted = true;
            return result;
        }
        catch (Exception error) when (error is InputException or ModelFileException)
        {
            return null;
        }
    }

    private static IEnumerable<object> SitesOf(Instance instance) =>
        instance.Roads.Sites.Select(site => (object)(site.Id, site.Planar, site.Geographic));

    private static ExitCode Run(params string[] args)
    {
        using var error = new StringWriter();
        var code = (ExitCode)App.Run(args, new(TextWriter.Null, error));
        Assert.True(code != ExitCode.Failed, $"{args[0]}: {error}");
        return code;
    }
}
