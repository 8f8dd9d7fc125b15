using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using System.Text.Unicode;

namespace MipToolkit.Modeling.Formats;

/// <summary>Gets the text out of a file, however it was saved. All readers of text begin here.</summary>
/// <param name="path">The file.</param>
/// <param name="fault">Makes the exception for a cause, and for its line if it has one.</param>
internal sealed class TextSource(string path, Func<string, int?, Exception> fault)
{
    public const int MostMegabytes = 256;
    public const int MostMegabytesUnpacked = 768;

    /// <summary>The text, which is more than white space. Its lines end with a line feed alone.</summary>
    public string Read()
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        using var memory = new MemoryStream();
        var length = Copy(file, memory, MostMegabytes, "is larger");
        var bytes = new ArraySegment<byte>(memory.GetBuffer(), 0, length);
        var content = Decode(bytes is [0x1F, 0x8B, ..] ? Unpack(bytes) : bytes)
            .TrimStart('\uFEFF')
            .TrimEnd('\u001A', '\0')
            .Replace("\r\n", "\n", StringComparison.Ordinal)
            .Replace('\r', '\n');
        return string.IsNullOrWhiteSpace(content) ? throw fault("the file is empty", null)
            : content.Contains('\0', StringComparison.Ordinal) ? throw fault("is not a text file", null)
            : content;
    }

    /// <summary>Reads in pieces, since a pipe does not tell its length, and may never end.</summary>
    /// <returns>The number of bytes.</returns>
    private int Copy(Stream from, Stream to, int megabytes, string excess)
    {
        var (piece, total) = (new byte[1 << 16], 0);
        while (from.Read(piece) is > 0 and var count)
        {
            total += count;
            if (total > megabytes << 20 || (from.CanSeek && from.Length > megabytes << 20))
            {
                throw fault($"{excess} than the limit of {megabytes} MB", null);
            }

            to.Write(piece, 0, count);
        }

        return total;
    }

    private byte[] Unpack(ArraySegment<byte> packed)
    {
        try
        {
            // A first pass that keeps nothing refuses a small file of huge content without filling the memory.
            using GZipStream trial = Open(), stream = Open();
            var bytes = new byte[Copy(trial, Stream.Null, MostMegabytesUnpacked, "unpacks to more")];
            stream.ReadExactly(bytes);

            // GZipStream ends quietly where a file is cut off. A whole one ends with the size of its last part.
            return packed is [.., _, _, _, _] && BinaryPrimitives.ReadUInt32LittleEndian(packed[^4..]) <= bytes.Length
                ? bytes
                : throw fault("is gzipped, but cut off", null);
        }
        catch (InvalidDataException)
        {
            throw fault("is gzipped, but damaged", null);
        }

        GZipStream Open() => new(new MemoryStream(packed.Array!, 0, packed.Count), CompressionMode.Decompress);
    }

    /// <summary>Without a byte-order mark, wide text shows by the zero bytes of its first character.</summary>
    private string Decode(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => Encoding.UTF32.GetString(bytes),
        [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, ..] => new UTF32Encoding(true, false).GetString(bytes),
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode.GetString(bytes),
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode.GetString(bytes),
        _ when Utf8.IsValid(bytes) => Encoding.UTF8.GetString(bytes),
        [0xEF, 0xBB, 0xBF, .. var rest] => DecodeLegacy(rest),
        _ => DecodeLegacy(bytes),
    };

    /// <summary>Text that is mostly sound UTF-8 is damaged, and a code page would garble the rest of it.</summary>
    private string DecodeLegacy(ReadOnlySpan<byte> bytes)
    {
        const char Undecodable = '\uFFFD';

        // A character cut off at the very end is a truncation, which the format's reader reports.
        var text = Encoding.UTF8.GetString(bytes).TrimEnd(Undecodable);
        var damaged = text.Count(letter => letter == Undecodable);
        var sound = text.Count(letter => !char.IsAscii(letter)) - damaged;
        if (damaged > 0 && sound > damaged)
        {
            var line = text.AsSpan(0, text.IndexOf(Undecodable, StringComparison.Ordinal)).Count('\n') + 1;
            throw fault("has a character that is not UTF-8 like the rest; type it again", line);
        }

        return CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytes);
    }
}
