using GearQuote.Host.Stores;
using GearQuote.Platform.Hosting;
using GearQuote.Platform.Messaging;
using GearQuote.Platform.Observability;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace GearQuote.Host.Hosting;

/// <summary>
/// The services inside a command, with no web server. It reads the same settings as <c>serve</c>, and can share its
/// stores with a running server. Only warnings are logged, to standard error.
/// </summary>
internal sealed class EmbeddedHost(IHost host) : IAsyncDisposable
{
    public MessageBus Bus => host.Services.GetRequiredService<MessageBus>();

    /// <summary>Starts the services that the setting <c>GearQuote:Services</c> names, or all.</summary>
    public static async Task<EmbeddedHost> StartAsync(
        IEnumerable<KeyValuePair<string, string?>> settings,
        CancellationToken cancellation = default
    )
    {
        var builder = Microsoft.Extensions.Hosting.Host.CreateEmptyApplicationBuilder(null);
        builder
            .Configuration.AddInMemoryCollection([
                new("Logging:LogLevel:GearQuote", "Warning"),
                new("Logging:Console:FormatterName", TerminalFormatter.FormatterName),
                new("GearQuote:Orders:DemoDays", "0"),
                new("GearQuote:WarmUp", "false"),
            ])
            .AddJsonFile(Path.GetFullPath("appsettings.json"), optional: true)
            .AddEnvironmentVariables()
            .AddInMemoryCollection(settings);
        StoreInspection.AddTo(builder.Services, isCommand: true);
        PlatformBuilder.Configure(builder, ServiceList.AddChosen);
        var host = builder.Build();
        var embedded = new EmbeddedHost(host);
        try
        {
            await host.StartAsync(cancellation);
            return embedded;
        }
        catch
        {
            await embedded.DisposeAsync();
            throw;
        }
    }

    /// <summary>A part of a service, such as the order intake of orders.</summary>
    public T Part<T>(string service)
        where T : class => host.Services.GetRequiredKeyedService<T>(service);

    public async ValueTask DisposeAsync()
    {
        await host.StopAsync();
        await ((IAsyncDisposable)host).DisposeAsync();
    }
}
