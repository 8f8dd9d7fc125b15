using System.CommandLine;
using System.Text.Json.Nodes;
using Microsoft.Extensions.Logging;
using MipToolkit.Cli.Parsing;
using MipToolkit.Cli.Printing;
using MipToolkit.Files;
using MipToolkit.Modeling;
using MipToolkit.Modeling.Formats;
using MipToolkit.Problems.Planning;

namespace MipToolkit.Cli.Commands;

internal sealed class ExportCommand : ToolCommand
{
    private readonly InstanceInput _source;
    private readonly FormulationInput _formulation = new();
    private readonly Option<string?> _output = Inputs.Path("--output", "FILE", "A .lp, .mps or .tex file. Add .gz to pack it.");
    private readonly Option<bool> _fixed = Inputs.Flag("--fixed", "Write MPS in fixed columns, with short names and numbers.");

    public ExportCommand(CommandContext context)
        : base("export", "Write an instance's model, or convert a model file, as LP, MPS or LaTeX.", context)
    {
        _source = new(this, context, takesModels: true);
        _formulation.AddTo(this);
        this.AddAll(_output, _fixed);
    }

    protected override ExitCode Run(ParseResult line)
    {
        var (path, format) = Target(line);
        var source = _source.ReadModel(line, _output.Name, _fixed.Name);
        var instance = source is null ? _source.Read(line) : null;
        var (formulation, subtours) = _formulation.Read(line, instance);
        var model = source?.Model
            ?? Context.UnlessInterrupted(() => instance!.BuildModel(formulation, subtours, Context.Interrupt).Model);
        var remedy = instance?.FindFault(Formulation.Routes) is null
            ? "For a complete model, export with --subtours mtz, --subtours flow or --formulation routes."
            : "For a complete model, export with --subtours mtz or --subtours flow.";
        var export = Context.UnlessInterrupted(
            () => source is null ? ModelExport.Of(model, format, remedy) : ModelExport.Of(model, format, source.Notes));
        var bytes = Context.UnlessInterrupted(() => export.BytesFor(path));
        Context.Interrupt.ThrowIfCancellationRequested();
        AtomicFile.WriteBytes(path, bytes);
        Tell(line, path, model, export.Notes, instance is null ? null : Conventions.Of(instance));
        return ExitCode.Delivered;
    }

    private (string Path, ModelFormat Format) Target(ParseResult line)
    {
        var path = line.GetValue(_output) ?? throw new UsageException("export needs --output F.lp, F.mps or F.tex.");
        var format = (ModelFile.FormatOf(path), line.GetValue(_fixed)) switch
        {
            (null, _) => throw new UsageException($"{path}: the name must end with .lp, .mps or .tex, or that and .gz."),
            ({ } named, false) => named,
            (ModelFormat.Mps, true) => ModelFormat.FixedMps,
            _ => throw new UsageException($"--fixed is for MPS, but {path} is no .mps file."),
        };
        AtomicFile.EnsureWritable(path);
        return PlanInput.IsSameFile(path, _source.Path(line))
            ? throw new UsageException($"{path}: --output would replace the file that is read. Name another.")
            : (path, format);
    }

    /// <summary>The notes say how the file differs from the problem, so not even --quiet hides them.</summary>
    private void Tell(ParseResult line, string path, Model model, IReadOnlyList<string> notes, Conventions? conventions)
    {
        var size = $"{model.VariableCount} variables, {model.ConstraintCount} rows, {model.NonzeroCount} nonzeros";
        string[] wrote = [$"Wrote {path}: {size}" + (conventions is null ? "" : $" ({conventions})")];
        Print(
            line,
            () => Display.Json(new JsonObject
            {
                ["files"] = new JsonArray(path),
                ["columns"] = model.VariableCount,
                ["rows"] = model.ConstraintCount,
                ["nonzeros"] = model.NonzeroCount,
                ["relaxation"] = notes.Any(note => note.StartsWith(ModelExport.Relaxation, StringComparison.Ordinal)),
                ["notes"] = new JsonArray([.. notes.Select(note => (JsonNode)note)]),
                ["conventions"] = conventions is null ? null : JsonNode.Parse(conventions.ToJson()),
            }),
            report => report.Lines(Verbosity(line) == LogLevel.None ? notes : [.. wrote, .. notes]));
    }
}
