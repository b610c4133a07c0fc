using GearQuote.Testing;
using MassTransit;
using MassTransit.RabbitMqTransport;
using MassTransit.RabbitMqTransport.Configuration;
using MassTransit.Transports;
using Microsoft.Extensions.DependencyInjection;
using RabbitMQ.Client;

namespace GearQuote.EndToEnd.Tests.Messaging;

internal static class Connections
{
    /// <summary>Aborts the process's connection to the broker.</summary>
    public static Task DropConnectionAsync(this TestPlatform platform)
    {
        var host = (IRabbitMqHostConfiguration)platform.Services.GetRequiredService<IBusInstance>().HostConfiguration;
        var drop = Pipe.ExecuteAsync<ConnectionContext>(context => context.Connection.AbortAsync());
        return host.ConnectionContextSupervisor.Send(drop);
    }
}
