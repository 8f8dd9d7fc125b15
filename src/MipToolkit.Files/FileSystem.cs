using System.Security.Cryptography;

namespace MipToolkit.Files;

/// <summary>Turns the file system's refusals into messages.</summary>
internal static class FileSystem
{
    public const string TooLarge = "it is larger than the system lets a file be";

    /// <param name="path">The file that the action works on.</param>
    /// <param name="verb">What the action does to it: <c>read</c> or <c>written</c>.</param>
    /// <param name="action">The work.</param>
    public static void Access(string path, string verb, Action action)
    {
        if (path.Length == 0 || path.Contains('\0', StringComparison.Ordinal))
        {
            throw new InputException(path, "is not a file name");
        }

        if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
        {
            throw new InputException(path, "is a folder, not a file");
        }

        try
        {
            action();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(path, $"cannot be {verb}: {Reason(error)}");
        }
        catch (Exception error) when (IsPastSizeLimit(error))
        {
            throw new InputException(path, $"cannot be {verb}: {TooLarge}");
        }
    }

    /// <summary>.NET reports a write past the limit on file size, as <c>ulimit -f</c> sets it, as a bad argument.</summary>
    public static bool IsPastSizeLimit(Exception error) =>
        error is ArgumentOutOfRangeException && error.Message.Contains("too large for the file system", StringComparison.Ordinal);

    /// <summary>Whether a file, or the one that it links to, holds anything. A pipe has no length.</summary>
    public static bool HasContent(string path) =>
        File.Exists(path) && (File.ResolveLinkTarget(path, true) ?? new FileInfo(path)) is FileInfo { Exists: true, Length: > 0 };

    /// <summary>Opens a file for reading, although another program may have it open.</summary>
    public static FileStream OpenShared(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    /// <summary>The SHA-256 of a file.</summary>
    public static string HashOf(string path)
    {
        var hash = "";
        Access(path, "read", () =>
        {
            using var stream = OpenShared(path);
            hash = Convert.ToHexStringLower(SHA256.HashData(stream));
        });
        return hash;
    }

    private static string Reason(Exception error) => error switch
    {
        FileNotFoundException => "there is no such file",
        DirectoryNotFoundException => "there is no such folder",
        PathTooLongException => "the name is too long",
        UnauthorizedAccessException => "permission is denied",

        // The system's own words are followed by a path, which may be that of a temporary file.
        _ => error.Message.Split(" : '")[0],
    };
}
