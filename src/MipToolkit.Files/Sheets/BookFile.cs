using MipToolkit.Files.Csv;
using MipToolkit.Files.Tables;
using MipToolkit.Files.Text;

namespace MipToolkit.Files.Sheets;

/// <summary>Saves an instance's sheets. People edit these files by hand, so none with other content is ever replaced.</summary>
internal static class BookFile
{
    public static bool IsFor(string path) => XlsxPackage.IsFor(path) || IsFolder(path);

    public static void Write(List<Sheet> sheets, string path)
    {
        if (IsFolder(path))
        {
            WriteFolder(sheets, path);
            return;
        }

        AtomicFile.EnsureWritable(path);
        if (!FileSystem.HasContent(path))
        {
            XlsxWriter.Write(sheets, path, Layout.IsTextHeading);
        }
        else if (!XlsxPackage.Holds(path) || XlsxReader.Read(path) is var old && old.Count != sheets.Count
            || !old.Zip(sheets).All(pair => pair.First.Matches(pair.Second)))
        {
            throw Occupied(path);
        }
    }

    /// <summary>Keeps text in another format from replacing a workbook, or a map that is not one of our plans.</summary>
    public static void EnsureNoSourceAt(string path)
    {
        var isForeignMap = path.EndsWith(".geojson", StringComparison.OrdinalIgnoreCase) && FileSystem.HasContent(path)
            && !TextFile.Read(path).Content.Contains("\"servedFrom\"", StringComparison.Ordinal);
        if (isForeignMap || XlsxPackage.Holds(path))
        {
            throw Occupied(path);
        }
    }

    public static InputException Occupied(string path) =>
        new(path, "exists and holds other data, so it is left as it is; delete it, or choose another name");

    private static bool IsFolder(string path) => Path.EndsInDirectorySeparator(path) || Directory.Exists(path);

    private static void WriteFolder(List<Sheet> sheets, string folder)
    {
        var texts = sheets.ToDictionary(sheet => Path.Combine(folder, $"{sheet.Name}.csv"), CsvSheet.Write);
        try
        {
            Directory.CreateDirectory(folder);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(folder, $"the folder cannot be made: {error.Message}");
        }

        // A table left over from another instance would be read as part of this one.
        foreach (var file in BookFolder.PartsIn(folder, texts.Keys).Where(FileSystem.HasContent))
        {
            if (texts.GetValueOrDefault(file)?.TrimStart('\uFEFF') != File.ReadAllText(file))
            {
                throw Occupied(file);
            }
        }

        texts.Keys.ToList().ForEach(AtomicFile.EnsureWritable);
        foreach (var (file, text) in texts)
        {
            AtomicFile.WriteText(file, text);
        }
    }
}
