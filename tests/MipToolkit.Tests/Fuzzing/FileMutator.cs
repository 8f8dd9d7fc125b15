using System.IO.Compression;
using System.Text;
using System.Xml.Linq;

namespace MipToolkit.Tests.Fuzzing;

/// <summary>Copies a file or a folder with seeded damage. Packed files are mostly changed inside, past their checksums.</summary>
internal sealed class FileMutator(Random random)
{
    private static readonly string[] Formulas = ["1/0", "A1", "SUM(A1:C9)", "B2&\"x\"", "1E+308*10", "nothing(", "gone!A1"];

    private readonly TextMutator _text = new(random);

    public void Copy(string sample, string path)
    {
        if (!Directory.Exists(sample))
        {
            File.WriteAllBytes(path, Mutate(sample));
            return;
        }

        Directory.CreateDirectory(path);
        string[] files = [.. Directory.EnumerateFiles(sample).Order(StringComparer.Ordinal)];
        string[] damaged = [_text.Pick(files), .. files.Where(_ => random.Next(12) == 0)];
        foreach (var file in files.Where(_ => random.Next(50) > 0))
        {
            File.WriteAllBytes(
                Path.Combine(path, Path.GetFileName(file)), damaged.Contains(file) ? Mutate(file) : File.ReadAllBytes(file));
        }
    }

    private byte[] Mutate(string file) => Path.GetExtension(file) switch
    {
        _ when random.Next(8) == 0 => _text.OfBytes(File.ReadAllBytes(file)),
        ".xlsx" => OfWorkbook(File.ReadAllBytes(file)),
        ".gz" => _text.OfBytes(File.ReadAllBytes(file)),
        ".json" or ".geojson" when random.Next(2) == 0 => Encoding.UTF8.GetBytes(_text.OfJson(File.ReadAllText(file))),
        _ => Encoding.UTF8.GetBytes(OfText(File.ReadAllText(file))),
    };

    private string OfText(string text) => random.Next(3) == 0 ? OfText(_text.OfText(text)) : _text.OfText(text);

    private byte[] OfWorkbook(byte[] bytes)
    {
        using var packed = new MemoryStream();
        packed.Write(bytes);
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Update, leaveOpen: true))
        {
            var isCell = random.Next(3) > 0;
            using var part = _text.Pick(
                [.. archive.Entries.Where(entry => !isCell || entry.Name.StartsWith("sheet", StringComparison.Ordinal))]).Open();
            using var reader = new StreamReader(part);
            var xml = isCell ? OfCell(XElement.Parse(reader.ReadToEnd())) : _text.OfText(reader.ReadToEnd());
            part.SetLength(0);
            part.Position = 0;
            part.Write(Encoding.UTF8.GetBytes(xml));
        }

        return packed.ToArray();
    }

    private string OfCell(XElement sheet)
    {
        // The XML writer would refuse some of the values, so they go in afterwards.
        const string Slot = "@value@";
        var space = sheet.Name.Namespace;
        var cell = _text.Pick([.. sheet.Descendants(space + "c")]);
        var type = _text.Pick(["n", "n", "inlineStr", "inlineStr", "inlineStr", "s", "b", "e", "d", "formula", "blank"]);
        cell.SetAttributeValue("t", type is "formula" or "blank" ? null : type);
        cell.ReplaceNodes(type switch
        {
            "inlineStr" => new XElement(space + "is", new XElement(space + "t", Slot)),
            "formula" => new XElement(space + "f", _text.Pick(Formulas)),
            "blank" => null,
            _ => new XElement(space + "v", Slot),
        });
        return sheet.ToString(SaveOptions.DisableFormatting).Replace(Slot, _text.Nasty(), StringComparison.Ordinal);
    }
}
