using GearQuote.Contracts;
using GearQuote.Orders.Dispatch;
using GearQuote.Orders.Events;
using GearQuote.Orders.Model;
using GearQuote.Orders.Webhooks;
using GearQuote.Platform.Messaging;
using GearQuote.Platform.Resilience;
using Microsoft.Extensions.Logging;

namespace GearQuote.Orders.Announcements;

/// <summary>
/// Tells other systems of an order's steps. A step leaves the outbox only once its webhook deliveries are on disk and
/// the broker has its event. Doing this twice makes no second delivery, though it can repeat the event on the broker.
/// </summary>
internal sealed class Announcer : OrderWorkers
{
    private readonly WebhookQueue webhooks;
    private readonly MessageBus bus;
    private readonly TimeProvider clock;
    private readonly OrderSettings settings;
    private long skipBrokerUntilTicks;

    public Announcer(
        OrderBook book,
        WebhookQueue webhooks,
        MessageBus bus,
        OrderSettings settings,
        TimeProvider clock,
        ILogger<Announcer> log
    )
        : base("announce", book, log)
    {
        this.webhooks = webhooks;
        this.bus = bus;
        this.settings = settings;
        this.clock = clock;
        book.Stepped += stored =>
        {
            if (stored.Order.Status != OrderStatus.Received && stored.Outbox.Count > 0)
            {
                Enqueue(stored.Order.Id);
            }
        };
    }

    protected override async Task WorkAsync(StoredOrder stored, CancellationToken cancellation)
    {
        var order = stored.Order;
        List<int> announced = [];
        foreach (var place in stored.Outbox)
        {
            var revision = await Book.RevisionAsync(order, order.History[place].Revision, cancellation);
            var settled = OrderEvents.Of(revision!, place);
            await webhooks.AddAsync(settled, cancellation);
            if (await TryPublishAsync(settled, cancellation))
            {
                announced.Add(place);
            }
        }

        if (announced.Count > 0)
        {
            await Book.ChangeAsync(order.Id, latest => latest.Announced(announced), cancellation);
        }
    }

    /// <summary>
    /// After a failure the broker is left alone for a while, so that its time-outs do not hold up the webhooks.
    /// </summary>
    private async Task<bool> TryPublishAsync(OrderSettled settled, CancellationToken cancellation)
    {
        if (clock.GetUtcNow().UtcTicks < Volatile.Read(ref skipBrokerUntilTicks))
        {
            return false;
        }

        try
        {
            await bus.PublishPlainAsync(settled, cancellation);
            return true;
        }
        catch (UnavailableException)
        {
            Volatile.Write(ref skipBrokerUntilTicks, (clock.GetUtcNow() + settings.ResendAfter).UtcTicks);
            return false;
        }
    }
}
