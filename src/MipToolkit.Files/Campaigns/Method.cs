namespace MipToolkit.Files.Campaigns;

/// <summary>One way to treat an instance.</summary>
/// <param name="Name">Its name in the summaries.</param>
/// <param name="Words">One of our commands with its flags, or an outside program with its arguments.</param>
/// <param name="IsOutside">Whether it is an outside program.</param>
/// <param name="Folder">The full path of the folder that it runs in.</param>
internal sealed record Method(string Name, IReadOnlyList<string> Words, bool IsOutside, string Folder);
