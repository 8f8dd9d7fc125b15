namespace MipToolkit.Modeling.Formats;

/// <summary>What a file has said about a row, or about the objective, so far.</summary>
internal sealed class DraftRow(string name, int line)
{
    public string Name => name;

    /// <summary>The line to blame if the row as a whole is unusable.</summary>
    public int Line { get; set; } = line;

    public List<(int Column, double Coefficient)> Terms { get; } = [];

    public double Constant { get; set; }

    /// <summary>Multiplies the terms and the constant.</summary>
    public double Factor { get; set; } = 1;

    public double Lower { get; set; } = double.NegativeInfinity;

    public double Upper { get; set; } = double.PositiveInfinity;

    /// <summary>The numbers in the file that make up the limits: sides, constants and a range.</summary>
    public List<double> SummandsOfLimits { get; } = [];

    /// <summary>Whether the coefficients and the constant could add up to what solvers take for infinite.</summary>
    public bool IsTooLarge => !double.IsFinite(
        Numbers.AsLimit(Factor * (Terms.Sum(term => Math.Abs(term.Coefficient)) + Math.Abs(Constant))));

    public LinearExpression SumIn(Model model) =>
        Factor * (Linear.Sum(Terms, term => term.Coefficient * new Variable(model, term.Column)) + Constant);
}
