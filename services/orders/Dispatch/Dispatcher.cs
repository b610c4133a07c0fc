using GearQuote.Orders.Customers;
using GearQuote.Orders.Model;
using GearQuote.Platform.Fairness;
using GearQuote.Platform.Messaging;
using GearQuote.Platform.Replicas;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace GearQuote.Orders.Dispatch;

/// <summary>Sends unsettled orders into the pipeline.</summary>
internal sealed class Dispatcher : OrderWorkers
{
    private readonly MessageBus bus;
    private readonly EditionReplica editions;
    private readonly QuoteWatermark quotes;
    private readonly CustomerBook customers;
    private readonly LargeOrders largeOrders;

    public Dispatcher(
        OrderBook book,
        MessageBus bus,
        EditionReplica editions,
        QuoteWatermark quotes,
        CustomerBook customers,
        IHostApplicationLifetime lifetime,
        ILogger<Dispatcher> log
    )
        : base("dispatch", book, log)
    {
        this.bus = bus;
        this.editions = editions;
        this.quotes = quotes;
        this.customers = customers;
        largeOrders = new LargeOrders(book, EnqueueLarge, log, lifetime.ApplicationStopping);
        book.Stepped += Send;
    }

    /// <summary>Sends the order, unless it has settled: a small one now, a large one when its turn comes.</summary>
    public void Send(StoredOrder stored)
    {
        if (stored.Sending is null)
        {
            largeOrders.Settled(stored.Order.Id);
        }
        else if (WorkSize.IsLarge(stored.Order.Lines))
        {
            largeOrders.Add(stored);
        }
        else
        {
            Enqueue(stored.Order.Id);
        }
    }

    public bool IsWaitingForItsTurn(string id) => largeOrders.IsWaiting(id);

    public override void Dispose()
    {
        base.Dispose();
        largeOrders.Dispose();
    }

    protected override async Task WorkAsync(StoredOrder stored, CancellationToken cancellation)
    {
        if (stored is { Sending: not null, Order.CatalogVersion: null })
        {
            // Accepted before any edition was known: it is pinned to the first one, on disk, before anyone judges it.
            var version = await editions.RequireVersionAsync(cancellation);
            var pinned = await Book.ChangeAsync(stored.Order.Id, latest => Pin(latest, version), cancellation);
            stored = pinned.Stored!;
        }

        if (stored.Sending is not null)
        {
            var highestSerial = await quotes.HighestAsync(cancellation);
            var customer = await customers.FindAsync(stored.Order.Customer, cancellation);
            await bus.PublishAsync(stored.ToMessage(highestSerial, customer), cancellation);
        }
    }

    private static StoredOrder Pin(StoredOrder stored, string version)
    {
        if (stored.Order.CatalogVersion is not null)
        {
            return stored;
        }

        var order = stored.Order with { CatalogVersion = version };
        return stored with { Order = order };
    }
}
