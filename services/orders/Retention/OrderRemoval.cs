using GearQuote.Contracts;
using GearQuote.Orders.Comments;
using GearQuote.Orders.Desk.Values;
using GearQuote.Orders.Mail;
using GearQuote.Orders.Model;
using GearQuote.Orders.Upgrades;
using GearQuote.Orders.Webhooks;
using GearQuote.Platform.Storage;

namespace GearQuote.Orders.Retention;

/// <summary>
/// Removes orders from a store that may be in use. One write turns an order into its placeholder, which stays marked
/// until the order's other documents have gone. So a run that is cut off is finished by the next.
/// </summary>
/// <param name="deleteQuotes">
/// Deletes the quotes of the order with this id, which lie in another service's store.
/// </param>
internal sealed class OrderRemoval(
    DocumentStore store,
    Func<string, CancellationToken, Task> deleteQuotes,
    TimeProvider clock
)
{
    private const int MostAtOnce = 100;
    private const int MostLinesAtOnce = 5000;

    /// <summary>A server writes a step's counts, events and deliveries shortly after the step.</summary>
    private static readonly TimeSpan Aftermath = TimeSpan.FromSeconds(3);

    /// <summary>Returns how many were removed. An order that has changed since it was read is judged again.</summary>
    public async Task<int> RemoveAsync(
        IAsyncEnumerable<StoredOrder> candidates,
        Func<StoredOrder, bool> isToGo,
        CancellationToken cancellation
    )
    {
        // These read what is about to go: what orders are worth, their spellings, and the numbers of their quotes.
        await new ValueBook(store, clock).CountAsync(cancellation);
        await new SpellingUpgrade(store).RunAsync(cancellation);
        await QuoteSerials.RecordAsync(store, await QuoteSerials.FindAsync(store, cancellation), cancellation);

        var removed = 0;
        var lines = 0;
        List<string> ids = [];
        await foreach (var stored in candidates.Where(isToGo))
        {
            ids.Add(stored.Order.Id);
            lines += stored.Order.Lines.Count;
            if (ids.Count == MostAtOnce || lines >= MostLinesAtOnce)
            {
                removed += await RemoveGroupAsync(ids, isToGo, cancellation);
                ids.Clear();
                lines = 0;
            }
        }

        return removed + await RemoveGroupAsync(ids, isToGo, cancellation);
    }

    private async Task<int> RemoveGroupAsync(
        List<string> ids,
        Func<StoredOrder, bool> isToGo,
        CancellationToken cancellation
    )
    {
        // A group is short. It is not cancelled halfway, where its orders would be gone and still counted.
        cancellation.ThrowIfCancellationRequested();
        var replaced = await Task.WhenAll(ids.Select(id => ReplaceAsync(id, isToGo)));
        var orders = replaced.OfType<Order>().ToList();
        if (orders.Any(order => clock.GetUtcNow() - order.History[^1].At < Aftermath))
        {
            await Task.Delay(Aftermath, CancellationToken.None);
        }

        await new DeskTraces(store).UncountAsync(orders, CancellationToken.None);
        await new ValueBook(store, clock).RemoveAsync(orders, CancellationToken.None);
        await DeleteLeftoversAsync(cancellation);
        return orders.Count;
    }

    /// <summary>The order as it last stood, or null if it stays.</summary>
    private async Task<Order?> ReplaceAsync(string id, Func<StoredOrder, bool> isToGo)
    {
        var placeholder = new Placeholder { RemovedAt = clock.GetUtcNow(), HasLeftovers = true }.At(id);
        while (true)
        {
            var read = await store.GetAsync(OrderDocuments.Orders, id);
            if (read is null || read.Value.Placeholder is not null || !isToGo(read.Value))
            {
                return null;
            }

            if (await store.ReplaceAsync(OrderDocuments.Orders, read, placeholder))
            {
                return read.Value.Order;
            }
        }
    }

    private async Task DeleteLeftoversAsync(CancellationToken cancellation)
    {
        var marked = store.ScanAsync(OrderDocuments.Orders, OrderDocuments.WithLeftovers, cancellation);
        await foreach (var group in marked.Chunk(MostAtOnce))
        {
            await Task.WhenAll(group.Select(removed => DeleteLeftoversAsync(removed, cancellation)));
        }
    }

    private async Task DeleteLeftoversAsync(Stored<StoredOrder> removed, CancellationToken cancellation)
    {
        await store.DeleteAllAsync(OrderDocuments.Revisions.Name, IdRange.StartingWith($"{removed.Id}/"), cancellation);
        await store.DeleteAllAsync(StoredDelivery.Kind.Name, IdRange.StartingWith($"{removed.Id}-"), cancellation);
        await store.DeleteAllAsync(StoredMail.Kind.Name, IdRange.StartingWith($"{removed.Id}-"), cancellation);
        await OrderComments.DeleteAsync(store, removed.Id, cancellation);
        await deleteQuotes(removed.Id, cancellation);
        var done = removed.Value.Placeholder! with { HasLeftovers = false };
        await store.ReplaceAsync(OrderDocuments.Orders, removed, done.At(removed.Id), cancellation);
    }
}
