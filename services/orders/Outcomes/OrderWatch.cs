using System.Collections.Concurrent;
using System.Diagnostics;
using GearQuote.Contracts;
using GearQuote.Orders.Model;
using Microsoft.Extensions.Hosting;

namespace GearQuote.Orders.Outcomes;

/// <summary>Waits for an order to settle. A step by this instance ends the wait at once; one by another is seen by reading the store.</summary>
internal sealed class OrderWatch
{
    private readonly ConcurrentDictionary<string, TaskCompletionSource<Order>> waits = new();
    private readonly OrderBook book;
    private readonly CancellationToken stopping;

    public OrderWatch(OrderBook book, IHostApplicationLifetime lifetime)
    {
        (this.book, stopping) = (book, lifetime.ApplicationStopping);
        book.Stepped += stored =>
        {
            if (stored.Order.Status != OrderStatus.Received && waits.TryRemove(stored.Order.Id, out var wait))
            {
                wait.TrySetResult(stored.Order);
            }
        };
    }

    /// <summary>The order once it has settled, or as it stands when patience ends, the store is away or the process stops.</summary>
    public async Task<Order> SettledAsync(Order order, TimeSpan patience, CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        var pause = TimeSpan.FromMilliseconds(20);
        TaskCompletionSource<Order>? wait = null;
        try
        {
            while (order.Status == OrderStatus.Received && clock.Elapsed < patience && !stopping.IsCancellationRequested)
            {
                wait = waits.GetOrAdd(order.Id, _ => new(TaskCreationOptions.RunContinuationsAsynchronously));
                await ((Task)wait.Task).WaitAsync(pause < patience ? pause : patience, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                cancellation.ThrowIfCancellationRequested();
                order = wait.Task.IsCompleted && await wait.Task is var settled && settled.History.Count > order.History.Count
                    ? settled
                    : (await book.GetAsync(order.Id, cancellation))!.Order;
                pause = TimeSpan.FromMilliseconds(Math.Min(500, pause.TotalMilliseconds * 1.5));
            }
        }
        catch (Defaults.UnavailableException)
        {
            // The order is on disk, and the caller must be told that, not that its request failed.
        }
        finally
        {
            if (wait is not null)
            {
                waits.TryRemove(KeyValuePair.Create(order.Id, wait));
            }
        }

        return order;
    }
}
