using MassTransit;
using MassTransit.RabbitMqTransport;
using RabbitMQ.Client;

namespace GearQuote.Platform.Messaging.Direct;

/// <summary>
/// A queue's channel as MassTransit sees it. MassTransit still declares, starts, stops and reconnects. This puts a
/// <see cref="DirectConsumer"/> before its consumer, and has both acknowledge through one ledger.
/// </summary>
internal sealed class ChannelTap : ScopeChannelContext, ChannelContext
{
    /// <summary>Most of the prefetch stays free for new messages while acknowledgements wait.</summary>
    private const int BatchesInPrefetch = 4;

    private readonly DirectQueue queue;
    private readonly Acknowledgements acks;
    private DirectConsumer? direct;
    private volatile bool isStopping;

    private ChannelTap(ChannelContext context, DirectQueue queue)
        : base(context, context.CancellationToken)
    {
        this.queue = queue;
        acks = new Acknowledgements(context.Channel, queue.Prefetch / BatchesInPrefetch);
    }

    public static async Task ConsumeAsync(ChannelContext context, IPipe<ChannelContext> consume, DirectQueue queue)
    {
        using var tap = new ChannelTap(context, queue);
        try
        {
            await consume.Send(tap);
        }
        finally
        {
            await tap.EndAsync();
        }
    }

    Task<string> ChannelContext.BasicConsume(
        string queueName,
        bool noAck,
        bool exclusive,
        IDictionary<string, object> arguments,
        IAsyncBasicConsumer consumer,
        string consumerTag,
        CancellationToken cancellationToken
    )
    {
        direct = new DirectConsumer(consumer, queue, acks);
        direct.Start(Channel);
        return BasicConsume(queueName, noAck, exclusive, arguments, direct, consumerTag, cancellationToken);
    }

    /// <summary>MassTransit calls this to stop, and keeps the channel open until it has returned.</summary>
    async Task ChannelContext.BasicCancel(string consumerTag, CancellationToken cancellationToken)
    {
        isStopping = true;
        var ended = direct!.StopAsync();
        await BasicCancel(consumerTag, cancellationToken);
        await ended.WaitAsync(cancellationToken);
        await acks.SendAsync();
    }

    async ValueTask ChannelContext.BasicAck(ulong deliveryTag, bool multiple, CancellationToken cancellationToken)
    {
        acks.Add(deliveryTag);
        await acks.SendAsync();
    }

    async Task ChannelContext.BasicNack(
        ulong deliveryTag,
        bool multiple,
        bool requeue,
        CancellationToken cancellationToken
    )
    {
        await BasicNack(deliveryTag, multiple, requeue, cancellationToken);
        acks.NoteGivenBack(deliveryTag);
    }

    /// <summary>
    /// If the broker has cancelled the consumer, MassTransit would start the next on the same channel. Closing it gives
    /// back what was left unacknowledged, and has the deliveries numbered from 1 again.
    /// </summary>
    private async Task EndAsync()
    {
        if (direct is null)
        {
            return;
        }

        direct.Dispose();
        if (!isStopping && Channel.IsOpen)
        {
            await Channel.AbortAsync().ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }
}
