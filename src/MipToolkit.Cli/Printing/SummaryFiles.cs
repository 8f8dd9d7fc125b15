using MipToolkit.Files;
using MipToolkit.Files.Campaigns;

namespace MipToolkit.Cli.Printing;

/// <summary>The files for a campaign's summary, each in the form that its extension names.</summary>
internal sealed class SummaryFiles
{
    private static readonly Dictionary<string, Func<CampaignSummary, string>> Forms = new(StringComparer.OrdinalIgnoreCase)
    {
        [".json"] = CampaignFile.ToJson,
        [".csv"] = CampaignFile.ToCsv,
        [".md"] = summary => MarkupReport.Markdown(report => WriteWithFaults(report, summary)),
        [".tex"] = summary => MarkupReport.Latex(report => WriteWithFaults(report, summary)),
    };

    private readonly IReadOnlyList<string> _paths;

    /// <summary>Refuses a path now that would fail, or do harm, after the campaign.</summary>
    public SummaryFiles(IReadOnlyList<string> paths, Suite suite, IEnumerable<RunRow> rows)
    {
        _paths = paths;
        var tables = suite.Sets.Select(set => set.Table).OfType<ReferenceTable>();
        var inputs = rows.Select(row => row.Run.File)
            .Concat(tables.Select(table => Path.Combine(suite.Data, table.File)))
            .Append(suite.Path)
            .Distinct();
        foreach (var path in paths)
        {
            AtomicFile.EnsureWritable(path);
            var fault = !Forms.ContainsKey(Path.GetExtension(path)) ? $"writes one of {string.Join(", ", Forms.Keys)}"
                : inputs.Any(input => ResultFile.IsOfInstance(path, input)) ? "would replace a file of the suite"
                : null;
            if (fault is not null)
            {
                throw new UsageException($"{path}: --output {fault}. Name another file.");
            }
        }
    }

    public void Write(CampaignSummary summary)
    {
        foreach (var path in _paths)
        {
            AtomicFile.WriteText(path, Forms[Path.GetExtension(path)](summary));
        }
    }

    private static void WriteWithFaults(IReport report, CampaignSummary summary)
    {
        CampaignReport.Write(report, summary);
        report.Lines([.. summary.Faults]);
    }
}
