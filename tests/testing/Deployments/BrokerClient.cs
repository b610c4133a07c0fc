using System.Collections.Concurrent;
using System.Text;
using System.Text.Json.Nodes;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;

namespace GearQuote.Testing;

/// <summary>Speaks plain AMQP to the broker, as a system without .NET or MassTransit would.</summary>
internal sealed class BrokerClient(IConnection connection, IChannel channel) : IAsyncDisposable
{
    public static async Task<BrokerClient> ConnectAsync(Broker broker)
    {
        var connection = await broker.ConnectAsync();
        return new(
            connection,
            await connection.CreateChannelAsync(
                new(publisherConfirmationsEnabled: true, publisherConfirmationTrackingEnabled: true)
            )
        );
    }

    public async Task PublishAsync(
        string exchange,
        string body,
        string? contentType = null,
        string? correlationId = null
    ) =>
        await channel.BasicPublishAsync(
            exchange,
            "",
            mandatory: true,
            new BasicProperties
            {
                Persistent = true,
                ContentType = contentType,
                CorrelationId = correlationId,
            },
            Encoding.UTF8.GetBytes(body)
        );

    /// <summary>Collects all that is published to the exchange from now on.</summary>
    public async Task<ConcurrentQueue<JsonNode>> SubscribeAsync(string exchange)
    {
        ConcurrentQueue<JsonNode> messages = new();
        var queue = await BindAsync(exchange);
        var consumer = new AsyncEventingBasicConsumer(channel);
        consumer.ReceivedAsync += (_, delivery) =>
        {
            messages.Enqueue(JsonNode.Parse(delivery.Body.Span)!);
            return Task.CompletedTask;
        };
        await channel.BasicConsumeAsync(queue, autoAck: true, consumer);
        return messages;
    }

    /// <summary>Names a new queue that gets all that is published to the exchange from now on.</summary>
    public async Task<string> BindAsync(string exchange)
    {
        var queue = await channel.QueueDeclareAsync();
        await channel.QueueBindAsync(queue, exchange, "");
        return queue.QueueName;
    }

    /// <summary>The messages that wait in a queue; 0 if there is no such queue.</summary>
    public async Task<uint> CountAsync(string queue) => (await FindAsync(queue))?.MessageCount ?? 0;

    /// <summary>0 if there is no such queue.</summary>
    public async Task<uint> CountConsumersAsync(string queue) => (await FindAsync(queue))?.ConsumerCount ?? 0;

    public Task<uint> DeleteAsync(string queue) => channel.QueueDeleteAsync(queue);

    /// <summary>Takes the first message out of a queue; null if there is none.</summary>
    public Task<BasicGetResult?> TakeAsync(string queue) => channel.BasicGetAsync(queue, autoAck: true);

    public Task<uint> PurgeAsync(string queue) => channel.QueuePurgeAsync(queue);

    public async ValueTask DisposeAsync()
    {
        await connection.AbortAsync();
        await connection.DisposeAsync();
    }

    private async Task<QueueDeclareOk?> FindAsync(string queue)
    {
        await using var own = await connection.CreateChannelAsync();
        try
        {
            return await own.QueueDeclarePassiveAsync(queue);
        }
        catch (RabbitMQ.Client.Exceptions.OperationInterruptedException)
        {
            return null;
        }
    }
}
