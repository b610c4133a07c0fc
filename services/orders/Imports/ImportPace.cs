using GearQuote.Contracts;
using GearQuote.Orders.Model;
using GearQuote.Orders.Outcomes;

namespace GearQuote.Orders.Imports;

/// <summary>
/// Keeps only a few lines of a file in the pipeline at a time, so that a checkout never queues behind an import. If the
/// pipeline stands still there is nothing to yield to, and the rest is stored without waiting.
/// </summary>
internal sealed class ImportPace(OrderBook book, OrderWatch watch, Checkouts checkouts)
{
    private const int MostOrders = 8;
    private const int MostLines = 40;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    private readonly Queue<Order> underWay = [];
    private int lines;
    private bool isStalled;

    /// <summary>The full pace takes every core of a small machine, so beside checkouts one order goes at a time.</summary>
    private bool IsFull => underWay.Count >= (checkouts.AreGoingOn ? 1 : MostOrders) || lines >= MostLines;

    public async Task AfterAsync(Order submitted, CancellationToken cancellation)
    {
        if (isStalled || submitted.Status != OrderStatus.Received)
        {
            return;
        }

        underWay.Enqueue(submitted);
        lines += submitted.Lines.Count;
        while (!isStalled && IsFull)
        {
            var oldest = underWay.Dequeue();
            lines -= oldest.Lines.Count;
            var stored = await book.GetAsync(oldest.Id, cancellation);
            var settled = await watch.SettledAsync(stored?.Order ?? oldest, Patience, cancellation);
            isStalled = settled.Status == OrderStatus.Received;
        }
    }
}
