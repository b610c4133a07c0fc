using GearQuote.EndToEnd.Tests.Fixtures;
using GearQuote.EndToEnd.Tests.Sending;

namespace GearQuote.EndToEnd.Tests.Pages;

/// <summary>
/// The one Chromium, demo server and mail server of all page tests, which run one after the other. A test that changes
/// what others rely on, such as the keys or the seller, starts a server of its own.
/// </summary>
public sealed class Site : IAsyncLifetime
{
    public const string Collection = "Pages";

    internal Chromium Chromium { get; } = new();

    internal MailServer Mail { get; } = new();

    internal EmbeddedServer Server { get; private set; }

    internal HttpClient Http => Server.Http;

    /// <summary>A tab with nothing stored, on the shared server unless another is named.</summary>
    internal Task<Tab> OpenAsync(string path, string locale = Tab.English, Uri server = null) =>
        Chromium.OpenAsync(server ?? Http.BaseAddress, path, locale);

    public async ValueTask InitializeAsync()
    {
        Mail.Start();
        var launch = Chromium.LaunchAsync();
        Server = await EmbeddedServer.StartAsync([.. Mail.Settings, ("GearQuote:Mail:From", "desk@seller.example")]);
        await launch;
    }

    public async ValueTask DisposeAsync()
    {
        await Chromium.DisposeAsync();
        await Server.DisposeAsync();
        await Mail.DisposeAsync();
    }
}

[CollectionDefinition(Site.Collection)]
public sealed class SiteUsers : ICollectionFixture<Site>;
