namespace MipToolkit.Modeling.Formats;

/// <summary>
/// Decides whether <c>north-side</c> is one name, as Gurobi and SCIP write it, or north minus side, as CPLEX and GLPK
/// read it. The rest of the file is the evidence, and without enough of it the file is refused.
/// </summary>
internal sealed class LpJoinedWords(ModelText file, ReadingNotes notes)
{
    /// <summary>Most files have no such word, and are spared a second pass.</summary>
    private readonly Lazy<LpSurvey> _survey = new(() => new(file));

    private LpSurvey Survey => _survey.Value;

    public bool IsOneName(LpJoinedWord word)
    {
        var parts = LpSpelling.NamesIn(word.Text);
        var variables = parts.Count(Survey.HasVariable);
        if (Survey.IsDeclared(word.Text))
        {
            // A row that has strayed into Bounds, or "x1-x9" for a range of integers, must not pass for a new variable.
            return Survey.IsInSum(word.Text) || variables == 0 || file.PartsWordsByBlanks;
        }

        if (LpSpelling.ProductOrPower().IsMatch(word.Text))
        {
            return false;
        }

        // PuLP replaces the hyphens of a name, but not its stars. As a product, the word is refused later.
        if (!file.PartsWordsByBlanks && word.Text.Contains('*', StringComparison.Ordinal))
        {
            return file.Preamble.Origin == ModelOrigin.Pulp && variables < parts.Count;
        }

        if (variables > 0 && variables == parts.Count)
        {
            return IsNameAlthoughOfVariables(word, parts.Count);
        }

        if (HasJoinedNames())
        {
            return true;
        }

        if (!Survey.OmitsBlanks && (Survey.SpacesSigns || variables == 0))
        {
            throw Ambiguous(word);
        }

        notes.Add(word.Line, $"the hyphen in \"{word.Text}\" is read as a minus, not as a part of a name");
        return false;
    }

    private bool HasJoinedNames() => file.PartsWordsByBlanks || (Survey.DeclaresJoinedWords && !Survey.OmitsBlanks);

    /// <summary>Judges a word whose parts are all variables, which someone may have typed into a program's file.</summary>
    private bool IsNameAlthoughOfVariables(LpJoinedWord word, int parts)
    {
        var isCoefficientAndVariable = parts == 1 && char.IsAsciiDigit(word.Text[0]);
        if (!HasJoinedNames() || isCoefficientAndVariable)
        {
            return false;
        }

        // These writers put no constant beside a variable, so x-1 is a name.
        return file.PartsWordsByBlanks && parts == 1 ? true : throw Ambiguous(word);
    }

    private ModelFileException Ambiguous(LpJoinedWord word) => file.Error(
        word.Line,
        $"\"{word.Text}\" may be one name with a hyphen or sign in it, or arithmetic such as a minus; "
        + "put blanks around the sign, or list the name under Bounds");
}
