using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace MipToolkit.Files.Reports;

/// <summary>
/// A piece of markup. It is made from an interpolated string, whose literal parts are markup and whose holes are
/// escaped, so no string of a user's can become an element. Attribute values go in double quotes.
/// </summary>
internal sealed class Html
{
    private readonly string _markup;

    private Html(string markup) => _markup = markup;

    public static Html Empty { get; } = new("");

    public bool IsEmpty => _markup.Length == 0;

    public static Html Of(Template template) => new(template.ToString());

    public static Html Join(params IEnumerable<Html> pieces) => new(string.Concat(pieces));

    /// <summary>A style sheet or script that is compiled into this library.</summary>
    public static Html Resource(string name)
    {
        using var reader = new StreamReader(typeof(Html).Assembly.GetManifestResourceStream(typeof(Html), name)!);

        // Browsers hash an inline script after they have normalised its line ends.
        return new(reader.ReadToEnd().ReplaceLineEndings("\n"));
    }

    public override string ToString() => _markup;

    [InterpolatedStringHandler]
    internal readonly struct Template(int literalLength, int formattedCount)
    {
        private readonly StringBuilder _text = new(literalLength + (8 * formattedCount));

        public void AppendLiteral(string markup) => _text.Append(markup);

        public void AppendFormatted(Html piece) => _text.Append(piece._markup);

        public void AppendFormatted(IEnumerable<Html> pieces) => _text.AppendJoin("", pieces);

        /// <summary>Two decimals are finer than a drawing shows.</summary>
        public void AppendFormatted(double number) => _text.Append(CultureInfo.InvariantCulture, $"{number:0.##}");

        public void AppendFormatted(string? text)
        {
            foreach (var character in text ?? "")
            {
                _ = character switch
                {
                    '<' or '>' or '&' or '"' or '\'' or '\n' => _text.Append("&#").Append((int)character).Append(';'),
                    _ when Steers(character) => _text.Append(CultureInfo.InvariantCulture, $"\\u{(int)character:x4}"),
                    _ => _text.Append(character),
                };
            }
        }

        public override string ToString() => _text.ToString();

        /// <summary>Control characters would vanish, and direction overrides would reorder the text around an id.</summary>
        private static bool Steers(char character) =>
            char.IsControl(character) || character is (>= '\u2028' and <= '\u202e') or (>= '\u2066' and <= '\u2069');
    }
}
