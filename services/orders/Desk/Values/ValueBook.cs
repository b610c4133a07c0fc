using GearQuote.Contracts;
using GearQuote.Orders.Model;
using GearQuote.Platform.Storage;

namespace GearQuote.Orders.Desk.Values;

/// <summary>
/// The moment that splits the sums in two. What orders were worth then is read from the orders, once. Every later step
/// adds its difference. So the orders can be read while they change, and by several instances, and none counts twice.
/// </summary>
internal sealed record ValueBaseline(DateTimeOffset At, bool IsCounted);

/// <summary>The sums of the orders that were created on one day, in UTC.</summary>
/// <param name="Baseline">The time of the baseline that they belong to. They are void under any other.</param>
/// <param name="Then">What the orders were worth at that time; null until they have been read.</param>
/// <param name="Since">What steps and removals have changed since.</param>
internal sealed record ValueDay(DateOnly Day, DateTimeOffset Baseline, ValueSums? Then, ValueSums Since);

/// <summary>
/// Keeps a document of sums for each day, so a question costs the same however many orders there are.
/// </summary>
internal sealed class ValueBook(DocumentStore store, TimeProvider clock)
{
    private const string BaselineId = "baseline";

    /// <summary>A step is written shortly after the time that it bears.</summary>
    private static readonly TimeSpan Settling = TimeSpan.FromSeconds(2);

    private static readonly DocumentKind<ValueBaseline> Baselines = new("value-baseline");
    private static readonly DocumentIndex<ValueDay> ByDay = new("days", _ => ["all"], sums => sums.Day.DayNumber);
    private static readonly DocumentKind<ValueDay> Days = new("values", ByDay);
    private static readonly IndexQuery AllOrders = OrderDocuments.List(new OrderFilter()) with { Descending = false };

    public static DateOnly DayOf(DateTimeOffset time) => DateOnly.FromDateTime(time.UtcDateTime);

    /// <summary>The first call sets it. A store without orders has nothing to read, and every step counts.</summary>
    public async Task<ValueBaseline> BaselineAsync(CancellationToken cancellation)
    {
        if (await store.GetAsync(Baselines, BaselineId, cancellation) is { } stored)
        {
            return stored.Value;
        }

        var isEmpty = await store.CountAsync(OrderDocuments.Orders, AllOrders, atMost: 1, cancellation) == 0;
        var first = new ValueBaseline(isEmpty ? DateTimeOffset.UnixEpoch : clock.GetUtcNow(), IsCounted: isEmpty);
        var agreed = await store.UpdateAsync(Baselines, BaselineId, set => set is null ? first : null, cancellation);
        return agreed!.Value;
    }

    /// <summary>Voids all sums, so that the orders are read again. A count that is under way goes on instead.</summary>
    public Task StartOverAsync(CancellationToken cancellation) =>
        store.UpdateAsync(
            Baselines,
            BaselineId,
            set => set?.IsCounted == false ? null : new ValueBaseline(clock.GetUtcNow(), IsCounted: false),
            cancellation
        );

    public Task AddAsync(DateOnly day, ValueSums change, ValueBaseline baseline, CancellationToken cancellation) =>
        ChangeAsync(day, baseline, sums => sums with { Since = sums.Since.Add(change) }, cancellation);

    /// <summary>
    /// Takes out orders that have been removed. <see cref="CountAsync"/> must have run before they went.
    /// </summary>
    public async Task RemoveAsync(IReadOnlyList<Order> orders, CancellationToken cancellation)
    {
        if (await store.GetAsync(Baselines, BaselineId, cancellation) is not { } baseline)
        {
            return;
        }

        foreach (var day in orders.GroupBy(order => DayOf(order.CreatedAt)))
        {
            var change = day.Aggregate(new ValueSums(), (sums, order) => sums.Add(OrderValue.Of(order), sign: -1));
            await AddAsync(day.Key, change, baseline.Value, cancellation);
        }
    }

    /// <summary>The days from the first to the last, where they have orders.</summary>
    public IAsyncEnumerable<(DateOnly Day, ValueSums Sums)> DaysAsync(
        DateOnly first,
        DateOnly last,
        ValueBaseline baseline,
        CancellationToken cancellation
    ) =>
        store
            .ScanAsync(Days, ByDay.Under("all") with { From = first.DayNumber, To = last.DayNumber }, cancellation)
            .Select(stored => stored.Value)
            .Where(sums => sums.Baseline == baseline.At)
            .Select(sums => (sums.Day, sums.Since.Add(sums.Then ?? new ValueSums())));

    /// <summary>Reads what the orders were worth at the baseline, unless that is done. It can be repeated.</summary>
    public async Task CountAsync(CancellationToken cancellation)
    {
        var baseline = (await store.GetAsync(Baselines, BaselineId, cancellation))?.Value;
        if (baseline is null || baseline.IsCounted)
        {
            return;
        }

        await Task.Delay(Settling, cancellation);
        Dictionary<DateOnly, ValueSums> days = [];
        var earlier = AllOrders with { To = baseline.At.UtcTicks - 1 };
        await foreach (var stored in store.ScanAsync(OrderDocuments.Orders, earlier, cancellation))
        {
            var day = DayOf(stored.Value.Order.CreatedAt);
            days.TryAdd(day, new ValueSums());
            days[day].Add(await ValueAtAsync(stored.Value.Order, baseline.At, cancellation));
        }

        // The first count of a day stands: a slower one may have missed an order that has been taken out since.
        foreach (var (day, then) in days)
        {
            await ChangeAsync(day, baseline, sums => sums with { Then = sums.Then ?? then }, cancellation);
        }

        var counted = baseline with { IsCounted = true };
        await store.UpdateAsync(Baselines, BaselineId, set => set == baseline ? counted : null, cancellation);
    }

    private async Task<ValueSums> ValueAtAsync(Order order, DateTimeOffset time, CancellationToken cancellation)
    {
        var history = order.History.TakeWhile(step => step.At < time).ToList();
        if (history.Count == 0)
        {
            return new ValueSums();
        }

        if (history[^1].Revision == order.Revision)
        {
            return OrderValue.Of(order, history);
        }

        var id = OrderDocuments.RevisionId(order.Id, history[^1].Revision);
        var kept = await store.GetAsync(OrderDocuments.Revisions, id, cancellation);
        return kept is null ? new ValueSums() : OrderValue.Of(kept.Value, history);
    }

    private Task<Stored<ValueDay>?> ChangeAsync(
        DateOnly day,
        ValueBaseline baseline,
        Func<ValueDay, ValueDay> change,
        CancellationToken cancellation
    )
    {
        return store.UpdateAsync(Days, FormattableString.Invariant($"{day:O}"), Changed, cancellation);

        ValueDay? Changed(ValueDay? stored)
        {
            if (stored is null || stored.Baseline < baseline.At)
            {
                return change(new ValueDay(day, baseline.At, Then: null, new ValueSums()));
            }

            return stored.Baseline == baseline.At ? change(stored) : null;
        }
    }
}
