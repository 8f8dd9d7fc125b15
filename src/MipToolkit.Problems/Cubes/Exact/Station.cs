namespace MipToolkit.Problems.Cubes.Exact;

/// <summary>A number of <see cref="Stations"/>, with the name that a model's variables and rows show for it.</summary>
internal readonly record struct Station(int Number, string Name)
{
    public bool IsDepot => Number == Stations.Depot;

    public override string ToString() => Name;
}
