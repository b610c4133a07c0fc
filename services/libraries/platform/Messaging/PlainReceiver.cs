using GearQuote.Platform.Observability;
using MassTransit;

namespace GearQuote.Platform.Messaging;

/// <summary>
/// Takes messages before MassTransit reads them, so that even malformed JSON reaches the consumer and gets an answer.
/// A message that the consumer keeps failing on is moved to the dead letters from here. The broker's delivery limit
/// would not do that: MassTransit gives a message back with a nack, which RabbitMQ 4.3 does not count.
/// </summary>
internal sealed class PlainReceiver(
    string service,
    string name,
    Func<IServiceProvider, IConsume<PlainMessage>> consumerOf
) : Receiver($"gearquote.{service}.{name}", isDurable: true)
{
    /// <summary>Its lines cannot be counted unread, and a bare line is short.</summary>
    public override int MostSmallBytes => 16 * 1024;

    public override void Attach(IReceiveEndpointConfigurator endpoint, Lane lane, IServiceProvider root)
    {
        var delivery = new Delivery(service, root);
        if (!lane.IsLarge)
        {
            ((IRabbitMqReceiveEndpointConfigurator)endpoint).Bind($"gearquote.{name}");
        }

        endpoint.ConfigureReceive(receive => receive.UseInlineFilter((context, _) => ReceiveAsync(context)));

        async Task ReceiveAsync(ReceiveContext context)
        {
            using var activity = Telemetry.StartReceiving(name, context.TransportHeaders.Get<string>("traceparent"));
            var properties = context.GetPayload<RabbitMqBasicConsumeContext>().Properties;
            var message = new PlainMessage(context.Body.GetBytes(), properties.CorrelationId ?? properties.MessageId);
            await delivery.RunAsync(
                message,
                lane,
                token => consumerOf(root).ConsumeAsync(message, token),
                setAside: error => Forwarding.MoveToDeadLettersAsync(context, error),
                context.CancellationToken
            );
        }
    }
}
