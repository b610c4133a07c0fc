using GearQuote.Contracts;
using GearQuote.Orders.Model;
using GearQuote.Prices.Amounts;

namespace GearQuote.Orders.Desk.Values;

/// <summary>What one order adds to the sums. It counts once, with the net total of its current revision.</summary>
internal static class OrderValue
{
    /// <summary>The code of ISO 4217 for no currency. Release 0.1 took any three letters.</summary>
    private const string NoCurrency = "XXX";

    public static ValueSums Of(Order order) => Of(order, order.History);

    /// <summary>As it stood after the last of these steps, which must be one of this revision.</summary>
    public static ValueSums Of(Order revision, IReadOnlyList<OrderStep> history)
    {
        var sums = new ValueSums();
        var steps = history.Where(step => step.Revision == revision.Revision).ToList();
        if (revision.Quote is { } quote && steps.Exists(step => step.Status == OrderStatus.Quoted))
        {
            var fate = FateOfQuote(steps);
            var acceptance = fate == Fate.Accepted ? revision.Acceptance : null;
            var lines = FirmLines(revision) + (acceptance?.OptionalLines.Count ?? 0);
            var sum = new ValueSum(Orders: 1, lines, acceptance?.Total ?? quote.Total);
            sums.Add(quote.Currency, fate, sum);
            if (history.Any(step => step.Status == OrderStatus.Rejected))
            {
                sums.Add(quote.Currency, Fate.Mended, sum);
            }

            if (quote.Demo)
            {
                sums.Add(quote.Currency, Fate.Demo, sum);
            }
        }
        else if (steps.LastOrDefault(step => step.Status != OrderStatus.Cancelled)?.Status == OrderStatus.Rejected)
        {
            var currency = Money.IsCurrency(revision.Currency) ? revision.Currency : NoCurrency;
            sums.Add(currency, Fate.Failed, new ValueSum(Orders: 1, FirmLines(revision), Value: 0));
        }

        return sums;
    }

    private static int FirmLines(Order order) => order.Lines.Count(line => line.Optional != true);

    /// <summary>A quote that is cancelled after it has run out was lost by running out.</summary>
    private static Fate FateOfQuote(List<OrderStep> steps)
    {
        var end = steps.Find(step =>
            step.Status is OrderStatus.Accepted or OrderStatus.Expired or OrderStatus.Cancelled
        );
        return end?.Status switch
        {
            null => Fate.Open,
            OrderStatus.Accepted => Fate.Accepted,
            OrderStatus.Expired => Fate.Expired,
            _ => end.Step == StepNames.Declined ? Fate.Declined : Fate.Cancelled,
        };
    }
}
