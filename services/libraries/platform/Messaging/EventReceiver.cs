using GearQuote.Platform.Fairness;
using GearQuote.Platform.Messaging.Direct;
using MassTransit;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace GearQuote.Platform.Messaging;

/// <summary>Hands each event of a subscription to its consumer, under the rules of <see cref="Delivery"/>.</summary>
internal sealed class EventReceiver<TMessage>(
    Subscription subscription,
    Func<IServiceProvider, IConsume<TMessage>> consumerOf
) : Receiver(subscription.Queue, isDurable: true)
    where TMessage : class
{
    public override bool HasLargeLane => subscription.CarriesLines;

    public override void Attach(IReceiveEndpointConfigurator endpoint, Lane lane, IServiceProvider root)
    {
        var delivery = new Delivery(subscription.Service, root);
        lane.Handle<TMessage>(endpoint, context =>
            delivery.RunAsync(
                context.Message,
                lane,
                token => consumerOf(root).ConsumeAsync(context.Message, token),
                setAside: null,
                context.CancellationToken
            )
        );
    }

    public override DirectQueue? ToDirectQueue(int prefetch, IServiceProvider root)
    {
        if (!subscription.CarriesLines)
        {
            return null;
        }

        var delivery = new Delivery(subscription.Service, root);
        var stopping = root.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping;
        return new DirectQueue(Queue, prefetch, TryConsumeAsync, Delivery.TimeToFinish, stopping);

        Task<bool> TryConsumeAsync(object message, CancellationToken cancellation)
        {
            if (message is not TMessage expected || WorkSize.IsLargeMessage(message))
            {
                return Task.FromResult(false);
            }

            return delivery.TryOnceAsync(message, () => consumerOf(root).ConsumeAsync(expected, cancellation));
        }
    }

    public override void HandleFailures(IReceiveEndpointConfigurator endpoint, IServiceProvider root) =>
        Delivery.KeepFailures(endpoint, root);
}
