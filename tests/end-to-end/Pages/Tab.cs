using System.Collections.Concurrent;
using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;
using GearQuote.Testing;
using Microsoft.Playwright;

namespace GearQuote.EndToEnd.Tests.Pages;

/// <summary>
/// A browser's tab. Disposing of it fails the test after a script error, a refusal by the content policy, or a request
/// to a host that is not in <see cref="Hosts"/>.
/// </summary>
internal sealed class Tab : IAsyncDisposable
{
    public const string English = "en-GB";
    public const string German = "de-DE";
    public const int Wide = 1360;
    public const int Narrow = 390;
    public const int Height = 900;

    private static readonly string Screenshots = Environment.GetEnvironmentVariable("GEARQUOTE_SCREENSHOTS");

    private readonly ConcurrentQueue<string> faults = new();
    private readonly string locale;

    public Tab(IPage page, Uri server, string locale)
    {
        this.locale = locale;
        Page = page;
        Hosts = [server.Authority];
        page.PageError += (_, error) => faults.Enqueue(error);
        page.Console += (_, message) => Note(message);
        page.Request += (_, request) => Note(request);
    }

    /// <summary>Someone who tries changes with <c>GEARQUOTE_TEST_ASSETS</c> wants to hear of a failure soon.</summary>
    public static float PatienceMs { get; } =
        Environment.GetEnvironmentVariable("GEARQUOTE_TEST_ASSETS") is null
            ? (float)Eventually.Patience.TotalMilliseconds
            : 20_000;

    public IPage Page { get; }

    /// <summary>The hosts, with their ports, that the tab may ask.</summary>
    public List<string> Hosts { get; }

    public ILocator Dialog => Page.GetByRole(AriaRole.Dialog);

    public ILocator Alert => Page.GetByRole(AriaRole.Alert);

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public ILocator Link(string name) => Page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true });

    public ILocator Field(string label) => Page.GetByLabel(label, new() { Exact = true });

    public ILocator Text(string part) => Page.GetByText(part);

    public ILocator Locator(string selector) => Page.Locator(selector);

    /// <summary>Fills fields by their labels.</summary>
    public async Task FillAsync(params (string Label, string Value)[] fields)
    {
        foreach (var (label, value) in fields)
        {
            await Field(label).FillAsync(value);
        }
    }

    /// <summary>
    /// Fails if the page scrolls sideways, wide or narrow, or if axe finds anything. With <c>GEARQUOTE_SCREENSHOTS</c>
    /// naming a folder, it saves both views there.
    /// </summary>
    public async Task CheckAsync(string name)
    {
        await Assertions.Expect(Locator("[aria-busy=true]")).ToHaveCountAsync(0);
        foreach (var width in new[] { Narrow, Wide })
        {
            await Page.SetViewportSizeAsync(width, Height);
            await SaveScreenshotAsync($"{name}-{locale}-{width}.png");
            var needed = await Page.EvaluateAsync<int>("document.documentElement.scrollWidth");
            Assert.True(needed <= width, $"The page {name} is {needed} pixels wide in a window of {width}.");
        }

        var options = new AxeRunOptions { ResultTypes = [ResultType.Violations], Iframes = false };
#pragma warning disable CS0618 // The newer call opens another tab for each check, to merge frames that no page has.
        var result = await Locator("html").RunAxeLegacy(options);
#pragma warning restore CS0618
        var found = result.Violations.SelectMany(rule => rule.Nodes.Select(node => $"{rule.Id}: {node.Html}")).ToList();
        Assert.True(found.Count == 0, $"axe finds on the page {name}:\n{string.Join('\n', found)}");
    }

    /// <summary>For a test that expects errors: those so far, which then do not fail it.</summary>
    public string TakeFaults()
    {
        var all = string.Join('\n', faults);
        faults.Clear();
        return all;
    }

    public async ValueTask DisposeAsync()
    {
        await Page.Context.CloseAsync();
        Assert.True(faults.IsEmpty, string.Join('\n', faults));
    }

    private async Task SaveScreenshotAsync(string file)
    {
        if (Screenshots is not null)
        {
            await Page.WaitForTimeoutAsync(300);
            var isWhole = await Dialog.CountAsync() == 0;
            await Page.ScreenshotAsync(new() { Path = Path.Combine(Screenshots, file), FullPage = isWhole });
        }
    }

    private void Note(IConsoleMessage message)
    {
        // The browser logs each refusal of the API, which the pages show themselves.
        if (message.Type == "error" && !message.Text.StartsWith("Failed to load", StringComparison.Ordinal))
        {
            faults.Enqueue(message.Text);
        }
    }

    private void Note(IRequest request)
    {
        if (!Hosts.Exists(host => request.Url.Contains(host, StringComparison.Ordinal)))
        {
            faults.Enqueue($"A request to another host: {request.Url}");
        }
    }
}
