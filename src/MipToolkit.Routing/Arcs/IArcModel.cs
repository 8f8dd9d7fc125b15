namespace MipToolkit.Routing.Arcs;

/// <summary>A model whose routes are made of arcs, as in the papers.</summary>
internal interface IArcModel : IPlanModel
{
    Driving Driving { get; }
}
