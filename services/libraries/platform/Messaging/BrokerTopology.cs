using GearQuote.Contracts;
using MassTransit;
using MassTransit.RabbitMqTransport;
using RabbitMQ.Client;

namespace GearQuote.Platform.Messaging;

/// <summary>The queues and exchanges on RabbitMQ.</summary>
internal static class BrokerTopology
{
    /// <summary>
    /// Where the broker itself puts a message that it has delivered too often, as when it keeps killing its consumer.
    /// </summary>
    public const string DeadLetters = "gearquote.dead-letters";

    private const int DeliveryLimit = 100;

    /// <summary>
    /// The queue for answers belongs to the connection, so it is made again on whichever node the process reaches next.
    /// A durable one would stay with a lost node, and could not be declared until that came back.
    /// </summary>
    public static void DeclareAnswerQueue(IRabbitMqBusFactoryConfigurator bus)
    {
        bus.Durable = false;
        bus.AutoDelete = true;
        bus.Exclusive = true;
    }

    /// <summary>It is the only queue that MassTransit names, and the only temporary one.</summary>
    public static bool IsAnswerQueue(Uri address) => address.Query.Contains("temporary=true", StringComparison.Ordinal);

    /// <summary>
    /// Each is declared at its first use. MassTransit could deploy them all on connecting, but it does that side by
    /// side on one channel. If the connection is lost meanwhile, the declarations that wait never end, and the queue
    /// for answers is never consumed again.
    /// </summary>
    public static void DeclareBeforePublishing(IRabbitMqBusFactoryConfigurator bus)
    {
        bus.SendTopology.ErrorQueueNameFormatter = new OneErrorQueueForBothLanes();
        foreach (var subscription in Subscriptions.All)
        {
            bus.Publish(subscription.Message, exchange =>
                exchange.BindQueue(subscription.Exchange, subscription.Queue, MakeDurable)
            );
        }
    }

    public static void DeclareQueue(IRabbitMqReceiveEndpointConfigurator queue, bool isDurable)
    {
        queue.ConfigureChannel(channel => channel.UseInlineFilter(LostChannels.WatchAsync));
        queue.ConfigureChannel(channel => channel.UseExecuteAsync(DeclarePublicExchangesAsync));
        if (isDurable)
        {
            MakeDurable(queue);
            queue.BindDeadLetterQueue(DeadLetters, DeadLetters, letters => letters.SetQuorumQueue());
        }
        else
        {
            queue.SetQuorumQueue();
        }
    }

    /// <summary>Other systems can bind to these before the first event.</summary>
    private static async Task DeclarePublicExchangesAsync(ChannelContext channel)
    {
        foreach (var message in new[] { typeof(OrderSettled), typeof(SubmissionRefused) })
        {
            var exchange = Subscription.ExchangeOf(message);
            await channel.ExchangeDeclare(
                exchange,
                ExchangeType.Fanout,
                durable: true,
                autoDelete: false,
                new Dictionary<string, object?>(),
                channel.CancellationToken
            );
        }
    }

    /// <summary>Publisher and consumer must declare a queue alike, or the broker refuses the second.</summary>
    private static void MakeDurable(IRabbitMqQueueConfigurator queue)
    {
        queue.SetQuorumQueue();
        queue.SetQueueArgument("x-dead-letter-exchange", DeadLetters);
        queue.SetQueueArgument("x-delivery-limit", DeliveryLimit);
    }

    private sealed class OneErrorQueueForBothLanes : IErrorQueueNameFormatter
    {
        public string FormatErrorQueueName(string queueName) =>
            queueName.Replace(Lane.LargeSuffix, "", StringComparison.Ordinal) + "_error";
    }
}
