using Microsoft.Playwright;

namespace GearQuote.EndToEnd.Tests.Pages;

/// <summary>
/// The installed Chromium, from <c>GEARQUOTE_TEST_CHROMIUM</c> or the PATH. Without one, its tests skip.
/// </summary>
internal sealed class Chromium : IAsyncDisposable
{
    /// <summary>The headless shell comes first, since it takes far less processor time.</summary>
    private static readonly string[] Names = ["chromium-headless-shell", "chromium", "google-chrome"];

    private static readonly string[] Folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(
        Path.PathSeparator
    );

    private static readonly string Executable = Environment.GetEnvironmentVariable("GEARQUOTE_TEST_CHROMIUM")
        ?? Names.SelectMany(name => Folders.Select(folder => Path.Combine(folder, name))).FirstOrDefault(File.Exists);

    /// <summary>A folder to take the assets from in place of the build's, to try a change without building.</summary>
    private static readonly string Assets = Environment.GetEnvironmentVariable("GEARQUOTE_TEST_ASSETS");

    private IPlaywright playwright;
    private IBrowser browser;

    public async Task LaunchAsync()
    {
        if (Executable is null)
        {
            return;
        }

        Assertions.SetDefaultExpectTimeout(Tab.PatienceMs);
        playwright = await Playwright.CreateAsync();
        browser = await playwright.Chromium.LaunchAsync(
            new()
            {
                ExecutablePath = Executable,
                Args =
                [
                    "--disable-gpu",
                    "--disable-quic",
                    "--disable-background-networking",
                    "--disable-component-update",
                    "--disable-sync",
                ],
            }
        );
    }

    /// <summary>A German browser also prefers dark colours, so a test in both locales checks both palettes.</summary>
    public async Task<Tab> OpenAsync(Uri server, string path, string locale)
    {
        Assert.SkipWhen(browser is null, "Needs Chromium: install it, or name it in GEARQUOTE_TEST_CHROMIUM.");
        var context = await browser.NewContextAsync(
            new()
            {
                BaseURL = server.ToString(),
                Locale = locale,
                ColorScheme = locale == Tab.German ? ColorScheme.Dark : ColorScheme.Light,
                ViewportSize = new() { Width = Tab.Wide, Height = Tab.Height },
            }
        );
        context.SetDefaultTimeout(Tab.PatienceMs);
        if (Assets is not null)
        {
            await context.RouteAsync("**/assets/**", ServeFromFolderAsync);
        }

        var tab = new Tab(await context.NewPageAsync(), server, locale);
        await tab.Page.GotoAsync(path);
        return tab;
    }

    public async ValueTask DisposeAsync()
    {
        await (browser?.DisposeAsync() ?? ValueTask.CompletedTask);
        playwright?.Dispose();
    }

    private static Task ServeFromFolderAsync(IRoute route)
    {
        var file = Path.Combine(Assets, new Uri(route.Request.Url).AbsolutePath["/assets/".Length..]);
        var isSource = Path.GetExtension(file) is ".js" or ".css" && File.Exists(file);
        return isSource ? route.FulfillAsync(new() { Path = file }) : route.ContinueAsync();
    }
}
