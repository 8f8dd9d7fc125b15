namespace MipToolkit.Problems.Explaining;

/// <summary>A kind of limit or a rule that an instance has, and that could be lifted.</summary>
/// <param name="Name">What it is called in a sentence, with its values.</param>
/// <param name="Lift">Gives the instance without it.</param>
internal sealed record Limit<T>(string Name, Func<T, T> Lift)
    where T : Instance;
