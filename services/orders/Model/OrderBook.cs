using System.Diagnostics;
using GearQuote.Contracts;
using GearQuote.Defaults.Storage;

namespace GearQuote.Orders.Model;

/// <summary>Reads orders, and writes decisions. A decision is always taken on the version that it replaces, so steps that race end in one state.</summary>
internal sealed class OrderBook(DocumentStore store, OrderSettings settings, TimeProvider clock)
{
    /// <summary>Raised after this instance has written a step, with the order after it. Handlers must be quick, and must not throw.</summary>
    public event Action<StoredOrder>? Stepped;

    /// <summary>As <see cref="Stepped"/>, with the order before the step too; null for a new one.</summary>
    public event Action<StoredOrder?, StoredOrder>? Replaced;

    public Act ActOf(string by)
    {
        var now = clock.GetUtcNow();
        return new(by, now, now + settings.ResendAfter, Activity.Current is { IdFormat: ActivityIdFormat.W3C } activity ? activity.Id : null);
    }

    public async Task<StoredOrder?> GetAsync(string id, CancellationToken cancellation) => (await store.GetAsync(OrderDocuments.Orders, id, cancellation))?.Value;

    /// <summary>The current revision as it stands, or an earlier one as it stood when it was replaced.</summary>
    public async Task<Order?> RevisionAsync(Order current, int revision, CancellationToken cancellation) =>
        revision == current.Revision ? current
        : revision < current.Revision ? (await store.GetAsync(OrderDocuments.Revisions, OrderDocuments.RevisionId(current.Id, revision), cancellation))?.Value
        : null;

    public Task<Page<StoredOrder>> QueryAsync(IndexQuery query, CancellationToken cancellation) => store.QueryAsync(OrderDocuments.Orders, query, cancellation);

    public IAsyncEnumerable<Stored<StoredOrder>> ScanAsync(IndexQuery query, CancellationToken cancellation) => store.ScanAsync(OrderDocuments.Orders, query, cancellation);

    public Task<int> CountAsync(IndexQuery query, int atMost, CancellationToken cancellation) => store.CountAsync(OrderDocuments.Orders, query, atMost, cancellation);

    public async Task<bool> AddAsync(StoredOrder stored, CancellationToken cancellation)
    {
        var added = await store.InsertAsync(OrderDocuments.Orders, stored.Order.Id, stored, cancellation);
        if (added)
        {
            Replaced?.Invoke(null, stored);
            Stepped?.Invoke(stored);
        }

        return added;
    }

    public async Task<Decision> ChangeAsync(string id, Func<StoredOrder, Decision> decide, CancellationToken cancellation)
    {
        while (await store.GetAsync(OrderDocuments.Orders, id, cancellation) is { Value: var before } read)
        {
            var decision = decide(before);
            if (decision.Stored is not { } after || ReferenceEquals(after, before))
            {
                return decision;
            }

            if (after.Order.Revision != before.Order.Revision)
            {
                await KeepAsync(before.Order, cancellation);
            }

            if (await store.ReplaceAsync(OrderDocuments.Orders, read, after, cancellation))
            {
                if (after.Order.History.Count != before.Order.History.Count)
                {
                    Replaced?.Invoke(before, after);
                    Stepped?.Invoke(after);
                }

                return decision with { Changed = true };
            }
        }

        return Refusal.NoSuchOrder;
    }

    /// <summary>Written before the revision is replaced. If that then fails, the copy is never read, and a later one overwrites it.</summary>
    private Task<Stored<Order>?> KeepAsync(Order revision, CancellationToken cancellation) => store.UpdateAsync(
        OrderDocuments.Revisions,
        OrderDocuments.RevisionId(revision.Id, revision.Revision),
        kept => kept is null || kept.History.Count < revision.History.Count ? revision : null,
        cancellation);
}
