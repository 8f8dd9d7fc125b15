namespace MipToolkit.Problems.Studying;

/// <summary>The rows that answer a question.</summary>
internal sealed record StudyTable(Question Question, string Title, IReadOnlyList<StudyRow> Rows)
{
    /// <summary>In a growing network, the order in which the sites join.</summary>
    public GrowthOrder? Order { get; init; }
}
