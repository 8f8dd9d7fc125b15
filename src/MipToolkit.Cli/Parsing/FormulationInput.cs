using System.CommandLine;
using MipToolkit.Problems;
using MipToolkit.Problems.Planning;
using MipToolkit.Routing;

namespace MipToolkit.Cli.Parsing;

/// <summary>The options that say which model an instance becomes.</summary>
internal sealed class FormulationInput
{
    private readonly Option<Formulation?> _formulation =
        Inputs.Choice<Formulation>("--formulation", "The model. Default: auto.");

    private readonly Option<SubtourMethod?> _subtours =
        Inputs.Choice<SubtourMethod>("--subtours", "Take the paper's model, with these rows against subtours.");

    public void AddTo(Command command) => command.AddAll(_formulation, _subtours);

    public (Formulation Formulation, SubtourMethod? Subtours) Read(ParseResult line, Instance? instance) =>
        (line.GetValue(_formulation) ?? Formulation.Auto, line.GetValue(_subtours)) switch
        {
            (var formulation, null) =>
                instance?.FindFault(formulation) is { } fault ? throw new UsageException(fault) : (formulation, null),
            (Formulation.Auto or Formulation.Paper, var subtours) => (Formulation.Paper, subtours),
            _ => throw new UsageException("--subtours is for --formulation paper. The others have no such choice."),
        };
}
