using GearQuote.Contracts;
using GearQuote.Orders.Events;
using GearQuote.Platform.Storage;

namespace GearQuote.Orders.Webhooks;

/// <summary>The webhooks and their deliveries, in the store that all instances share.</summary>
internal sealed class WebhookQueue(DocumentStore store, TimeProvider clock)
{
    public const int MaxWebhooks = 100;

    private const string ListId = "all";

    private static readonly DocumentKind<WebhookList> Lists = new("webhooks") { IsLeased = true };

    /// <summary>Raised when this instance has made a delivery due.</summary>
    public event Action? Added;

    public async Task<IReadOnlyList<Webhook>> WebhooksAsync(CancellationToken cancellation) =>
        (await store.GetAsync(Lists, ListId, cancellation))?.Value.Items ?? [];

    /// <summary>False if there are too many already.</summary>
    public async Task<bool> RegisterAsync(Webhook webhook, CancellationToken cancellation)
    {
        var list = await store.UpdateAsync(
            Lists,
            ListId,
            list => list?.Items.Count >= MaxWebhooks ? null : new([.. list?.Items ?? [], webhook]),
            cancellation
        );
        return list!.Value.Items.Any(item => item.Id == webhook.Id);
    }

    /// <summary>
    /// Removes a webhook with the deliveries that still wait for it. False if there is none with this id.
    /// </summary>
    public async Task<bool> RemoveAsync(string id, CancellationToken cancellation)
    {
        var found = false;
        await store.UpdateAsync(Lists, ListId, Without, cancellation);
        await DeleteAsync(StoredDelivery.PendingFor(id), cancellation);
        return found;

        WebhookList? Without(WebhookList? list)
        {
            var all = list?.Items ?? [];
            var others = all.Where(item => item.Id != id).ToList();
            found = others.Count < all.Count;
            return found ? new WebhookList(others) : null;
        }
    }

    public async Task AddAsync(OrderSettled settled, CancellationToken cancellation)
    {
        OrderSettled? body = null;
        foreach (var webhook in (await WebhooksAsync(cancellation)).Where(webhook => webhook.Wants(settled)))
        {
            var now = clock.GetUtcNow();
            var delivery = new WebhookDelivery
            {
                Id = $"{settled.Id}-{webhook.Id}",
                WebhookId = webhook.Id,
                EventId = settled.Id,
                Type = settled.Type,
                OrderId = settled.Data.Id,
                CreatedAt = now,
                NextAttemptAt = now,
            };
            body ??= OrderEvents.ForWebhook(settled);
            await store.InsertAsync(StoredDelivery.Kind, delivery.Id, new(delivery, body), cancellation);
            Added?.Invoke();
        }
    }

    /// <summary>
    /// Starts a failed delivery afresh. The result is the delivery as it then stands, or null if there is none.
    /// </summary>
    public async Task<WebhookDelivery?> RetryAsync(string id, CancellationToken cancellation)
    {
        var retried = await store.UpdateAsync(StoredDelivery.Kind, id, Afresh, cancellation);
        Added?.Invoke();
        return retried?.Value.Delivery;

        StoredDelivery? Afresh(StoredDelivery? stored)
        {
            if (stored?.Delivery.Status != DeliveryStatus.Failed)
            {
                return null;
            }

            var pending = stored.Delivery with
            {
                Status = DeliveryStatus.Pending,
                Attempts = 0,
                NextAttemptAt = clock.GetUtcNow(),
            };
            return stored with { Delivery = pending };
        }
    }

    public Task<Page<StoredDelivery>> QueryAsync(IndexQuery query, CancellationToken cancellation) =>
        store.QueryAsync(StoredDelivery.Kind, query, cancellation);

    /// <summary>The delivery as written, or null if another instance has changed it since it was read.</summary>
    public async Task<Stored<StoredDelivery>?> ReplaceAsync(
        Stored<StoredDelivery> read,
        WebhookDelivery delivery,
        CancellationToken cancellation
    )
    {
        var value = new StoredDelivery(delivery, delivery.Status == DeliveryStatus.Delivered ? null : read.Value.Event);
        return await store.ReplaceAsync(StoredDelivery.Kind, read, value, cancellation)
            ? new(read.Id, read.Version + 1, value)
            : null;
    }

    public async Task DeleteAsync(IndexQuery query, CancellationToken cancellation)
    {
        while (await QueryAsync(query, cancellation) is { Items.Count: > 0 } page)
        {
            await Task.WhenAll(page.Items.Select(item => store.DeleteAsync(StoredDelivery.Kind, item, cancellation)));
        }
    }

    private sealed record WebhookList(IReadOnlyList<Webhook> Items);
}
