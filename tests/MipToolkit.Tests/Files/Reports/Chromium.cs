using PuppeteerSharp;

namespace MipToolkit.Tests.Files.Reports;

/// <summary>One headless browser for a class of tests. It starts when the first test opens a file.</summary>
public sealed class Chromium : IAsyncDisposable
{
    private IBrowser? _browser;

    public async Task<Tab> Open(string path, bool runsScripts = true)
    {
        _browser ??= await Puppeteer.LaunchAsync(new()
        {
            ExecutablePath = OutsideProgram.Find("chromium"),
            Headless = true,
            DefaultViewport = new() { Width = 1200, Height = 1400 },
            Timeout = 120_000,
            Args =
            [
                "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
                "--disable-component-update", "--disable-sync",

                // Chromium refuses to start its sandbox as root.
                .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
            ],
        });
        var tab = new Tab(await _browser.NewPageAsync(), new Uri(path).AbsoluteUri);
        await tab.Page.SetJavaScriptEnabledAsync(runsScripts);
        await tab.Page.GoToAsync(tab.Address);
        return tab;
    }

    public ValueTask DisposeAsync() => _browser?.DisposeAsync() ?? default;
}
