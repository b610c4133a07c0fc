using GearQuote.Platform.Hosting;
using GearQuote.Platform.Messaging;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Hosting;

namespace GearQuote.Testing;

/// <summary>
/// Some services in this process, with no HTTP: on the in-memory bus and fresh SQLite files unless settings say
/// otherwise.
/// </summary>
internal sealed class TestPlatform(IHost host, TempFolder data) : IAsyncDisposable
{
    public MessageBus Bus => host.Services.GetRequiredService<MessageBus>();

    public IServiceProvider Services => host.Services;

    public static async Task<TestPlatform> StartAsync(
        Action<PlatformBuilder> addServices,
        params (string Key, string Value)[] settings
    )
    {
        var data = new TempFolder();
        var builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Configuration.AddInMemoryCollection([
            new("GearQuote:Data", data.Path),
            new("GearQuote:WarmUp", "false"),
            new("Logging:LogLevel:GearQuote", "Warning"),
        ]);
        builder.Configuration.AddInMemoryCollection(
            settings.Select(setting => KeyValuePair.Create(setting.Key, (string?)setting.Value))
        );
        PlatformBuilder.Configure(builder, addServices);
        var host = builder.Build();
        await host.StartAsync();
        return new TestPlatform(host, data);
    }

    /// <summary>A part of a service, such as its store or an <see cref="Inbox{T}"/>.</summary>
    public T Part<T>(string service)
        where T : class => host.Services.GetRequiredKeyedService<T>(service);

    /// <summary>Waits until every queue exists. A broker is connected to only after the start.</summary>
    public Task ConnectedAsync()
    {
        var checks = host.Services.GetRequiredService<HealthCheckService>();
        return Eventually.TrueAsync(
            async () => (await checks.CheckHealthAsync()).Status == HealthStatus.Healthy,
            "the bus"
        );
    }

    public async ValueTask DisposeAsync()
    {
        await host.StopAsync();
        await ((IAsyncDisposable)host).DisposeAsync();
        data.Dispose();
    }
}
