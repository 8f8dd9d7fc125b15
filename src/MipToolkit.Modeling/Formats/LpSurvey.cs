namespace MipToolkit.Modeling.Formats;

/// <summary>How a whole LP file uses its names and blanks, found by a pass that takes no joined word apart.</summary>
internal sealed class LpSurvey
{
    private readonly HashSet<string> _names = [];
    private readonly HashSet<string> _joinedInSums = [];
    private readonly HashSet<string> _joinedInDeclarations = [];

    public LpSurvey(ModelText file)
    {
        var scanner = new LpScanner(file, new(), Record);
        var previous = LpTokenKind.Section;
        for (var token = scanner.Scan(); token.Kind != LpTokenKind.EndOfFile; token = scanner.Scan())
        {
            if (token.Kind == LpTokenKind.Name)
            {
                _names.Add(token.Text);
            }

            var isInSum = scanner.Section is LpSection.Objective or LpSection.Rows;
            var followsTerm = isInSum && previous is (LpTokenKind.Name or LpTokenKind.Number);
            OmitsBlanks |= followsTerm && token.IsGlued;
            SpacesSigns |= followsTerm && token is { Kind: LpTokenKind.Sign, IsGlued: false };
            previous = token.Kind;
        }

        DeclaresJoinedWords = _joinedInDeclarations.Overlaps(_joinedInSums);
    }

    /// <summary>Whether it has such as <c>2x</c>, <c>x+y</c> or <c>x&lt;=4</c>.</summary>
    public bool OmitsBlanks { get; }

    /// <summary>Whether it has such as <c>x + y</c>.</summary>
    public bool SpacesSigns { get; }

    /// <summary>Whether any joined word of a sum is declared too.</summary>
    public bool DeclaresJoinedWords { get; }

    /// <summary>Whether a name stands by itself anywhere.</summary>
    public bool HasVariable(string name) => _names.Contains(name);

    public bool IsInSum(string joined) => _joinedInSums.Contains(joined);

    /// <summary>Whether a joined word stands among the bounds or integers, where there is no arithmetic.</summary>
    public bool IsDeclared(string joined) => _joinedInDeclarations.Contains(joined);

    private bool Record(LpJoinedWord word)
    {
        var isInSum = word.Section is LpSection.Objective or LpSection.Rows or LpSection.Unsupported;
        (isInSum ? _joinedInSums : _joinedInDeclarations).Add(word.Text);
        return true;
    }
}
