using static System.FormattableString;
using static MipToolkit.Modeling.Formats.LatexText;

namespace MipToolkit.Modeling.Formats;

/// <summary>Writes a LaTeX document: a small model in full, and a large one as tables of its families.</summary>
internal static class LatexWriter
{
    private const int MostRowsInFull = 100;
    private const int MostVariablesInFull = 100;
    private const int MostNonzerosInFull = 1000;
    private const int MostFamilies = 100;

    public static string Write(Model model, IReadOnlyList<string> notes)
    {
        var isSmall = model.ConstraintCount <= MostRowsInFull
            && model.VariableCount <= MostVariablesInFull
            && model.NonzeroCount <= MostNonzerosInFull;
        var size = Invariant($"Variables: {model.VariableCount:N0}. Rows: {model.ConstraintCount:N0}. ")
            + Invariant($"Nonzeros: {model.NonzeroCount:N0}.");
        string[] paragraphs = [size, .. notes.Select(Escape), .. isSmall ? InFull(model) : ByFamily(model)];
        return $$"""
            \documentclass{article}
            \usepackage[T1]{fontenc}
            \usepackage[margin=25mm]{geometry}
            \usepackage{amsmath,amssymb,longtable}
            \setlength{\parindent}{0pt}
            \setlength{\parskip}{1ex}
            \newcommand{\row}[2]{\par\hangindent=2em #1\quad $#2$\par}
            \begin{document}
            \raggedright
            \section*{{{Escape(model.Name)}}}

            {{string.Join("\n\n", paragraphs)}}

            \end{document}

            """;
    }

    private static IEnumerable<string> InFull(Model model)
    {
        yield return Row($@"\textbf{{{Sense(model)}}}", Sum(model.Objective));
        yield return @"\textbf{Subject to}";
        foreach (var family in model.ConstraintFamilies)
        {
            foreach (var row in model.Constraints.Skip(family.FirstRow).Take(family.Count))
            {
                var (definition, equation) = (row.Definition, family.Equation is null ? "" : $"({family.Equation}) ");
                yield return Row(
                    Escape($"{equation}{row.Name}:"),
                    Between(definition.Lower, Sum(definition.Expression), definition.Upper));
            }
        }

        yield return @"\textbf{Variables}";
        foreach (var alike in model.Variables.GroupBy(Domain, Symbol))
        {
            yield return Row("", string.Join(",\\allowbreak\n  ", alike) + $@" \in {alike.Key}");
        }

        static string Row(string label, string formula) => $@"\row{{{label}}}{{{formula}}}";
    }

    private static string Domain(Variable variable)
    {
        var (lower, upper) = (variable.LowerBound, variable.UpperBound);
        var interval = (double.IsFinite(lower) ? "[" : "(") + $"{Number(lower)}, {Number(upper)}"
            + (double.IsFinite(upper) ? "]" : ")");
        return variable.Kind == VariableKind.Continuous ? interval
            : (lower, upper) is (0, 1) ? @"\{0, 1\}"
            : $@"\mathbb{{Z}} \cap {interval}";
    }

    private static IEnumerable<string> ByFamily(Model model)
    {
        yield return Invariant($"{Sense(model)} a sum of {model.Objective.Terms.Count:N0} terms.");
        yield return Table(
            "Variables & Kind & Count",
            model.Variables.Select(variable => (Stem(variable.Name), Kind(variable), 1)));
        yield return Table(
            "Rows & Equation & Count",
            model.ConstraintFamilies.Select(family => (Stem(family.Name), Equation(family.Equation), family.Count)),
            model.SeparatedFamilies.Select(family =>
                Line(family.Name, Equation(family.Equation), family.IsRequired ? "lazy" : "user cuts")));

        static string Equation(string? number) => number is null ? "" : $"({number})";

        static string Kind(Variable variable) => variable.Kind switch
        {
            VariableKind.Binary => "binary",
            VariableKind.Continuous => "real",
            _ => "integer",
        };
    }

    /// <summary>A name without its index or serial number. It is all that tells the families of a file apart.</summary>
    private static string Stem(string name) =>
        name.Split('(', '[')[0].TrimEnd([.. "0123456789_."]) is { Length: > 0 } stem ? stem : "(unnamed)";

    private static string Table(
        string heading, IEnumerable<(string Name, string Detail, int Count)> entries, IEnumerable<string>? more = null)
    {
        var families = entries
            .AggregateBy(entry => (entry.Name, entry.Detail), 0, (count, entry) => count + entry.Count)
            .Select((family, at) => (Key: at < MostFamilies ? family.Key : ("(others)", ""), Count: family.Value))
            .AggregateBy(family => family.Key, 0, (count, family) => count + family.Count)
            .Select(family => Line(family.Key.Item1, family.Key.Item2, Invariant($"{family.Value:N0}")));
        string[] lines =
        [
            @"\begin{longtable}[l]{llr}", heading + @" \\ \hline \endhead", .. families, .. more ?? [], @"\end{longtable}",
        ];
        return string.Join('\n', lines);
    }

    private static string Line(string name, string detail, string count) =>
        $@"{Escape(name)} & {Escape(detail)} & {count} \\";

    private static string Sense(Model model) => model.IsMaximization ? "Maximise" : "Minimise";
}
