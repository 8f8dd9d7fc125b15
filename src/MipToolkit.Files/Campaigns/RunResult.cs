using System.Reflection;
using System.Runtime.InteropServices;
using System.Text.Encodings.Web;
using System.Text.Json.Nodes;
using MipToolkit.Files.Json;
using MipToolkit.Files.Text;
using MipToolkit.Problems.Planning;
using MipToolkit.Routing;

namespace MipToolkit.Files.Campaigns;

/// <summary>What came of a run. Its file is the method's own result with one field more, so that it is a plan too.</summary>
/// <param name="End">How the process ended.</param>
/// <param name="Seconds">Its wall time.</param>
/// <param name="Megabytes">Its peak memory.</param>
internal sealed record RunResult(RunEnd End, double Seconds, double? Megabytes)
{
    public const string Field = "run";

    private static readonly Dictionary<string, RunEnd> Ends = Enum.GetValues<RunEnd>().ToDictionary(NameOf);

    /// <summary>Why it failed, or what an outside program printed in place of a result.</summary>
    public string? Message { get; init; }

    public string Status { get; init; } = "unknown";

    /// <summary>With its digits, as an outside program may print few.</summary>
    public ClaimedCost? Objective { get; init; }

    public ClaimedCost? Bound { get; init; }

    public double? Gap { get; init; }

    public double? TravelGap { get; init; }

    public double? Distance { get; init; }

    public ProofFigures? Proof { get; init; }

    public string Version { get; init; } =
        typeof(RunResult).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion ?? "";

    public string Machine { get; init; } = "";

    public static string NameOf(RunEnd end) => end.ToString().ToLowerInvariant();

    public static RunResult Read(TextFile file) => JsonInput.Read(file, root =>
    {
        FormatVersion.RefuseUnknown(root);
        var run = root.Required(Field);
        return new RunResult(
            run.Required("end").OneOf(Ends, "ends"), run.Required("seconds").Number(), run.Optional("megabytes")?.Number())
        {
            Message = run.Optional("message")?.Text(),
            Status = root.Required("status").Text(),
            Objective = Cost(root.Optional("objective")),
            Bound = Cost(root.Optional("bound")),
            Gap = root.Optional("gap")?.Number(),
            TravelGap = root.Optional("travelGap")?.Number(),
            Distance = root.Optional("distance")?.Number(),
            Proof = root.Optional("proof") is { } proof ? ResultJson.ReadProof(proof) : null,
            Version = run.Required("version").Text(),
            Machine = run.Required("machine").Text(),
        };

        static ClaimedCost? Cost(JsonInput? cost) => cost is null ? null : ClaimedCost.Parse(cost.Digits());
    });

    /// <summary>The stored form of a run that has just ended on this machine.</summary>
    /// <param name="run">Its settings.</param>
    /// <param name="answer">The method's result, which has the status, the figures and the plan.</param>
    public string ToJson(Run run, JsonObject? answer)
    {
        var document = answer?.DeepClone().AsObject() ?? new() { ["status"] = Status };
        document.Remove(FormatVersion.Field);
        document.Insert(0, FormatVersion.Field, FormatVersion.Current);
        document[Field] = JsonNode.Parse(new JsonOutput
        {
            { "end", NameOf(End) },
            { "message", Message },
            { "seconds", Math.Round(Seconds, 3) },
            { "megabytes", Megabytes is { } peak ? Math.Round(peak, 1) : (double?)null },
            run.Write(),
            { "version", Version },
            { "runtime", RuntimeInformation.FrameworkDescription },
            { "machine", DescribeMachine() },
            { "host", Environment.MachineName },
            { "ended", DateTime.UtcNow.ToString("O") },
        }.ToString());
        var text = document.ToJsonString(new() { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        return text + "\n";
    }

    private static string DescribeMachine()
    {
        const string processors = "/proc/cpuinfo";
        var model = File.Exists(processors)
            ? File.ReadLines(processors).FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))
            : null;
        var processor = model?.Split(':', 2)[^1].Trim() ?? $"{RuntimeInformation.OSArchitecture}";
        return $"{processor}, {Environment.ProcessorCount} cores, {RuntimeInformation.OSDescription}";
    }
}
