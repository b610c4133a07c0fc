using GearQuote.Contracts;
using GearQuote.Platform.Storage;

namespace GearQuote.Orders.Model;

/// <summary>How orders are stored and found.</summary>
internal static class OrderDocuments
{
    private const string All = "all";

    /// <summary>
    /// By time of creation, under every filter that matches the order, so no list ever skips entries.
    /// </summary>
    private static readonly DocumentIndex<StoredOrder> Lists = new(
        "lists",
        stored => stored.Placeholder is null ? OrderFilter.KeysOf(stored.Order) : [],
        stored => stored.Order.CreatedAt.UtcTicks
    );

    private static readonly DocumentIndex<StoredOrder> Sendings = Due("sendings", stored => stored.Sending?.DueAt);

    private static readonly DocumentIndex<StoredOrder> Outboxes = Due("tellings", stored => stored.OutboxDueAt);

    private static readonly DocumentIndex<StoredOrder> Expiries = Due("expiries", stored => ExpiryOf(stored.Order));

    private static readonly DocumentIndex<StoredOrder> Leftovers = Due("leftovers", stored =>
        stored.Placeholder is { HasLeftovers: true } removed ? removed.RemovedAt : null
    );

    /// <summary>By time of creation, under each name that the search finds it by.</summary>
    public static DocumentIndex<StoredOrder> Terms { get; } =
        new("terms", SearchTerms.Of, stored => stored.Order.CreatedAt.UtcTicks);

    public static DocumentIndex<StoredOrder> Mistakes { get; } =
        new("mistakes", stored => SearchTerms.MistakesOf(stored.Order), stored => stored.Order.CreatedAt.UtcTicks);

    /// <summary>
    /// Format 2 only adds fields. Its number keeps release 0.1 from writing an order back without them.
    /// </summary>
    public static DocumentKind<StoredOrder> Orders { get; } =
        new("orders", Lists, Sendings, Outboxes, Expiries, Leftovers, Terms, Mistakes) { Migrations = [_ => { }] };

    /// <summary>Each revision as it stood when the next replaced it, under <see cref="RevisionId"/>.</summary>
    public static DocumentKind<Order> Revisions { get; } = new("revisions");

    /// <summary>Every order without a result, the one that is due first.</summary>
    public static IndexQuery Unsettled { get; } = Sendings.Under(All);

    /// <summary>Every order with a step in its outbox, the one that is due first.</summary>
    public static IndexQuery Unannounced { get; } = Outboxes.Under(All);

    public static IndexQuery Expiring { get; } = Expiries.Under(All);

    /// <summary>The placeholders of removed orders whose other documents are still to be deleted.</summary>
    public static IndexQuery WithLeftovers { get; } = Leftovers.Under(All);

    /// <summary>The newest first. Positions are the ticks of the time of creation.</summary>
    public static IndexQuery List(OrderFilter filter) => Lists.Under(filter.Key) with { Descending = true };

    public static string RevisionId(string orderId, int revision) =>
        FormattableString.Invariant($"{orderId}/{revision}");

    /// <summary>The end of the last day of an open quote.</summary>
    public static DateTimeOffset? ExpiryOf(Order order)
    {
        if (order.Status != OrderStatus.Quoted || order.Quote is null)
        {
            return null;
        }

        return new DateTimeOffset(order.Quote.ValidUntil.ToDateTime(TimeOnly.MaxValue), TimeSpan.Zero);
    }

    private static DocumentIndex<StoredOrder> Due(string name, Func<StoredOrder, DateTimeOffset?> dueAt) =>
        new(name, stored => dueAt(stored) is null ? [] : [All], stored => dueAt(stored)?.UtcTicks ?? 0);
}
