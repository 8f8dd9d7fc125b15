using System.Globalization;
using MipToolkit.Modeling;
using MipToolkit.Modeling.Formats;

namespace MipToolkit.Tests.ModelFiles;

public sealed class MiplibTests : ModelFileTest
{
    /// <summary>The reference list lacks exmip1. This is glpsol's optimum for its LP file.</summary>
    private const double Exmip = 3.236842105;

    public static TheoryData<string> Files { get; } =
    [
        "afiro.mps", "bell5.mps", "egout.mps", "enigma.mps", "exmip1.lp", "exmip1.mps", "flugpl.mps", "lseu.mps",
        "p0033.mps", "rgn.mps", "stein27.mps",
    ];

    [Fact]
    public void NoFileIsLeftOut() => Assert.Equal(
        Files.Select(row => row.Data).Append("reference.csv").Order(),
        Directory.GetFiles(Folders.InShared("data/miplib")).Select(Path.GetFileName).Order());

    [Theory]
    [MemberData(nameof(Files))]
    public void AFileSolvesToItsReferenceAlsoAfterEachRoundTrip(string name)
    {
        var path = Folders.InShared($"data/miplib/{name}");
        var reference = File.ReadLines(Folders.InShared("data/miplib/reference.csv"))
            .Select(line => line.Split(','))
            .Where(fields => fields[0] == Path.GetFileNameWithoutExtension(name))
            .Select(fields => double.Parse(fields[1], CultureInfo.InvariantCulture))
            .SingleOrDefault(Exmip);
        string[] paths =
        [
            path, Export(path, "a.lp"), Export(path, "a.mps"), Export(path, "fixed.mps", "--fixed"),
            Export(path, "a.lp.gz"), Export(path, "a.mps.gz"),
        ];

        // A copy that reads back as the very same matrix needs no solve of its own.
        Assert.All(
            paths.DistinctBy(copy => Matrix(ModelFile.Read(copy))),
            copy => Assert.Equal(reference, Optimum(copy), 1e-5 * Math.Max(1, Math.Abs(reference))));
    }

    /// <summary>LP lists variables as they first occur, and escapes some names, so neither may count.</summary>
    private static string Matrix(Model model)
    {
        return string.Join('\n', (string[])
        [
            $"{model.IsMaximization} {model.Objective.Constant} {Terms(model.Objective)}",
            .. model.Constraints.Select(row => row.Definition).Select(row => $"{row.Lower} {Terms(row.Expression)} {row.Upper}"),
            .. model.Variables.Select(column => $"{Name(column)} {column.Kind} {column.LowerBound} {column.UpperBound}").Order(),
        ]);

        static string Terms(LinearExpression sum) =>
            string.Join(' ', sum.Terms.Select(term => $"{term.Coefficient} {Name(term.Variable)}").Order());

        static string Name(Variable variable) => variable.Name.TrimStart('_');
    }
}
