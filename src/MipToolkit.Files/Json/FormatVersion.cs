namespace MipToolkit.Files.Json;

/// <summary>The version of our own JSON formats.</summary>
internal static class FormatVersion
{
    public const string Field = "formatVersion";
    public const int Current = 1;

    /// <summary>Tells editors where the JSON Schema is. Readers pass over it.</summary>
    public const string SchemaField = "$schema";

    /// <summary>Call it first: whatever else looks wrong in a newer file may be right in its version.</summary>
    public static void RefuseUnknown(JsonInput root)
    {
        if (root.Optional(Field) is not { } version || version.Number() == Current)
        {
            return;
        }

        throw version.Error(version.Number() > Current
            ? $"version {version.Digits()} is newer than this program, which reads version {Current}; update MipToolkit"
            : $"must be {Current}, but is {version.Digits()}");
    }
}
