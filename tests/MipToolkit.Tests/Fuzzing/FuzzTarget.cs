namespace MipToolkit.Tests.Fuzzing;

/// <summary>A parser under test.</summary>
/// <param name="Rounds">How many damaged inputs it gets in the quick run.</param>
/// <param name="Samples">Gives sound files or folders, and may write them into the trial's folder.</param>
/// <param name="Use">Reads a path, and puts what it read to use. Only the reading may refuse.</param>
internal sealed record FuzzTarget(int Rounds, Func<Trial, IEnumerable<string>> Samples, Action<Trial, string> Use);
