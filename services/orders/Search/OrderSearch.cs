using GearQuote.Contracts;
using GearQuote.Orders.Model;
using GearQuote.Platform.Storage;

namespace GearQuote.Orders.Search;

internal sealed record Found(IReadOnlyList<Order> Orders, Cursor? Next);

/// <summary>
/// Finds orders by the start of a name, the newest first. Each step is bounded, so a page costs the same however many
/// orders there are.
/// </summary>
/// <param name="most">How many index entries, or orders, a step reads.</param>
internal sealed class OrderSearch(DocumentStore store, int most = 500)
{
    public const int LongestText = 300;

    /// <summary>How often the stretch of names is split around one that many orders have.</summary>
    private const int MostSplits = 16;

    /// <param name="page">The list without the search, with its period, its limit and its cursor.</param>
    public async Task<Found> FindAsync(string text, OrderFilter filter, IndexQuery page, CancellationToken cancellation)
    {
        var start = SearchTerms.Fold(text);
        if (start.Length == 0)
        {
            return new Found([], Next: null);
        }

        var names = KeyRange.StartingWith(OrderDocuments.Terms.Name, start, most);
        var entries = await store.SampleAsync(OrderDocuments.Orders, names, cancellation);
        if (entries.Count < most)
        {
            return await PageAsync(entries.Select(entry => entry.Place), filter, page, cancellation);
        }

        // With a filter the list is walked, so a cursor never tells of an order that the filter hides.
        if (filter != new OrderFilter())
        {
            return await WalkAsync(start, page, cancellation);
        }

        var (places, isWhole) = await GatherAsync(names, page, cancellation);
        if (!isWhole)
        {
            var newest = await WalkAsync(start, page with { Limit = page.Limit + 1 }, cancellation);
            places.AddRange(newest.Orders.Select(PlaceOf));
        }

        return await PageAsync(places, filter, page, cancellation);
    }

    private static Cursor PlaceOf(Order order) => new(order.CreatedAt.UtcTicks, order.Id);

    private static bool IsOnPage(Cursor place, IndexQuery page)
    {
        var after = page.After;
        var comesLater =
            after is null
            || place.Position < after.Position
            || (place.Position == after.Position && string.CompareOrdinal(place.Id, after.Id) < 0);
        return comesLater && place.Position >= page.From && place.Position <= page.To;
    }

    /// <summary>
    /// The places that can be on the page. A name that many orders have, such as a customer's, gives only its newest.
    /// The result is not whole if too many different names match.
    /// </summary>
    private async Task<(List<Cursor> Places, bool IsWhole)> GatherAsync(
        KeyRange names,
        IndexQuery page,
        CancellationToken cancellation
    )
    {
        List<Cursor> places = [];
        Queue<KeyRange> open = new([names]);
        var isWhole = true;
        var splits = 0;
        while (open.TryDequeue(out var stretch))
        {
            var entries = await store.SampleAsync(OrderDocuments.Orders, stretch, cancellation);
            places.AddRange(entries.Select(entry => entry.Place));
            if (entries.Count < most)
            {
                continue;
            }

            var (name, count) = entries.CountBy(entry => entry.Key).MaxBy(counted => counted.Value);
            splits++;
            if (count < most / MostSplits || splits > MostSplits)
            {
                isWhole = false;
                continue;
            }

            var ofName = page with { Index = names.Index, Key = name, Limit = page.Limit + 1 };
            var newest = await store.QueryAsync(OrderDocuments.Orders, ofName, cancellation);
            places.AddRange(newest.Items.Select(item => PlaceOf(item.Value.Order)));
            open.Enqueue(stretch with { Before = name });
            open.Enqueue(stretch.Above(name));
        }

        return (places, isWhole);
    }

    private async Task<Found> WalkAsync(string start, IndexQuery page, CancellationToken cancellation)
    {
        List<Order> orders = [];
        var stretch = await store.QueryAsync(OrderDocuments.Orders, page with { Limit = most }, cancellation);
        foreach (var stored in stretch.Items.Select(item => item.Value))
        {
            if (!SearchTerms.Of(stored).Any(term => term.StartsWith(start, StringComparison.Ordinal)))
            {
                continue;
            }

            if (orders.Count == page.Limit)
            {
                return new Found(orders, PlaceOf(orders[^1]));
            }

            orders.Add(stored.Order);
        }

        return new Found(orders, stretch.Next);
    }

    private async Task<Found> PageAsync(
        IEnumerable<Cursor> places,
        OrderFilter filter,
        IndexQuery page,
        CancellationToken cancellation
    )
    {
        const int MostLines = 3000;
        var newestFirst = places
            .Distinct()
            .Where(place => IsOnPage(place, page))
            .OrderByDescending(place => place.Position)
            .ThenByDescending(place => place.Id, StringComparer.Ordinal);
        List<Order> orders = [];
        var lines = 0;
        foreach (var place in newestFirst)
        {
            var stored = (await store.GetAsync(OrderDocuments.Orders, place.Id, cancellation))?.Value;
            if (stored is not { Placeholder: null } || !filter.Admits(stored.Order))
            {
                continue;
            }

            if (orders.Count == page.Limit || lines >= MostLines)
            {
                return new Found(orders, PlaceOf(orders[^1]));
            }

            orders.Add(stored.Order);
            lines += stored.Order.Lines.Count;
        }

        return new Found(orders, Next: null);
    }
}
