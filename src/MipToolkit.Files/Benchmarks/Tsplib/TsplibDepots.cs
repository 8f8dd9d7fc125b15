using MipToolkit.Files.Text;

namespace MipToolkit.Files.Benchmarks.Tsplib;

/// <summary>The <c>DEPOT_SECTION</c> of a TSPLIB file.</summary>
internal static class TsplibDepots
{
    /// <returns>The depots' positions among the nodes.</returns>
    public static List<int> Read(TsplibEntry section, int dimension)
    {
        var text = new TextCursor([section.Line, .. section.Rows]);
        var depots = new List<int>();
        var listed = new HashSet<int>();
        foreach (var (node, line) in section.TakeNodes(text, "depot", dimension))
        {
            if (!listed.Add(node))
            {
                throw line.Error("depot", $"{node} is listed twice");
            }

            depots.Add(node - 1);
        }

        text.End();
        return depots;
    }
}
