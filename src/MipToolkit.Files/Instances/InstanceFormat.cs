using MipToolkit.Files.Benchmarks;
using MipToolkit.Files.Benchmarks.Tsplib;
using MipToolkit.Files.Text;
using MipToolkit.Problems;

namespace MipToolkit.Files.Instances;

/// <summary>A kind of text file that holds an instance.</summary>
/// <param name="Name">Its name in <see cref="ReadOptions.Format"/>.</param>
/// <param name="Recognises">Whether a file is meant to be of this kind, even a damaged one.</param>
/// <param name="Read">Reads a file, or throws <see cref="InputException"/>.</param>
internal sealed record InstanceFormat(string Name, Func<TextFile, bool> Recognises, Func<TextFile, Instance> Read)
{
    /// <summary>A file has the first format that recognises it.</summary>
    public static IReadOnlyList<InstanceFormat> All { get; } =
    [
        InstanceJson.Format, SelectiveText.Format, PlrpText.Format, LrpText.Format, AkcaText.Format, SchneiderJson.Format,
        CordeauText.Format, TsplibText.Format,
    ];

    public static InstanceFormat? Of(TextFile file) => All.FirstOrDefault(format => format.Recognises(file));
}
