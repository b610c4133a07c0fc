using GearQuote.Platform.Messaging.Envelopes;
using GearQuote.Platform.Scheduling;
using MassTransit.Logging;
using MassTransit.Serialization;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;

namespace GearQuote.Platform.Messaging.Direct;

/// <summary>
/// Stands before MassTransit's consumer of a queue, and takes what is short, in the usual envelope, and consumed at the
/// first attempt. Every other delivery and notice is passed on, so lanes, retries and error queues stay in one place.
/// </summary>
internal sealed class DirectConsumer(IAsyncBasicConsumer bus, DirectQueue queue, Acknowledgements acks)
    : IAsyncBasicConsumer,
        IDisposable
{
    /// <summary>Ten lines with their results. A longer message would often be read here only to be passed on.</summary>
    private const int MostBytes = 64 * 1024;

    private static readonly string EnvelopeType = SystemTextJsonMessageSerializer.JsonContentType.MediaType;

    private readonly CancellationTokenSource abandon = new();
    private readonly WorkInHand inHand = new();
    private CancellationTokenRegistration onStop;

    public IChannel? Channel => bus.Channel;

    /// <summary>Must precede the first delivery.</summary>
    public void Start(IChannel channel)
    {
        onStop = queue.Stopping.UnsafeRegister(_ => abandon.CancelAfter(queue.TimeToFinish), null);

        // The consumer's own notice of this waits behind the deliveries in hand.
        channel.ChannelShutdownAsync += (_, _) =>
        {
            Abandon();
            return Task.CompletedTask;
        };
    }

    /// <summary>Takes no more, and ends when the work in hand has ended.</summary>
    public Task StopAsync() => inHand.CloseAsync();

    public async Task HandleBasicDeliverAsync(
        string consumerTag,
        ulong deliveryTag,
        bool redelivered,
        string exchange,
        string routingKey,
        IReadOnlyBasicProperties properties,
        ReadOnlyMemory<byte> body,
        CancellationToken cancellationToken
    )
    {
        if (body.Length <= MostBytes && properties.ContentType == EnvelopeType && inHand.TryBegin())
        {
            try
            {
                if (await TryConsumeAsync(body))
                {
                    acks.Add(deliveryTag);
                    return;
                }
            }
            finally
            {
                inHand.End();
            }
        }

        // Once the work is abandoned, the broker has taken the message back, or soon will.
        if (!abandon.IsCancellationRequested)
        {
            await bus.HandleBasicDeliverAsync(
                consumerTag,
                deliveryTag,
                redelivered,
                exchange,
                routingKey,
                properties,
                body,
                cancellationToken
            );
        }
    }

    public Task HandleBasicConsumeOkAsync(string consumerTag, CancellationToken cancellationToken) =>
        bus.HandleBasicConsumeOkAsync(consumerTag, cancellationToken);

    public Task HandleBasicCancelOkAsync(string consumerTag, CancellationToken cancellationToken) =>
        bus.HandleBasicCancelOkAsync(consumerTag, cancellationToken);

    public Task HandleBasicCancelAsync(string consumerTag, CancellationToken cancellationToken)
    {
        Abandon();
        return bus.HandleBasicCancelAsync(consumerTag, cancellationToken);
    }

    public Task HandleChannelShutdownAsync(object channel, ShutdownEventArgs reason) =>
        bus.HandleChannelShutdownAsync(channel, reason);

    /// <summary>The source of the token is left undisposed, since a channel can close at any later time.</summary>
    public void Dispose()
    {
        onStop.Dispose();
        Abandon();
    }

    private void Abandon()
    {
        _ = inHand.CloseAsync();
        _ = abandon.CancelAsync();
    }

    private async Task<bool> TryConsumeAsync(ReadOnlyMemory<byte> body)
    {
        await Stage.NextAsync();

        // A copy, since the client reuses its buffer and the message keeps parts of the body.
        var envelope = EnvelopeReader.TryRead(body.ToArray());
        if (envelope is null)
        {
            return false;
        }

        await Stage.NextAsync();
        var traceParent = envelope.Headers.GetValueOrDefault(DiagnosticHeaders.ActivityId) as string;
        using var span = Spans.StartReceive(queue.Name, traceParent);
        return await queue.TryConsume(envelope.Message!, abandon.Token);
    }
}
