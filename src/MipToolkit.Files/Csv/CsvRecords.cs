using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;

namespace MipToolkit.Files.Csv;

/// <summary>Splits CSV text into its cells and joins them again, for every kind of table.</summary>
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

    public static string Write(IEnumerable<IEnumerable<string?>> records)
    {
        using var text = new StringWriter();
        using var writer = new CsvWriter(text, new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            NewLine = "\n",

            // A spreadsheet may split at any of the separators.
            ShouldQuote = cell => cell.Field is { } field
                && (field != field.Trim() || field.Any(mark => mark is ',' or ';' or '"' || char.IsControl(mark))),
        });
        foreach (var record in records)
        {
            foreach (var cell in record)
            {
                writer.WriteField(cell);
            }

            writer.NextRecord();
        }

        // Spreadsheets need the mark to see UTF-8, while scripts are better off without it.
        var content = text.ToString();
        return Ascii.IsValid(content) ? content : $"\uFEFF{content}";
    }
}
