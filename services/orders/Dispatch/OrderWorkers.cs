using System.Diagnostics;
using System.Threading.Channels;
using GearQuote.Orders.Model;
using GearQuote.Platform.Fairness;
using GearQuote.Platform.Observability;
using GearQuote.Platform.Resilience;
using GearQuote.Platform.Scheduling;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace GearQuote.Orders.Dispatch;

/// <summary>
/// Empties orders' outboxes, off the request's path and within each order's trace. Only ids are queued. Whatever is
/// dropped here, by overflow, failure or a crash, is still in the order's document, where a sweep finds it.
/// Large orders have a line and workers of their own.
/// </summary>
internal abstract partial class OrderWorkers(string work, OrderBook book, ILogger log) : BackgroundService
{
    /// <summary>Each mostly waits, for the broker or for a commit.</summary>
    private const int Workers = 64;
    private const int WorkersForLargeOrders = 4;
    private const int MostQueued = 20_000;

    private static readonly TimeSpan DrainFor = TimeSpan.FromSeconds(5);

    private readonly Channel<string> ids = Channel.CreateBounded<string>(MostQueued);
    private readonly Channel<string> largeIds = Channel.CreateBounded<string>(MostQueued);

    /// <summary>Whether small orders are queued that no worker has taken yet.</summary>
    public bool IsBehind => ids.Reader.Count > 0;

    protected OrderBook Book => book;

    public void Enqueue(string id) => ids.Writer.TryWrite(id);

    /// <summary>Saves reading the order once just to find that it is large.</summary>
    protected void EnqueueLarge(string id) => largeIds.Writer.TryWrite(id);

    /// <summary>Finishes what is queued, unless the store or the broker keeps it waiting.</summary>
    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        ids.Writer.TryComplete();
        var working = ExecuteTask ?? Task.CompletedTask;
        await working.WaitAsync(DrainFor, cancellationToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await base.StopAsync(cancellationToken);
    }

    protected abstract Task WorkAsync(StoredOrder stored, CancellationToken cancellation);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var large = RunWorkersAsync(WorkersForLargeOrders, largeIds, WorkOnLargeAsync, stoppingToken);
        await RunWorkersAsync(Workers, ids, WorkOnSmallAsync, stoppingToken);
        largeIds.Writer.TryComplete();
        await large;
    }

    [LoggerMessage(LogLevel.Error, "Could not {Work} order {OrderId}; it will be tried again.")]
    private static partial void LogFailed(ILogger log, Exception error, string work, string orderId);

    /// <summary>Null at the line's end. Reading it all in a loop would wake every idle worker for each id.</summary>
    private static async ValueTask<string?> NextAsync(Channel<string> line, CancellationToken stopping)
    {
        try
        {
            return await line.Reader.ReadAsync(stopping);
        }
        catch (ChannelClosedException)
        {
            return null;
        }
    }

    private Task RunWorkersAsync(
        int count,
        Channel<string> line,
        Func<string, CancellationToken, Task> workOn,
        CancellationToken stopping
    ) => Task.WhenAll(Enumerable.Range(0, count).Select(_ => RunWorkerAsync(line, workOn, stopping)));

    private async Task RunWorkerAsync(
        Channel<string> line,
        Func<string, CancellationToken, Task> workOn,
        CancellationToken stopping
    )
    {
        while (await NextAsync(line, stopping) is { } id)
        {
            try
            {
                await Outages.OutlastAsync(token => workOn(id, token), TimeSpan.MaxValue, log, stopping);
            }
            catch (Exception error) when (!stopping.IsCancellationRequested)
            {
                LogFailed(log, error, work, id);
            }
        }
    }

    private async Task WorkOnSmallAsync(string id, CancellationToken cancellation)
    {
        var stored = await book.GetRecentAsync(id, cancellation);
        if (stored is null)
        {
            return;
        }

        if (WorkSize.IsLarge(stored.Order.Lines))
        {
            EnqueueLarge(id);
            return;
        }

        await Stage.NextAsync();
        await WorkInTraceAsync(stored, cancellation);
    }

    private Task WorkOnLargeAsync(string id, CancellationToken cancellation) =>
        LargeWork.RunAsync(async () =>
        {
            var stored = await book.GetRecentAsync(id, cancellation);
            if (stored is not null)
            {
                await WorkInTraceAsync(stored, cancellation);
            }
        });

    private async Task WorkInTraceAsync(StoredOrder stored, CancellationToken cancellation)
    {
        using var activity = Telemetry.Source.StartActivity($"order {work}", ActivityKind.Internal, stored.TraceParent);
        activity?.SetTag("gearquote.order.id", stored.Order.Id);
        await WorkAsync(stored, cancellation);
    }
}
