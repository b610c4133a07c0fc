using System.Net.Sockets;
using GearQuote.Api;
using GearQuote.Host.Stores;
using GearQuote.Platform.Configuration;
using GearQuote.Platform.Hosting;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Configuration;

namespace GearQuote.Host.Hosting;

/// <summary>
/// The chosen services behind a web server: probes and metrics always, and the API where orders runs.
/// </summary>
internal static class Server
{
    public const string DefaultUrl = "http://127.0.0.1:5080";

    /// <summary><paramref name="settings"/> override appsettings.json and the environment.</summary>
    public static async Task<WebApplication> StartAsync(
        IEnumerable<KeyValuePair<string, string?>> settings,
        CancellationToken cancellation = default
    )
    {
        var app = Build(settings);
        try
        {
            await app.StartAsync(cancellation);
            return app;
        }
        catch (Exception error)
        {
            await app.StopAsync(CancellationToken.None);
            await app.DisposeAsync();
            if (error is SocketException)
            {
                throw new SettingsException($"The setting Urls cannot be used. {error.Message}");
            }

            throw;
        }
    }

    private static WebApplication Build(IEnumerable<KeyValuePair<string, string?>> settings)
    {
        // Settings are read once, so nothing watches the working folder, which may be a whole home or checkout.
        var builder = WebApplication.CreateSlimBuilder(
            new WebApplicationOptions { Args = ["--hostBuilder:reloadConfigOnChange=false"] }
        );
        builder.Configuration.AddInMemoryCollection(settings);
        builder
            .WebHost.UseKestrelHttpsConfiguration()
            .UseUrls(UrlsOf(builder.Configuration))
            .ConfigureKestrel(kestrel => kestrel.AddServerHeader = false);

        var platform = builder.Configuration.ReadSettings<PlatformSettings>(PlatformSettings.Section);
        var services = ServiceList.Chosen(platform);
        if (services.Count < ServiceName.All.Count && !platform.UsesRabbitMq)
        {
            throw new SettingsException(
                "Services in separate processes need a broker between them: add --rabbitmq URI, or name no service."
            );
        }

        if (services.Count == ServiceName.All.Count)
        {
            builder.Services.AddHeadStart(platform);
        }

        StoreInspection.AddTo(builder.Services, isCommand: false);
        PlatformBuilder.Configure(builder, ServiceList.AddChosen);
        var hasApi = services.Contains(ServiceName.Orders);
        if (hasApi)
        {
            builder.Services.AddOrdersApi();
        }

        var app = builder.Build();
        app.MapProbes();
        if (hasApi)
        {
            app.MapOrdersApi();
        }

        return app;
    }

    private static string[] UrlsOf(ConfigurationManager configuration)
    {
        var setting = configuration["Urls"] ?? "";
        var urls = setting.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        if (!urls.All(IsAddress))
        {
            throw new SettingsException(
                $"The setting Urls cannot be used. It takes addresses like {DefaultUrl}, separated by semicolons."
            );
        }

        return urls.Length > 0 ? urls : [DefaultUrl];
    }

    /// <summary>
    /// Kestrel reads a mistyped port as part of the host's name, and would then listen on every interface.
    /// </summary>
    private static bool IsAddress(string url)
    {
        try
        {
            var address = BindingAddress.Parse(url);
            return address is { Scheme: "http" or "https", PathBase: "", Port: >= 0 and <= ushort.MaxValue }
                && (address.Host is "*" or "+" || Uri.CheckHostName(address.Host) != UriHostNameType.Unknown)
                && address is not { Host: "localhost", Port: 0 };
        }
        catch (FormatException)
        {
            return false;
        }
    }
}
