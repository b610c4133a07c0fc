using GearQuote.Contracts;
using GearQuote.Orders.Articles;
using GearQuote.Orders.Customers;
using GearQuote.Orders.Model;
using GearQuote.Orders.Webhooks;
using GearQuote.Platform.Storage;
using GearQuote.Prices.Customers;

namespace GearQuote.Orders.Retention;

/// <param name="Spellings">The customer's name as it was given, and as each order and webhook has it.</param>
internal sealed record CustomerFindings(
    OrderCounts Orders,
    int Webhooks,
    bool HasArticles,
    IReadOnlySet<string> Spellings,
    CustomerDetails? Record
);

/// <summary>
/// All that the store of orders holds about one customer. Orders go whole, since a name can stand in any text: a
/// reference, an option, a reason, a mistyped code, or a finding that quotes one.
/// </summary>
internal sealed class CustomerRecords(DocumentStore store, string customer, CustomerDetails? record, TimeProvider clock)
{
    private readonly CustomerNames ofRecord = CustomerNames.Of(record?.Id, record);
    private readonly ArticleBook articles = new(store);
    private readonly WebhookQueue webhooks = new(store, clock);

    public static async Task<CustomerRecords> OfAsync(
        DocumentStore store,
        string customer,
        TimeProvider clock,
        CancellationToken cancellation
    )
    {
        using var book = new CustomerBook(store);
        return new CustomerRecords(store, customer, await book.FindAsync(customer, cancellation), clock);
    }

    /// <summary>Every name that finds the record counts, since the quotes under that name hold its details.</summary>
    public bool Names(string? name) => NameText.AreSame(name, customer) || ofRecord.Include(name);

    public async Task<CustomerFindings> FindAsync(CancellationToken cancellation)
    {
        var hooks = await WebhooksAsync(cancellation);
        HashSet<string> spellings = [customer, .. ofRecord.Spellings, .. hooks.Select(webhook => webhook.Customer!)];
        var orders = new OrderCounts();
        await foreach (var stored in AllOrders(cancellation).Where(IsCustomers))
        {
            orders.Add(stored.Order);
            spellings.Add(stored.Order.Customer);
        }

        var lists = await Task.WhenAll(spellings.Select(spelling => articles.GetAsync(spelling, cancellation)));
        return new CustomerFindings(orders, hooks.Count, lists.Any(list => list is not null), spellings, record);
    }

    /// <summary>Returns how many orders were removed.</summary>
    public async Task<int> EraseAsync(CustomerFindings found, OrderRemoval removal, CancellationToken cancellation)
    {
        foreach (var spelling in found.Spellings)
        {
            await articles.DeleteAsync(spelling, cancellation);
        }

        foreach (var webhook in await WebhooksAsync(cancellation))
        {
            await webhooks.RemoveAsync(webhook.Id, cancellation);
        }

        var removed = await removal.RemoveAsync(AllOrders(cancellation), IsCustomers, cancellation);
        await DeleteLateDeliveriesAsync(cancellation);
        var desk = new DeskTraces(store);
        await desk.DropEventsAsync(step => Names(step.Customer), cancellation);
        foreach (var name in found.Spellings.DistinctBy(NameText.Normalize))
        {
            await desk.ForgetCustomerAsync(name, cancellation);
        }

        // The record goes last, so that a run that is cut off finds all its names again.
        if (record is not null)
        {
            using var book = new CustomerBook(store);
            await book.DeleteAsync(record.Id!, cancellation);
        }

        return removed;
    }

    /// <summary>Every order is read, since an index lists what release 0.1 stored by its spelling.</summary>
    private IAsyncEnumerable<StoredOrder> AllOrders(CancellationToken cancellation) =>
        store.ListAsync(OrderDocuments.Orders, new IdRange(), cancellation).Select(stored => stored.Value);

    private bool IsCustomers(StoredOrder stored) => stored.Placeholder is null && Names(stored.Order.Customer);

    private async Task<List<Webhook>> WebhooksAsync(CancellationToken cancellation)
    {
        var all = await webhooks.WebhooksAsync(cancellation);
        return [.. all.Where(webhook => Names(webhook.Customer))];
    }

    /// <summary>A server that was held up can store a delivery after its order has been removed.</summary>
    private async Task DeleteLateDeliveriesAsync(CancellationToken cancellation)
    {
        await foreach (var stored in store.ListAsync(StoredDelivery.Kind, new IdRange(), cancellation))
        {
            if (Names(stored.Value.Event?.Data.Customer))
            {
                var ofOrder = IdRange.StartingWith($"{stored.Value.Delivery.OrderId}-");
                await store.DeleteAllAsync(StoredDelivery.Kind.Name, ofOrder, cancellation);
            }
        }
    }
}
