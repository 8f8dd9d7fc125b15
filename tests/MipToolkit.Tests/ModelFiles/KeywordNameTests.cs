namespace MipToolkit.Tests.ModelFiles;

public sealed class KeywordNameTests : ModelFileTest
{
    private const string Pulp = @"\* m *\|";
    private const string Head = "Maximize|OBJ: bin + truck|Subject To|";

    public static TheoryData<string> Keywords { get; } =
    [
        "min", "Maximize", "st", "s.t.", "subject", "bound", "Bounds", "gen", "General", "Generals", "int", "integers", "bin",
        "Binary", "semi", "sos", "pwl", "gencons", "scenario", "free", "end", "End",
    ];

    [Theory]
    [MemberData(nameof(Keywords))]
    public void AnIndentedVariableMayBeginAnyLine(string name) => Assert.Equal(
        $"max {name} + x | c: {name} - x <= 4 | row(2): {name} + x <= 9 | row(3): {name} >= 1 | "
            + $"{name} 0..7 whole | x 0..inf whole",
        Meaning($"Maximize|  {name} + x|Subject To| c:|  {name}|  - x <= 4| {name} + x <= 9| {name}|  >= 1|"
            + $"Bounds| 0 <=| {name}| {name} <= 7|Generals| {name}| x|End"));

    [Theory]
    [MemberData(nameof(Keywords))]
    public void AVariableMayBeAllOfTheObjective(string name) => Assert.Equal(
        $"max {name} | c: {name} <= 4 | {name} 0..inf",
        Meaning($"Maximize|  {name}|Subject To| c: {name} <= 4|End"));

    [Theory]
    [MemberData(nameof(Keywords))]
    public void PulpIndentsNoVariable(string name) => Assert.Equal(
        $"max a + {name} + y + z | a 0..inf whole | {name} 0..inf whole | y 0..inf whole | z 0..1 whole",
        Meaning($"{Pulp}Maximize|OBJ: a + {name} + y + z|Subject To|Generals|a|{name}|y|Binaries|z|End"));

    [Theory]
    [InlineData("Bounds| truck <= 3|bin| bin", "bin 0..1 whole | truck 0..3")]
    [InlineData("gen| truck|bin| bin", "bin 0..1 whole | truck 0..inf whole")]
    [InlineData("gen|bin| truck", "bin 0..inf | truck 0..1 whole")]
    [InlineData("Generals|bin|truck", "bin 0..inf whole | truck 0..inf whole")]
    [InlineData("Generals| bin truck", "bin 0..inf whole | truck 0..inf whole")]
    [InlineData("Bounds| -1 <= bin| -inf <= truck", "bin -1..inf | truck -inf..inf")]
    [InlineData("Int| truck", "bin 0..inf | truck 0..inf whole")]
    [InlineData("INT truck bin", "bin 0..inf whole | truck 0..inf whole")]
    [InlineData("Generals| bin| Binary| truck", "bin 0..inf whole | truck 0..1 whole")]
    public void TheLayoutTellsASectionFromAVariable(string sections, string variables) =>
        Assert.Equal($"max bin + truck | {variables}", Meaning($"{Head}{sections}|End"));

    [Theory]
    [InlineData("min|st|-x >= -1|end", "min 0 | row(1): -x >= -1 | x 0..inf")]
    [InlineData("min| obj:|st| st + x >= 1|end", "min 0 | row(1): st + x >= 1 | st 0..inf | x 0..inf")]
    [InlineData("min|x +|end|st|end", "min x + end | x 0..inf | end 0..inf")]
    [InlineData("min|bin| st|end", "min bin | bin 0..inf")]
    [InlineData("min| 2| bin|end", "min 2 bin | bin 0..inf")]
    [InlineData(Gurobi + "Minimize| x|Subject To|Generals| max x|End", "min x | x 0..inf whole | max 0..inf whole")]
    [InlineData("ROWS|N z|COLUMNS|NAME z 1|SOS z 2|ENDATA", "min NAME + 2 SOS | NAME 0..inf | SOS 0..inf")]
    [InlineData("ROWS|N z|L RANGES|COLUMNS|x RANGES 1|RHS|RANGES 4|ENDATA", "min 0 | RANGES: x <= 4 | x 0..inf")]
    public void TheGrammarTellsThemApartElsewhere(string lines, string meaning) => Assert.Equal(meaning, Meaning(lines));

    [Theory]
    [InlineData(Head + "general|bin|truck|End", 5)]
    [InlineData(Pulp + "Maximize|OBJ: Binaries + x|Subject To|Generals|Binaries|x|End", 6)]
    [InlineData(Gurobi + "Minimize| x|Subject To|Generals| bin x|End", 6)]
    public void WhereBothReadingsFitItIsRefused(string lines, int line) =>
        AssertRefused(lines, line, "may be a variable or the keyword of a section");

    [Fact]
    public void ASectionThatIsNotSupportedDoesNotSeemEmpty() =>
        AssertRefused(Head + "Semi-Continuous| bin|End", 4, "semi-continuous variables are not supported");
}
