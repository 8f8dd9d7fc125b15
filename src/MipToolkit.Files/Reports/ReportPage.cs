using System.Security.Cryptography;
using System.Text;

namespace MipToolkit.Files.Reports;

/// <summary>One HTML file that needs nothing else: a verdict, and then sections made of <see cref="Blocks"/>.</summary>
/// <param name="title">What the page is about, such as an instance's name.</param>
/// <param name="kind">What was done, such as <c>Comparison of models</c>.</param>
internal sealed class ReportPage(string title, string kind)
{
    private static readonly Html Style = Html.Join(Html.Resource("report.css"), Html.Resource("map.css"));
    private static readonly Html Script = Html.Resource("map.js");

    /// <summary>The browser itself then refuses every request, and every script but ours.</summary>
    private static readonly string Policy =
        $"default-src 'none'; style-src {Hash(Style)}; script-src {Hash(Script)}; base-uri 'none'; form-action 'none'";

    private readonly List<(string Heading, Html Body)> _sections = [];
    private Html _verdict = Html.Empty;

    /// <summary>Sets what stands first on the page.</summary>
    /// <param name="tone">Chooses the sign and the colour.</param>
    /// <param name="headline">A few words.</param>
    /// <param name="remarks">A paragraph each.</param>
    /// <param name="figures">The headline figures. Those that do not exist are left out.</param>
    public ReportPage Verdict(
        Tone tone, string headline, IEnumerable<string> remarks, params IEnumerable<(string Label, string? Value)> figures)
    {
        var sign = tone switch { Tone.Good => "✓", Tone.Bad => "✕", Tone.Open => "?", _ => "i" };
        _verdict = Html.Of($"""
            <section id="verdict" class="{tone.ToString().ToLowerInvariant()}">
            <h2><span class="sign" aria-hidden="true">{sign}</span>{headline}</h2>
            {remarks.Select(Blocks.Paragraph)}{Blocks.Facts(figures)}</section>
            """);
        return this;
    }

    /// <summary>Adds a section, unless all its blocks are empty.</summary>
    public ReportPage Section(string heading, params IEnumerable<Html> blocks)
    {
        if (Html.Join(blocks) is { IsEmpty: false } body)
        {
            _sections.Add((heading, body));
        }

        return this;
    }

    public override string ToString()
    {
        var links = _sections.Select((section, at) => Html.Of($"""<a href="#part{at}">{section.Heading}</a>"""));
        var sections = _sections.Select((section, at) => Html.Of($"""
            <section id="part{at}"><h2>{section.Heading}</h2>{section.Body}</section>

            """));
        return Html.Of($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="{Policy}">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{title} · {kind}</title>
            <style>{Style}</style>
            </head>
            <body>
            <header><div><p>{kind}</p><h1>{title}</h1></div><nav aria-label="Sections">{links}</nav></header>
            <main>
            {_verdict}
            {sections}</main>
            <footer>MipToolkit {typeof(ReportPage).Assembly.GetName().Version?.ToString(3)}</footer>
            <script>{Script}</script>
            </body>
            </html>

            """).ToString();
    }

    private static string Hash(Html inline) =>
        $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(inline.ToString())))}'";
}
