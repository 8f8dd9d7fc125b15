namespace MipToolkit.Modeling.Formats;

/// <summary>
/// Follows the sections of an LP file, and tells a keyword from a variable of the same name, such as <c>bin</c>. In sums
/// and bounds the grammar decides. In a list of variables only the layout can.
/// </summary>
internal sealed class LpOutline(ModelText file, ReadingNotes notes)
{
    private readonly HashSet<string> _keywordLikeVariables = [];
    private LpToken _header;
    private LpTokenKind _previous;
    private bool _hasIndentedEntries;
    private bool _hasLowerCaseHeader;

    public LpSection Section { get; private set; }

    public void Follow(LpToken token, bool isFirstOnLine)
    {
        _previous = token.Kind;
        if (token.Kind == LpTokenKind.Section)
        {
            (_header, Section) = (token, LpKeywords.SectionOf(token.Text));
            _hasLowerCaseHeader |= char.IsLower(token.Text[0]);
            _hasIndentedEntries = false;
            return;
        }

        _hasIndentedEntries |= isFirstOnLine && IsIndented(token);
        if (token.Kind == LpTokenKind.Name && LpKeywords.CouldBeginWith(token.Text))
        {
            _keywordLikeVariables.Add(token.Text);
        }
    }

    /// <param name="word">A keyword at the start of a line.</param>
    /// <param name="next">What follows it.</param>
    public bool BeginsSection(LpToken word, LpLookahead next)
    {
        var section = LpKeywords.SectionOf(word.Text);
        if (Section == LpSection.None || (section == LpSection.End && next.IsEndOfFile))
        {
            return true;
        }

        if (Section is LpSection.Generals or LpSection.Binaries or LpSection.Unsupported)
        {
            return !IsListedVariable(word, section, next);
        }

        // Two names cannot stand side by side in a sum.
        return LpKeywords.WordsOf(word.Text).Length > 1 || !IsOperand(word, section, next);
    }

    private bool IsIndented(LpToken token) => token.Indent > _header.Indent;

    private bool IsOperand(LpToken word, LpSection section, LpLookahead next)
    {
        if (_previous is LpTokenKind.Sign or LpTokenKind.Comparison || next.IsComparison)
        {
            return true;
        }

        var beginsSum = next.IsSign && !(section == LpSection.Bounds && next.IsSignedBound);
        if (Section != LpSection.Objective)
        {
            return Section == LpSection.Rows && beginsSum;
        }

        if (_previous == LpTokenKind.Name)
        {
            return false;
        }

        if (beginsSum)
        {
            return section != LpSection.Rows || !next.IsRow;
        }

        // It is the objective's last word if the next line is the one that ends the objective.
        return next.Section == LpSection.Rows
            ? section != LpSection.Rows || next.Indent <= word.Indent
            : next.Section is not null && IsIndented(word) && next.Indent < word.Indent;
    }

    private bool IsListedVariable(LpToken word, LpSection section, LpLookahead next)
    {
        var isPointlessAsKeyword = section is LpSection.Objective or LpSection.Rows or LpSection.End || section == Section;
        if (!_keywordLikeVariables.Contains(LpKeywords.WordsOf(word.Text)[0]))
        {
            // These writers indent no keyword, and may list a variable that is in no row.
            var mayBeUnused = IsIndented(word) && file.Preamble.Origin is (ModelOrigin.Gurobi or ModelOrigin.Glpk);
            return mayBeUnused && (isPointlessAsKeyword ? true : throw Ambiguous(word));
        }

        if (IsIndented(word))
        {
            return true;
        }

        if (_hasIndentedEntries || next.Indent > word.Indent || file.Preamble.Origin == ModelOrigin.Highs)
        {
            return false;
        }

        if (isPointlessAsKeyword || (file.Preamble.Origin == ModelOrigin.Pulp && word.Text != "Binaries"))
        {
            return true;
        }

        if (_hasLowerCaseHeader || !char.IsLower(word.Text[0]))
        {
            throw Ambiguous(word);
        }

        notes.Add(word.Line, $"{word} is read as the variable, since the keyword of every section has a capital");
        return true;
    }

    private ModelFileException Ambiguous(LpToken word) => file.Error(
        word.Line,
        $"{word} may be a variable or the keyword of a section; rename the variable, and indent variables but no keyword");
}
