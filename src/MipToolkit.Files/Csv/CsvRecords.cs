using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace MipToolkit.Files.Csv;

/// <summary>Splits CSV text into its cells, for instances and plans alike.</summary>
internal static class CsvRecords
{
    public const string Unclosed = "a quoted cell is not closed where it ends";

    /// <summary>Each record, blank ones included, with the line on which it begins and its text as it stands.</summary>
    /// <param name="text">The text.</param>
    /// <param name="delimiter">What stands between the cells.</param>
    /// <param name="unclosed">Receives the line of each cell whose quotes are malformed.</param>
    public static IEnumerable<(int Line, string[] Fields, string Raw)> Read(
        string text, string delimiter, Action<int>? unclosed = null)
    {
        var line = 1;
        using var parser = new CsvParser(new StringReader(text), new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter,
            TrimOptions = TrimOptions.Trim,
            IgnoreBlankLines = false,
            BadDataFound = bad =>
            {
                // A quotation mark inside a bare cell is plain text.
                if (bad.Field.TrimStart().StartsWith('"'))
                {
                    unclosed?.Invoke(line);
                }
            },
        });
        for (; parser.Read(); line = parser.RawRow + 1)
        {
            yield return (line, parser.Record!, parser.RawRecord);
        }
    }
}
