using System.Text;
using System.Text.Json.Nodes;
using ClosedXML.Excel;
using MipToolkit.Files;
using MipToolkit.Tests.Cli;

namespace MipToolkit.Tests.Files.Sheets;

/// <summary>A small instance as a planner would type it, and the JSON that it means.</summary>
public abstract class SheetTest : CommandTest
{
    private const string Meaning = """
        { "formatVersion": 1, "problem": "prodhon", "name": "Köln", "days": 6,
          "distance": { "metric": "great-circle", "scale": 1.25 },
          "sites": [{ "id": "yard", "lat": 50.94, "lon": 6.96 }, { "id": "Café", "lat": 50.951, "lon": 6.975 },
                    { "id": "7", "lat": 50.93, "lon": 6.9 }],
          "schedules": { "Mon Wed Fri": [{ "days": [1, 3, 5] }],
                         "2": [{ "days": [1, 4] }, { "days": [2, 5] }, { "days": [3, 6] }] },
          "demands": [{ "site": "Café", "amount": 10.5, "schedules": "Mon Wed Fri" },
                      { "site": "7", "amount": 1200, "schedules": "2" }],
          "depots": [{ "site": "yard", "cost": 100 }], "vehicle": { "capacity": 700.25 } }
        """;

    /// <summary>The sheets by name, with a bar between the cells.</summary>
    protected Dictionary<string, string> Typed { get; } = new()
    {
        ["settings"] = "setting|value\nproblem|prodhon\nname|Köln\ndays|6\nscale|1.25",
        ["sites"] = "id|lat|lon|amount|schedules\nyard|50.94|6.96||\nCafé|50.951|6.975|10.5|Mon Wed Fri\n7|50.93|6.9|1200|2",
        ["depots"] = "site|cost\nyard|100",
        ["vehicles"] = "capacity\n700.25",
    };

    protected string Expected => JsonOf(Save(Meaning, "meaning.json"));

    protected List<string> Warnings { get; } = [];

    protected string JsonOf(string path) => InstanceFile.ToJson(InstanceFile.Read(path, new() { Warn = Warnings.Add }));

    /// <summary>The JSON form of the sheets as they are typed now.</summary>
    protected JsonNode Read() => JsonNode.Parse(JsonOf(SaveCsv(";")))!;

    protected void AssertOneError(string fragment) =>
        Assert.Contains(fragment, Assert.Single(ErrorsOf(SaveWorkbook())), StringComparison.Ordinal);

    protected void AssertOneWarning(string fragment) =>
        Assert.Contains(fragment, Assert.Single(Warnings), StringComparison.Ordinal);

    protected void Retype(string sheet, string before, string after)
    {
        Assert.Contains(before, Typed[sheet], StringComparison.Ordinal);
        Typed[sheet] = Typed[sheet].Replace(before, after, StringComparison.Ordinal);
    }

    protected string SaveCsv(string delimiter = ",", Encoding? encoding = null)
    {
        var folder = Directory.CreateDirectory(InFolder("csv")).FullName;
        foreach (var (name, text) in Typed)
        {
            var lines = text.Split('\n').Select(line => string.Join(
                delimiter, line.Split('|')
                    .Select(cell => cell.Contains(delimiter, StringComparison.Ordinal) ? $"\"{cell}\"" : cell)));
            File.WriteAllText(Path.Combine(folder, $"{name}.csv"), string.Join("\r\n", lines), encoding ?? new UTF8Encoding());
        }

        return folder;
    }

    /// <summary>Saves a workbook in which every cell is text, but for those that are changed.</summary>
    protected string SaveWorkbook(Action<XLWorkbook>? change = null)
    {
        using var workbook = new XLWorkbook();
        foreach (var (name, text) in Typed)
        {
            workbook.AddWorksheet(name).Cell(1, 1).InsertData(text.Split('\n').Select(line => line.Split('|')).ToArray());
        }

        change?.Invoke(workbook);
        workbook.SaveAs(InFolder("typed.xlsx"));
        return InFolder("typed.xlsx");
    }

    protected static string[] ErrorsOf(string path)
    {
        var outcome = Run("convert", path);
        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        return outcome.Error.TrimEnd().Split('\n');
    }
}
