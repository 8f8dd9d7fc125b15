using System.CommandLine;
using MipToolkit.Cli.Campaigns;
using MipToolkit.Files.Campaigns;

namespace MipToolkit.Cli.Parsing;

/// <summary>The options that put a campaign on a cluster.</summary>
internal sealed class SlurmInput
{
    private readonly Option<SlurmAction?> _action =
        Inputs.Choice<SlurmAction>("--slurm", "Run on a Slurm cluster. To resume, submit again.");

    private readonly Option<string?> _partition = Inputs.Text("--partition", "NAME", "Slurm's partition.");
    private readonly Option<int?> _cpus = Inputs.Whole("--job-cpus", 1, 1024, "Cores for each task. Default: the cluster's.");

    private readonly Option<string?> _time =
        Inputs.Text("--job-time", "TIME", "Slurm's time for each task, as in 1:30:00. Default: enough for a run.");

    private readonly Option<string?> _memory =
        Inputs.Text("--job-memory", "SIZE", "Slurm's memory for each task, as in 4G. Default: enough for the memory limit.");

    private readonly Option<string?> _further =
        Inputs.Text("--sbatch", "OPTIONS", "Other options of sbatch, as in --sbatch='--account=lab --qos=long'.");

    public SlurmInput(Command command) => command.AddAll(_action, _partition, _time, _memory, _cpus, _further);

    public SlurmAction? Action(ParseResult line)
    {
        Option[] requests = [_partition, _time, _memory, _cpus, _further];
        return line.GetValue(_action) is null && Array.Find(requests, option => line.GetResult(option) is not null) is { } stray
            ? throw new UsageException($"{stray.Name} is for a cluster. Add --slurm submit.")
            : line.GetValue(_action);
    }

    public JobRequest Request(ParseResult line, int? concurrency) => new(
        line.GetValue(_partition),
        line.GetValue(_time),
        line.GetValue(_memory),
        line.GetValue(_cpus),
        concurrency,
        SuiteFile.Split(line.GetValue(_further) ?? ""));
}
