using System.Collections.Concurrent;
using PuppeteerSharp;

namespace MipToolkit.Tests.Files.Reports;

/// <summary>A page in the browser. Closing it fails the test if it made a request or logged an error.</summary>
public sealed class Tab : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> _requests = [];
    private readonly ConcurrentQueue<string> _errors = [];

    public Tab(IPage page, string address)
    {
        (Page, Address) = (page, address);
        page.Request += (_, sent) => _requests.Enqueue(sent.Request.Url);
        page.PageError += (_, error) => _errors.Enqueue(error.Message);

        // Whatever the content security policy blocks is logged here.
        page.Console += (_, logged) => _errors.Enqueue(logged.Message.Text);
    }

    public IPage Page { get; }

    public string Address { get; }

    /// <summary>The text of each matching element that is displayed.</summary>
    public Task<List<string>> Shown(string selector) => Page.EvaluateFunctionAsync<List<string>>(
        "s => [...document.querySelectorAll(s)].filter(e => e.getClientRects().length).map(e => e.textContent)", selector);

    public async Task<string> Text(string selector) => Assert.Single(await Shown(selector));

    public Task<string> Attribute(string selector, string name) =>
        Page.EvaluateFunctionAsync<string>("(s, name) => document.querySelector(s).getAttribute(name)", selector, name);

    public async Task Press(params string[] keys)
    {
        foreach (var key in keys)
        {
            await Page.Keyboard.PressAsync(key);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await Page.CloseAsync();
        Assert.Equal([Address], _requests);
        Assert.Empty(_errors);
    }
}
