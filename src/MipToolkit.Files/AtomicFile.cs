using System.Text;

namespace MipToolkit.Files;

/// <summary>
/// Writes files so that a failure or a concurrent reader never meets half of one in place of the old.
/// </summary>
/// <remarks>Symbolic links are followed. Devices, pipes and empty files are written to, never replaced.</remarks>
internal static class AtomicFile
{
    private const int MostLinks = 40;

    /// <summary>Tests that <see cref="WriteText"/> could write here. It creates and changes nothing.</summary>
    /// <exception cref="InputException">The path cannot be written.</exception>
    public static void EnsureWritable(string path) => FileSystem.Access(path, "written", () =>
    {
        if (StandardStream(path) is null && Target(path) is var target && !IsWrittenInPlace(target))
        {
            File.Create(TemporaryBeside(target), 1, FileOptions.DeleteOnClose).Dispose();
        }
    });

    /// <summary>Creates or replaces a file with this text, in UTF-8.</summary>
    /// <exception cref="InputException">The path cannot be written. An earlier file is then left as it was.</exception>
    public static void WriteText(string path, string text) => WriteBytes(path, Encoding.UTF8.GetBytes(text));

    internal static void WriteBytes(string path, byte[] bytes) => FileSystem.Access(path, "written", () =>
    {
        var open = StandardStream(path);
        if (open is null && Target(path) is var target && !IsWrittenInPlace(target))
        {
            Replace(target, bytes);
            return;
        }

        using var stream = open?.Invoke()
            ?? new FileStream(path, FileMode.Append, FileAccess.Write, FileShare.ReadWrite);
        stream.Write(bytes);
    });

    /// <summary>
    /// Opened by name, a redirected stream would get a second position, and its output would overlap.
    /// </summary>
    private static Func<Stream>? StandardStream(string path) => path switch
    {
        "/dev/stdout" or "/dev/fd/1" => Console.OpenStandardOutput,
        "/dev/stderr" or "/dev/fd/2" => Console.OpenStandardError,
        _ => null,
    };

    private static FileInfo Target(string path)
    {
        var target = new FileInfo(FollowLinks(Path.GetFullPath(path), MostLinks));
        try
        {
            return File.GetAttributes(target.FullName).HasFlag(FileAttributes.ReadOnly)
                ? throw new IOException("the file is read-only")
                : target;
        }
        catch (FileNotFoundException) when (!IsDescriptor(target.FullName))
        {
            return target;
        }
    }

    private static string FollowLinks(string path, int linksLeft)
    {
        if (linksLeft < 0)
        {
            throw new IOException("its symbolic links form a loop");
        }

        if (IsDescriptor(path) || Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        var folder = FollowLinks(parent, linksLeft);
        var entry = new FileInfo(Path.Combine(folder, Path.GetFileName(path)));
        return entry.LinkTarget is { } link
            ? FollowLinks(Path.TrimEndingDirectorySeparator(Path.GetFullPath(link, folder)), linksLeft - 1)
            : entry.FullName;
    }

    /// <summary>These links stand for something that is already open, which need not have a name.</summary>
    private static bool IsDescriptor(string path) =>
        path.StartsWith("/dev/fd/", StringComparison.Ordinal)
        || path.StartsWith("/proc/self/fd/", StringComparison.Ordinal);

    /// <summary>
    /// .NET does not tell devices and pipes from files, but they all have no length, and an empty file has nothing to
    /// lose.
    /// </summary>
    private static bool IsWrittenInPlace(FileInfo target) =>
        IsDescriptor(target.FullName) || target is { Exists: true, Length: 0 };

    private static string TemporaryBeside(FileInfo target) =>
        Path.Combine(target.DirectoryName!, $".miptk-{Path.GetRandomFileName()}");

    private static void Replace(FileInfo target, byte[] bytes)
    {
        var temporary = TemporaryBeside(target);
        var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write);
        try
        {
            using (stream)
            {
                if (target.Exists && !OperatingSystem.IsWindows())
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, target.UnixFileMode);
                }

                stream.Write(bytes);
                stream.Flush(flushToDisk: true);
            }

            File.Move(temporary, target.FullName, overwrite: true);
        }
        finally
        {
            File.Delete(temporary);
        }
    }
}
