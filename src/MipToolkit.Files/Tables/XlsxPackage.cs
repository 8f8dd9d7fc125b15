using System.IO.Compression;
using System.Xml;
using static System.FormattableString;

namespace MipToolkit.Files.Tables;

/// <summary>Recognises a workbook and tests its size, before the library that would unpack all of it is loaded.</summary>
internal static class XlsxPackage
{
    public static bool IsFor(string path) => path.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a file begins as workbooks do. A pipe has no length, and is left unread.</summary>
    public static bool Holds(string path)
    {
        try
        {
            if (!FileSystem.HasContent(path))
            {
                return false;
            }

            using var stream = FileSystem.OpenShared(path);
            var start = new byte[4];
            return stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false) > 0
                && start is [(byte)'P', (byte)'K', 3, 4] or [0xD0, 0xCF, 0x11, 0xE0];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The reader of text meets the same refusal, and words it.
            return false;
        }
    }

    /// <summary>The bytes of a workbook that is within the limits.</summary>
    public static MemoryStream Load(string path)
    {
        var bytes = new MemoryStream();
        FileSystem.Access(path, "read", () =>
        {
            using var file = FileSystem.OpenShared(path);
            Require(file.Length <= InputLimits.WorkbookMegabytes << 20, path,
                $"is larger than the limit of {InputLimits.WorkbookMegabytes} MB for a workbook");
            file.CopyTo(bytes);
        });
        Require(bytes.GetBuffer() is not [0xD0, 0xCF, ..], path,
            $"is an old .xls workbook, or has a password; save it as .xlsx without one");
        try
        {
            using var archive = new ZipArchive(bytes, ZipArchiveMode.Read, leaveOpen: true);
            Inspect(archive, path);
        }
        catch (Exception error) when (error is InvalidDataException or XmlException)
        {
            throw new InputException(path, "is not an xlsx workbook, or is damaged or cut off");
        }

        bytes.Position = 0;
        return bytes;
    }

    /// <summary>Far quicker than reading the sheets.</summary>
    public static List<string> SheetNames(string path)
    {
        using var archive = new ZipArchive(Load(path), ZipArchiveMode.Read);
        using var reader = Open(archive.Entries.First(IsListOfSheets));
        var names = new List<string>();
        while (reader.Read())
        {
            if (reader.LocalName == "sheet" && reader.GetAttribute("name") is { } name)
            {
                names.Add(name);
            }
        }

        return names;
    }

    private static bool IsListOfSheets(ZipArchiveEntry entry) =>
        entry.Name.Equals("workbook.xml", StringComparison.OrdinalIgnoreCase);

    private static XmlReader Open(ZipArchiveEntry entry) =>
        XmlReader.Create(entry.Open(), new() { CloseInput = true, CheckCharacters = false });

    /// <summary>An entry is never unpacked beyond the length that it declares, so the declared lengths can be trusted.</summary>
    private static void Inspect(ZipArchive archive, string path)
    {
        Require(archive.Entries.Sum(entry => (double)entry.Length) <= InputLimits.WorkbookMegabytesUnpacked << 20, path,
            $"unpacks to more than the limit of {InputLimits.WorkbookMegabytesUnpacked} MB for a workbook");
        Require(archive.Entries.Any(IsListOfSheets), path,
            $"is a zip archive, but no xlsx workbook; save it as .xlsx, or unpack it if it holds CSV files");
        var cells = 0;
        foreach (var entry in archive.Entries.Where(entry => entry.Name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase)))
        {
            using var reader = Open(entry);
            var element = "";
            while (reader.Read())
            {
                element = reader.NodeType == XmlNodeType.Element ? reader.LocalName : element;
                cells += reader.NodeType == XmlNodeType.Element && element == "c" ? 1 : 0;
                if (Excess(reader, element, cells) is { } cause)
                {
                    throw new InputException(path, cause);
                }
            }
        }
    }

    private static string? Excess(XmlReader reader, string element, int cells) =>
        InputLimits.Excess(cells, InputLimits.WorkbookCells, "cells")
        ?? (reader.Depth > InputLimits.Nesting ? $"is nested deeper than the limit of {InputLimits.Nesting} levels" : null)
        ?? (element is "f" or "definedName"
            ? InputLimits.Excess(reader.Value.Length, InputLimits.FormulaLength, "characters in a formula")
            : null);

    private static void Require(bool condition, string path, FormattableString cause)
    {
        if (!condition)
        {
            throw new InputException(path, Invariant(cause));
        }
    }
}
