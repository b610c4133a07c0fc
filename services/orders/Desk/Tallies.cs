using GearQuote.Contracts;
using GearQuote.Defaults.Hosting;
using GearQuote.Defaults.Storage;
using GearQuote.Orders.Model;
using Microsoft.Extensions.Logging;

namespace GearQuote.Orders.Desk;

/// <summary>A minute, an hour or a day, in UTC.</summary>
internal readonly record struct Period(TimeSpan Length, DateTimeOffset Start)
{
    public static IReadOnlyList<TimeSpan> Lengths { get; } = [TimeSpan.FromDays(1), TimeSpan.FromHours(1), TimeSpan.FromMinutes(1)];

    public static Period Around(DateTimeOffset time, TimeSpan length) => new(length, new DateTimeOffset(time.UtcTicks - (time.UtcTicks % length.Ticks), TimeSpan.Zero));
}

/// <summary>
/// Keeps a tally for each minute, hour and day of the orders created in it, as they stand now. So a question costs the same
/// however many orders there are. Changes are gathered in memory and written twice a second: a crash loses at most those
/// counts, and never an order.
/// </summary>
internal sealed class Tallies : Sweep
{
    private static readonly DocumentIndex<StoredTally> ByStart = new("periods", stored => [KeyOf(TimeSpan.FromMinutes(stored.Minutes))], stored => stored.Start.UtcTicks);
    private static readonly DocumentKind<StoredTally> Kind = new("tallies", ByStart);

    private readonly DocumentStore store;
    private readonly SemaphoreSlim writing = new(1);
    private readonly Lock gate = new();
    private Dictionary<Period, Tally> unwritten = [];

    public Tallies(OrderBook book, DocumentStore store, ILogger<Tallies> log)
        : base(TimeSpan.FromSeconds(0.5), log)
    {
        this.store = store;
        book.Replaced += (before, after) => Count(before?.Order, after.Order);
    }

    public void Count(Order? before, Order after)
    {
        if (before is null or { Status: OrderStatus.Received } && after.Status == OrderStatus.Received)
        {
            return;
        }

        var change = new Tally();
        change.Add(after);
        if (before is not null)
        {
            change.Add(before, -1);
        }

        Gather(Period.Lengths.Select(length => KeyValuePair.Create(Period.Around(after.CreatedAt, length), change)));
    }

    /// <summary>The stored periods of one length that start in the range.</summary>
    public IAsyncEnumerable<(DateTimeOffset Start, Tally Tally)> PeriodsAsync(TimeSpan length, DateTimeOffset from, DateTimeOffset to, CancellationToken cancellation) =>
        store.ScanAsync(Kind, ByStart.Under(KeyOf(length)) with { From = from.UtcTicks, To = to.UtcTicks - 1 }, cancellation).Select(stored => (stored.Value.Start, stored.Value.Tally));

    /// <summary>The sum over a range of whole minutes: days where they fit, then hours, then minutes.</summary>
    public async Task<Tally> SumAsync(DateTimeOffset from, DateTimeOffset to, CancellationToken cancellation, int level = 0)
    {
        var sum = new Tally();
        if (from >= to || level == Period.Lengths.Count)
        {
            return sum;
        }

        var length = Period.Lengths[level];
        var (first, end) = (Period.Around(from + length - TimeSpan.FromTicks(1), length).Start, Period.Around(to, length).Start);
        if (first >= end)
        {
            return await SumAsync(from, to, cancellation, level + 1);
        }

        await foreach (var period in PeriodsAsync(length, first, end, cancellation))
        {
            sum.Add(period.Tally);
        }

        return sum.Add(await SumAsync(from, first, cancellation, level + 1)).Add(await SumAsync(end, to, cancellation, level + 1));
    }

    /// <summary>Writes what this instance has gathered, so that a caller finds its own orders counted.</summary>
    public async Task FlushAsync(CancellationToken cancellation)
    {
        await writing.WaitAsync(cancellation);
        try
        {
            Dictionary<Period, Tally> taken;
            lock (gate)
            {
                (taken, unwritten) = (unwritten, []);
            }

            await Task.WhenAll(taken.Select(WriteAsync));
        }
        finally
        {
            writing.Release();
        }
    }

    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken);
        await FlushAsync(cancellationToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    protected override Task SweepAsync(CancellationToken cancellation) => FlushAsync(cancellation);

    private static string KeyOf(TimeSpan length) => FormattableString.Invariant($"{length.TotalMinutes}");

    private async Task WriteAsync(KeyValuePair<Period, Tally> change)
    {
        var (length, start) = change.Key;
        try
        {
            var id = FormattableString.Invariant($"{KeyOf(length)}/{start:yyyy-MM-ddTHH:mm}");
            await store.UpdateAsync(Kind, id, stored => new StoredTally((int)length.TotalMinutes, start, (stored?.Tally ?? new()).Add(change.Value).Trimmed()), CancellationToken.None);
        }
        catch
        {
            Gather([change]);
            throw;
        }
    }

    private void Gather(IEnumerable<KeyValuePair<Period, Tally>> changes)
    {
        lock (gate)
        {
            foreach (var (period, change) in changes)
            {
                unwritten[period] = (unwritten.GetValueOrDefault(period) ?? new()).Add(change);
            }
        }
    }

    private sealed record StoredTally(int Minutes, DateTimeOffset Start, Tally Tally);
}
