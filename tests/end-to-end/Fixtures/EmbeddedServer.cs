using GearQuote.Host.Hosting;
using GearQuote.Testing;
using Microsoft.AspNetCore.Builder;

namespace GearQuote.EndToEnd.Tests.Fixtures;

/// <summary>
/// <c>serve --demo</c> inside the test process, on a free port and fresh stores. Share it with <c>IClassFixture</c>, or
/// start one with other settings.
/// </summary>
public sealed class EmbeddedServer : IAsyncLifetime
{
    private readonly TempFolder folder = new();
    private readonly Dictionary<string, string> settings = new()
    {
        ["GearQuote:Demo"] = "true",
        ["GearQuote:Orders:DemoDays"] = "0",
        ["GearQuote:WarmUp"] = "false",
        ["GearQuote:QuestionTimeoutSeconds"] = "60",
        ["Urls"] = "http://127.0.0.1:0",
        ["Logging:LogLevel:GearQuote"] = "Warning",
    };
    private WebApplication app;

    internal HttpClient Http { get; private set; }

    internal IServiceProvider Services => app.Services;

    internal string DataFolder => folder.Path;

    internal static async Task<EmbeddedServer> StartAsync(params (string Name, string Value)[] settings)
    {
        var server = new EmbeddedServer();
        Array.ForEach(settings, setting => server.settings[setting.Name] = setting.Value);
        await server.InitializeAsync();
        return server;
    }

    public async ValueTask InitializeAsync()
    {
        // A test that brings a data folder of its own means the SQLite files in it.
        if (!settings.ContainsKey("GearQuote:Data"))
        {
            foreach (var (name, value) in TestStores.SettingsFor(folder.Path))
            {
                settings.TryAdd(name, value);
            }
        }

        app = await Server.StartAsync(settings);
        Http = new HttpClient { BaseAddress = new Uri(app.Urls.Single()), Timeout = 2 * Eventually.Patience };
    }

    public async ValueTask DisposeAsync()
    {
        Http.Dispose();
        await app.StopAsync();
        await app.DisposeAsync();
        folder.Dispose();
    }
}
