namespace ModelBuilding;

/// <summary>The model to build: a variable for each cell of a grid, each in five rows of ten scattered terms.</summary>
internal sealed record Grid(int Size)
{
    public const int Width = 1000;
    public const int TermsOfARow = 10;

    public int Height => Size / Width;

    public int RowCount => Size / 2;

    public static int Cost((int X, int Y) cell) => 1 + ((cell.X + cell.Y) % 7);

    public (int X, int Y) Cell(int row, int term) => Math.DivRem((row + (term * (Size / TermsOfARow))) % Size, Height);
}
