namespace MipToolkit.Modeling.Formats;

/// <summary>What a model file was read as.</summary>
/// <param name="Model">The model.</param>
/// <param name="Notes">A sentence for each reading that the file's author may not expect.</param>
internal sealed record ParsedModel(Model Model, IReadOnlyList<string> Notes);
