using System.Text.Json;
using MipToolkit.Files.Tables;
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
        _header = [.. CsvRecords.Read(text, delimiter).Take(1).SelectMany(record => record.Fields).Select(Normalise)];
    }

    public string Path => _file.Path;

    /// <summary>Whether the header shows a plan beyond doubt. A table of sites or amounts has some of its headings too.</summary>
    public bool IsSurelyAPlan =>
        Has(Column.Site) && (Has(Column.Route) || (KnownHeadings == _header.Length && (Has(Column.Day) || Has(Column.Order))));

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

    /// <summary>The rows that are neither blank nor malformed.</summary>
    public List<CsvRow> ReadRows(Faults faults)
    {
        var columns = ReadColumns();
        var rows = new List<CsvRow>();
        var body = _file.Content.Split('\n', _headerLine + 1).ElementAtOrDefault(_headerLine) ?? "";
        var unclosed = new HashSet<int>();
        foreach (var (line, fields, _) in CsvRecords.Read(body, _delimiter, line => unclosed.Add(line)))
        {
            string?[] cells = [.. fields.Select(CellText.Read)];
            var cause = unclosed.Contains(line) ? CsvRecords.Unclosed
                : cells.Skip(_header.Length).Any(cell => cell is not null)
                    ? "the row has more cells than the header; quote text that holds a separator"
                    : null;
            if (cause is not null)
            {
                faults.Add(new InputException(_file.Path, cause, _headerLine + line));
            }
            else if (columns.Values.Any(position => cells.ElementAtOrDefault(position) is not null))
            {
                rows.Add(new(_file.Path, _headerLine + line, _headerLine, columns, cells));
            }
        }

        return rows;
    }

    private static string Key(Column column) => column.ToString().ToLowerInvariant();

    /// <summary>Drops case, spaces, underscores and a closing "id".</summary>
    private static string Normalise(string heading)
    {
        var letters = Names.Key(heading);
        return letters is [.. var stem, 'i', 'd'] && Headings.ContainsKey(stem) ? stem : letters;
    }

    private bool Has(Column column) => _header.Where(Headings.ContainsKey).Any(heading => Headings[heading] == column);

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
}
