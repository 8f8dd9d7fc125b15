using static MipToolkit.Modeling.Formats.LpTokenKind;

namespace MipToolkit.Modeling.Formats;

internal sealed partial class LpReader
{
    private void ReadRow()
    {
        var first = _tokens.Next;
        var name = first.Kind == Label ? _tokens.Take().Text : Indices.Label("row", _draft.Rows.Count + 1);
        var row = new DraftRow(name, first.Line);
        ReadSum(row);
        var comparison = _tokens.Take(Comparison, "+, -, <=, >= or =").Text;
        var (lower, upper) = row.Terms.Count > 0
            ? Limits(comparison, TakeLimitOf(row))
            : ReadAfterLeftLimit(row, comparison);
        (row.Lower, row.Upper) = (lower ?? row.Lower, upper ?? row.Upper);
        _draft.Rows.Add(row);

        // Otherwise a variable on the right would silently become a part of the next row.
        if (_tokens.Next.Line == _tokens.Line && _tokens.Next.Kind is not (Label or EndOfFile))
        {
            throw _tokens.Unexpected("the row to end after one number on its right side");
        }
    }

    /// <summary>Reads the rest of a row such as <c>1 &lt;= x + y &lt;= 2</c>, or of one with no variables.</summary>
    private (double? Lower, double? Upper) ReadAfterLeftLimit(DraftRow row, string comparison)
    {
        var left = Numbers.AsLimit(row.Constant);
        row.Constant = 0;

        // A number that ends its line ends the row, or it would swallow a next row that has no name.
        return ReadSum(row, endsWithNumber: true)
            ? LimitsFromLeft(left, comparison, row)
            : throw _tokens.Unexpected("a number or a variable");
    }

    /// <summary>The limits that <c>3 &lt;= x</c> sets, with a second comparison if one follows.</summary>
    private (double? Lower, double? Upper) LimitsFromLeft(double left, string comparison, DraftRow? row = null)
    {
        var (upper, lower) = Limits(comparison, left);
        if (!_tokens.IsAt(Comparison))
        {
            return (lower, upper);
        }

        if (_tokens.Take().Text != comparison || comparison == "=")
        {
            throw _text.Error(_tokens.Line, "a range needs <= twice or >= twice");
        }

        return (lower ?? TakeLimitOf(row), upper ?? TakeLimitOf(row));
    }

    private double TakeLimitOf(DraftRow? row)
    {
        var limit = _tokens.TakeLimit();
        row?.SummandsOfLimits.Add(limit);
        return limit;
    }

    private static (double? Lower, double? Upper) Limits(string comparison, double right) =>
        (comparison == "<" ? null : right, comparison == ">" ? null : right);

    /// <summary>Returns whether there was a term.</summary>
    private bool ReadSum(DraftRow row, bool endsWithNumber = false)
    {
        var isBegun = false;
        LpToken? opener = null;
        while (isBegun ? _tokens.IsAt(Sign) && Continues() : _tokens.Next.Kind is Sign or Number or Name)
        {
            isBegun = true;
            var (sign, hasNumber) = (_tokens.TakeSigns(), _tokens.IsAt(Number));
            var value = sign * (hasNumber ? _tokens.TakeNumber() : 1);
            if (!hasNumber || (_tokens.IsAt(Name) && Continues()))
            {
                var name = _tokens.Take(Name, "a number or a variable");
                RefuseBracketedSum(name, ref opener);
                row.Terms.Add((_draft.Column(name.Text).Index, value));
            }
            else
            {
                row.Constant += value;
                row.SummandsOfLimits.Add(value);
            }
        }

        return isBegun;

        bool Continues() => !endsWithNumber || row.Terms.Count > 0 || _tokens.Next.Line == _tokens.Line;
    }

    /// <summary>Names may hold brackets, so <c>2 (x + y)</c> would pass for the variables "(x" and "y)".</summary>
    private void RefuseBracketedSum(LpToken name, ref LpToken? opener)
    {
        var open = LpSpelling.OpenBrackets(name.Text);
        if (open < 0 && opener is not null)
        {
            throw _text.Error(
                name.Line,
                $"the bracket that {opener} opens is closed by {name}; a sum takes no brackets, and a name no blanks");
        }

        opener = open > 0 ? name : opener;
    }
}
