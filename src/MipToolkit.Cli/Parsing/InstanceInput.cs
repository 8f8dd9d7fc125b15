using System.CommandLine;
using System.CommandLine.Parsing;
using MipToolkit.Cli.Printing;
using MipToolkit.Files;
using MipToolkit.Files.Sheets;
using MipToolkit.Files.Tables;
using MipToolkit.Files.Text;
using MipToolkit.Problems;
using MipToolkit.Routing;

namespace MipToolkit.Cli.Parsing;

/// <summary>A command's INSTANCE argument, and the options that say how to read it.</summary>
internal sealed class InstanceInput
{
    private const string SameDepot = "--same-depot";

    private readonly CommandContext _context;
    private readonly Argument<string> _file;
    private readonly Option<string?> _format;

    private readonly Option<int?> _vehicles =
        Inputs.Whole("--vehicles", 0, int.MaxValue, "The most vehicles in all. Default: as the file says.");

    private readonly Option<bool?> _sameDepot = new(SameDepot)
    {
        Description = "Whether a site keeps its depot; true if given alone. Default: as the file says.",
        HelpName = "true|false",
    };

    private readonly Option<Rounding?> _rounding =
        Inputs.Choice<Rounding>("--rounding", "How each distance is rounded. Default: as the file says.");

    // A pipe can be read only once.
    private TextFile? _text;

    /// <param name="command">The command to add the argument and options to.</param>
    /// <param name="context">Its interrupt ends the reading.</param>
    /// <param name="takesModels">Whether an LP or MPS file may stand in for the instance.</param>
    public InstanceInput(Command command, CommandContext context, bool takesModels = false)
    {
        _context = context;
        string[] formats = [.. InstanceFile.Formats, .. ModelSource.Formats.Keys.Where(_ => takesModels)];
        var alternative = takesModels ? ", or a model in LP or MPS" : "";
        _file = Inputs.File("INSTANCE", $"An instance: a file in any supported format or a folder of CSV files{alternative}.");
        _format = Inputs.Choice("--format", formats, "The file's format. Default: told from its content.");
        command.Add(_file);
        command.AddAll(_format, _vehicles, _sameDepot, _rounding);
    }

    /// <summary>The depot rule may stand alone, so the parser takes a bad value for the next file.</summary>
    public static void RefuseStrayValue(ParseResult line)
    {
        var next = line.Tokens
            .SkipWhile(token => token is not { Type: TokenType.Option, Value: SameDepot })
            .ElementAtOrDefault(1);
        if (next is { Type: TokenType.Argument, Value: var word }
            && word.All(char.IsLetterOrDigit) && !bool.TryParse(word, out _) && !System.IO.Path.Exists(word))
        {
            throw new UsageException($"{SameDepot} must be true or false, but is '{word}'.");
        }
    }

    public string Path(ParseResult line) => line.GetRequiredValue(_file);

    public Instance Read(ParseResult line)
    {
        var options = new ReadOptions
        {
            Format = line.GetValue(_format),
            Vehicles = line.GetValue(_vehicles),
            SameDepot = line.GetValue(_sameDepot),
            Rounding = line.GetValue(_rounding),

            // Even --quiet does not hide that a limit may have been lost.
            Warn = warning => _context.Error.WriteLine($"miptk: warning: {Display.Text(warning)}"),
        };
        return _context.UnlessInterrupted(
            () => IsInSheets(line) ? InstanceFile.Read(Path(line), options) : InstanceFile.Read(Text(line), options));
    }

    /// <summary>A workbook to complete, if the file holds only sites: in GeoJSON, or as one table.</summary>
    public List<Sheet>? ReadStarter(ParseResult line, Action<string> remark) => _context.UnlessInterrupted(() =>
        line.GetValue(_format) is not null || Directory.Exists(Path(line)) ? null
        : IsInSheets(line) ? Starter.OfWorkbook(Path(line), remark)
        : Starter.Of(Text(line), remark));

    /// <summary>The model, if the file holds one and no instance.</summary>
    /// <param name="line">The command line.</param>
    /// <param name="applicable">The command's own options that apply to a model. Any other is refused.</param>
    public ModelSource? ReadModel(ParseResult line, params string[] applicable)
    {
        var format = line.GetValue(_format);
        var isModel = format is null
            ? _context.UnlessInterrupted(() => !IsInSheets(line) && ModelSource.Holds(Text(line)))
            : ModelSource.Formats.ContainsKey(format);
        if (!isModel)
        {
            return null;
        }

        var stray = line.CommandResult.Children.OfType<OptionResult>()
            .Where(given => !given.Implicit)
            .Select(given => given.Option.Name)
            .Except([.. applicable, _format.Name, "--json", "--quiet", "--verbose"]);
        return stray.FirstOrDefault() is { } option
            ? throw new UsageException($"{option} is for instances, but {Path(line)} is a model file.")
            : _context.UnlessInterrupted(() => ModelSource.Read(Text(line), format));
    }

    private bool IsInSheets(ParseResult line) => InstanceFile.IsInSheets(Path(line), line.GetValue(_format));

    private TextFile Text(ParseResult line) => _text ??= TextFile.Read(Path(line));
}
