using System.Collections.Concurrent;
using GearQuote.Contracts;
using GearQuote.Orders.Model;
using GearQuote.Platform.Resilience;
using Microsoft.Extensions.Logging;

namespace GearQuote.Orders.Desk.Values;

/// <summary>
/// Gathers what this instance's steps change in the sums, and writes it twice a second. A crash loses at most that,
/// and a new count makes it good.
/// </summary>
internal sealed class ValueChanges : Sweep
{
    private readonly ValueBook values;
    private readonly ConcurrentQueue<Change> unwritten = new();
    private readonly SemaphoreSlim writing = new(1);

    public ValueChanges(OrderBook book, ValueBook values, ILogger<ValueChanges> log)
        : base(TimeSpan.FromSeconds(0.5), log)
    {
        this.values = values;
        book.Replaced += (before, after) => Gather(before?.Order, after.Order);
    }

    /// <summary>Writes what has been gathered, so that a caller finds its own orders counted.</summary>
    public async Task FlushAsync(CancellationToken cancellation)
    {
        await writing.WaitAsync(cancellation);
        List<Change> taken = [];
        try
        {
            while (unwritten.TryDequeue(out var change))
            {
                taken.Add(change);
            }

            await WriteAsync(taken);
        }
        finally
        {
            taken.ForEach(unwritten.Enqueue);
            writing.Release();
        }
    }

    public override async Task StartAsync(CancellationToken cancellationToken)
    {
        await values.BaselineAsync(cancellationToken);
        await base.StartAsync(cancellationToken);
    }

    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken);
        await FlushAsync(cancellationToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    protected override Task SweepAsync(CancellationToken cancellation) => FlushAsync(cancellation);

    private void Gather(Order? before, Order after)
    {
        var difference = OrderValue.Of(after);
        if (before is not null)
        {
            difference.Add(OrderValue.Of(before), sign: -1);
        }

        if (difference.Currencies.Count > 0)
        {
            unwritten.Enqueue(new Change(ValueBook.DayOf(after.CreatedAt), after.History[^1].At, difference));
        }
    }

    /// <summary>Takes each change out of the list once it is written.</summary>
    private async Task WriteAsync(List<Change> changes)
    {
        if (changes.Count == 0)
        {
            return;
        }

        var baseline = await values.BaselineAsync(CancellationToken.None);
        changes.RemoveAll(change => change.At < baseline.At);
        foreach (var day in changes.ToLookup(change => change.Day))
        {
            var sum = day.Aggregate(new ValueSums(), (sums, change) => sums.Add(change.Difference));
            await values.AddAsync(day.Key, sum, baseline, CancellationToken.None);
            changes.RemoveAll(change => change.Day == day.Key);
        }
    }

    /// <param name="Day">When the order was created.</param>
    /// <param name="At">When the step was taken.</param>
    private sealed record Change(DateOnly Day, DateTimeOffset At, ValueSums Difference);
}
