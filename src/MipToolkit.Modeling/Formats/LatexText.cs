using System.Globalization;
using System.Text;

namespace MipToolkit.Modeling.Formats;

/// <summary>Spells users' text, numbers and sums for LaTeX.</summary>
internal static class LatexText
{
    /// <summary>The Latin letters that pdfLaTeX's standard fonts lack.</summary>
    private const string Missing = "ĦħĸĿŀŉŦŧſ";

    /// <summary>Text that prints as it is. A character that the fonts lack is given by its code.</summary>
    public static string Escape(string text)
    {
        var escaped = new StringBuilder();
        foreach (var letter in text.EnumerateRunes())
        {
            escaped.Append(letter.Value switch
            {
                '#' or '$' or '%' or '&' or '_' or '{' or '}' => $@"\{letter}",
                '\\' => @"\textbackslash{}",
                '^' => @"\textasciicircum{}",
                '~' => @"\textasciitilde{}",
                '`' => @"\textasciigrave{}",

                // These would form ligatures, or pass for a part of the command before them.
                '-' or ',' or '<' or '>' or '\'' => $"{letter}{{}}",
                '[' or ']' or '*' => $"{{{letter}}}",
                >= ' ' and <= '~' => letter.ToString(),
                >= 0xC0 and < 0x180 and var code when !Missing.Contains((char)code, StringComparison.Ordinal) =>
                    letter.ToString(),
                _ => string.Create(CultureInfo.InvariantCulture, $"<U+{letter.Value:X4}>"),
            });
        }

        return escaped.ToString();
    }

    public static string Number(double value) => Numbers.Exact(value).Split('E') switch
    {
        _ when double.IsInfinity(value) => value < 0 ? @"-\infty" : @"\infty",
        [var digits, var exponent] => $@"{digits} \cdot 10^{{{exponent.TrimStart('+').Replace("-0", "-")}}}",
        var whole => whole[0],
    };

    /// <summary>A variable's name, with its index as a subscript.</summary>
    public static string Symbol(Variable variable) => variable.Name.Split('(', 2) is [{ Length: > 0 } set, [.. var index, ')']]
        ? $@"\textit{{{Escape(set)}}}_{{\text{{{Escape(index)}}}}}"
        : $@"\textit{{{Escape(variable.Name)}}}";

    public static string Sum(LinearExpression sum)
    {
        List<(double Value, string Text)> terms =
        [
            .. sum.Terms.Select(term => (term.Coefficient, Size(term.Coefficient) + Symbol(term.Variable))),
        ];
        if (sum.Constant != 0 || terms.Count == 0)
        {
            terms.Add((sum.Constant, Number(Math.Abs(sum.Constant))));
        }

        return string.Join("\n  ", terms.Select((term, at) => (term.Value < 0 ? "- " : at > 0 ? "+ " : "") + term.Text));

        static string Size(double factor) => Math.Abs(factor) == 1 ? "" : Number(Math.Abs(factor)) + @"\,";
    }

    /// <summary>A formula with those of its limits that are finite.</summary>
    public static string Between(double lower, string formula, double upper) =>
        lower == upper ? $"{formula} = {Number(upper)}"
        : double.IsInfinity(lower) ? $@"{formula} \le {Number(upper)}"
        : double.IsInfinity(upper) ? $@"{formula} \ge {Number(lower)}"
        : $@"{Number(lower)} \le {formula} \le {Number(upper)}";
}
