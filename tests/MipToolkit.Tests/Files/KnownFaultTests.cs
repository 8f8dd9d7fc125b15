using System.Globalization;
using System.Text.RegularExpressions;
using MipToolkit.Tests.Cli;

namespace MipToolkit.Tests.Files;

/// <summary>Runs the rows of the shared <c>faults/expected.csv</c>: files as people and other programs write them.</summary>
public sealed class KnownFaultTests : CommandTest
{
    [Theory, InlineData("model-files"), InlineData("benchmark-files"), InlineData("sheets")]
    public void EachFileGivesItsValueOrAMessageWithItsCause(string folder)
    {
        var faults = Folders.InShared("faults");
        var rows = File.ReadLines(Path.Combine(faults, "expected.csv"))
            .Select(line => line.Split(',', 3))
            .Where(row => row[0].Contains($" {folder}/", StringComparison.Ordinal))
            .ToList();

        Assert.NotEmpty(rows);
        Assert.All(rows, row =>
        {
            var words = row[0].Split(' ').Select(word => word.Contains('/') ? Path.Combine(faults, word)
                : word.StartsWith("OUT", StringComparison.Ordinal) ? InFolder(word)
                : word);
            AssertPasses(Run([.. words, "--json"]), value: row[1], message: row[2]);
        });
    }

    /// <summary>A message excuses a refusal, but never a wrong value.</summary>
    private static void AssertPasses(Outcome outcome, string value, string message)
    {
        if (value == "" || (outcome.ExitCode != 0 && message != ""))
        {
            Assert.Matches(new Regex(message, RegexOptions.IgnoreCase), outcome.Output + outcome.Error);
            return;
        }

        Assert.True(outcome.ExitCode == 0, outcome.Error);
        if (value != "any")
        {
            Assert.Equal(double.Parse(value, CultureInfo.InvariantCulture), (double)outcome.Json["objective"]!, 1e-3);
        }
    }
}
