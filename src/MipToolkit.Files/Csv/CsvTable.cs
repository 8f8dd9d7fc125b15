using System.Globalization;
using System.Text.Json;
using CsvHelper;
using CsvHelper.Configuration;
using MipToolkit.Files.Text;

namespace MipToolkit.Files.Csv;

/// <summary>A plan's table in a file, from its header on.</summary>
internal sealed class CsvTable
{
    private const int MostTitleLines = 30;

    private static readonly string[] Delimiters = [",", ";", "\t"];

    private static readonly Dictionary<string, Column> Headings =
        new(Enum.GetValues<Column>().ToDictionary(Key))
        {
            ["trip"] = Column.Route,
            ["tour"] = Column.Route,
            ["period"] = Column.Day,
            ["position"] = Column.Order,
            ["sequence"] = Column.Order,
            ["seq"] = Column.Order,
            ["stoporder"] = Column.Order,
            ["stop"] = Column.Site,
            ["customer"] = Column.Site,
            ["node"] = Column.Site,
            ["cost"] = Column.Objective,
            ["claimedcost"] = Column.Objective,
        };

    private readonly TextFile _file;
    private readonly int _headerLine;
    private readonly string _delimiter;
    private readonly string[] _header;

    private CsvTable(TextFile file, int headerLine, string text, string delimiter)
    {
        (_file, _headerLine, _delimiter) = (file, headerLine, delimiter);
        using var parser = Parser(text, badData: null);
        _header = parser.Read() ? [.. parser.Record!.Select(Normalise)] : [];
    }

    private int KnownHeadings => _header.Count(Headings.ContainsKey);

    /// <summary>The table under the early line with most known headings, or null if none has two.</summary>
    public static CsvTable? Find(TextFile file) => file.Content.AsSpan().TrimStart() is ['{', ..] ? null : file.Content
        .Split('\n', MostTitleLines + 1)
        .Take(MostTitleLines)
        .SelectMany((line, index) => Delimiters
            .Where(line.Contains)
            .Select(delimiter => new CsvTable(file, index + 1, line, delimiter)))
        .Where(table => table.KnownHeadings >= 2)
        .MaxBy(table => table.KnownHeadings);

    public static string Heading(Column column) => JsonNamingPolicy.CamelCase.ConvertName(column.ToString());

    /// <summary>The rows that are not blank.</summary>
    public List<CsvRow> ReadRows()
    {
        var columns = ReadColumns();
        var rows = new List<CsvRow>();
        var line = _headerLine + 1;
        using var parser = Parser(
            _file.Content.Split('\n', _headerLine + 1).ElementAtOrDefault(_headerLine) ?? "",
            bad =>
            {
                // A quotation mark inside a bare cell is plain text.
                if (bad.Field.TrimStart().StartsWith('"'))
                {
                    throw new InputException(_file.Path, "a quoted cell is not closed where it ends", line);
                }
            });
        for (; parser.Read(); line = _headerLine + parser.RawRow + 1)
        {
            string?[] cells = [.. parser.Record!.Select(CellText.Read)];
            if (cells.Skip(_header.Length).Any(cell => cell is not null))
            {
                throw new InputException(
                    _file.Path, "the row has more cells than the header; quote text that holds a separator", line);
            }

            if (columns.Values.Any(position => cells.ElementAtOrDefault(position) is not null))
            {
                rows.Add(new(_file.Path, line, columns, cells));
            }
        }

        return rows;
    }

    private static string Key(Column column) => column.ToString().ToLowerInvariant();

    /// <summary>Drops case, spaces, underscores and a closing "id".</summary>
    private static string Normalise(string heading)
    {
        var letters = string.Concat(heading.Where(char.IsLetterOrDigit)).ToLowerInvariant();
        return letters is [.. var stem, 'i', 'd'] && Headings.ContainsKey(stem) ? stem : letters;
    }

    private Dictionary<Column, int> ReadColumns()
    {
        var columns = new Dictionary<Column, int>();
        foreach (var (position, heading) in _header.Index().Where(entry => Headings.ContainsKey(entry.Item)))
        {
            // Beside a column that names the sites, "stop" counts them.
            var counts = heading == "stop"
                && _header.Any(other => other != heading && Headings.GetValueOrDefault(other) == Column.Site);
            var column = counts ? Column.Order : Headings[heading];
            if (!columns.TryAdd(column, position))
            {
                throw Error($"the columns \"{_header[columns[column]]}\" and \"{heading}\" mean the same; keep one");
            }
        }

        // Other columns are the author's own, unless one looks like a slip for a column that is absent.
        string[] absent = [.. Enum.GetValues<Column>().Except(columns.Keys).Select(Key)];
        foreach (var heading in _header.Where(heading => !Headings.ContainsKey(heading)))
        {
            if (Spelling.Nearest(heading, absent) is { } guess)
            {
                throw Error($"the column \"{heading}\" is unknown; did you mean \"{guess}\"?");
            }
        }

        return columns.ContainsKey(Column.Site) ? columns : throw Error("the header has no column \"site\"");
    }

    private InputException Error(string cause) => new(_file.Path, cause, _headerLine);

    private CsvParser Parser(string text, BadDataFound? badData) => new(
        new StringReader(text),
        new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = _delimiter,
            TrimOptions = TrimOptions.Trim,
            IgnoreBlankLines = false,
            BadDataFound = badData,
        });
}
