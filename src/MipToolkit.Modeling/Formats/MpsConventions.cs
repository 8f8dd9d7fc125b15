namespace MipToolkit.Modeling.Formats;

/// <summary>Supplies what an MPS file leaves unsaid, as the program that wrote it means it.</summary>
internal sealed class MpsConventions(ModelText text, ModelDraft draft)
{
    private ModelPreamble Preamble => text.Preamble;

    /// <summary>Two conventions of the format differ from LP's.</summary>
    public void CompleteBounds()
    {
        var hasBinaryDefault = Preamble.Origin != ModelOrigin.LpSolve;
        foreach (var column in draft.Columns.Values)
        {
            column.IsBinary = hasBinaryDefault && column is { IsInteger: true, Lower: null, Upper: null };
            column.Lower ??= column.Upper < 0 ? double.NegativeInfinity : 0;
        }
    }

    /// <param name="statedMaximum">What <c>OBJSENSE</c> says, if the file has one.</param>
    public void CompleteObjective(bool? statedMaximum)
    {
        draft.IsMaximization = statedMaximum ?? Preamble.IsPulpMaximum;
        if (draft.Objective is not { } objective)
        {
            return;
        }

        SignConstant(objective);
        if (draft.IsMaximization)
        {
            return;
        }

        if (Preamble.IsLpSolveMaximum)
        {
            CheckLpSolveMaximum(statedMaximum);
        }

        if (Preamble.IsLpSolveMaximum || MpsWriter.HasNegatedObjective(text.Content))
        {
            (objective.Factor, draft.IsMaximization) = (-1, true);
        }
    }

    /// <summary>Most programs negate the constant in RHS. GLPK never does, and lp_solve only under OBJSENSE MAX.</summary>
    private void SignConstant(DraftRow objective)
    {
        var writer = Preamble.Origin switch
        {
            ModelOrigin.Glpk => "GLPK",
            ModelOrigin.LpSolve when !draft.IsMaximization => "lp_solve",
            _ => null,
        };
        if (writer is not null && objective.Constant != 0)
        {
            objective.Constant = -objective.Constant;
            draft.Notes.Add(objective.Line, $"the objective's RHS is its constant, as {writer} means it; others negate it");
        }
    }

    private void CheckLpSolveMaximum(bool? statedMaximum)
    {
        var line = text.LineAt(text.Content.IndexOf("origsense", StringComparison.OrdinalIgnoreCase));
        if (statedMaximum is not null)
        {
            throw text.Error(line, "lp_solve's comment origsense marks a maximum, but OBJSENSE says MIN; remove one of them");
        }

        draft.Notes.Add(line, "lp_solve's origsense marks a negated maximum, which is undone; others report the opposite sign");
    }
}
