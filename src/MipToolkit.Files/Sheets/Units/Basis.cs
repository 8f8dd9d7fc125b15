namespace MipToolkit.Files.Sheets.Units;

/// <summary>What a field's numbers are per. A field has several where they come to the same.</summary>
[Flags]
internal enum Basis
{
    None = 0,
    Horizon = 1,
    Day = 2,
    Visit = 4,
    Trip = 8,
    Distance = 16,
}
