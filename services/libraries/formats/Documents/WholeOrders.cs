using GearQuote.Formats.OrderModel;

namespace GearQuote.Formats.Documents;

/// <summary>What can be told only once all of a document's order has been read.</summary>
internal static class WholeOrders
{
    public static ReadOrder Start(string location) => new(location) { Envelope = new Envelope() };

    public static void Finish(ReadOrder order, ReadFile file)
    {
        Addresses.Unite(order);
        HoldUnusedTerms(order);
        foreach (var line in order.Lines.Where(line => line.QuoteNumber is not null))
        {
            order.QuoteNumber ??= line.QuoteNumber;
            if (line.QuoteNumber != order.QuoteNumber)
            {
                line.Hold($"The line names another quote than the order: {Quantities.Quote(line.QuoteNumber!)}.");
            }
        }

        if (order.Envelope!.IsTest)
        {
            order.Hold("The document is marked as a test.");
        }

        if (order.Intent == OrderIntent.New)
        {
            order.Lines.ForEach(CheckActionOfNew);
        }

        if (order.Intent is OrderIntent.New or OrderIntent.Replace)
        {
            CheckTotal(order);
        }

        file.Add(order);
    }

    /// <summary>An answer that says "accepted" would promise a day or a price that nothing has compared.</summary>
    private static void HoldUnusedTerms(ReadOrder order)
    {
        var areLinesDated = order.Lines.Count > 0 && order.Lines.TrueForAll(line => line.DeliveryDate is not null);
        if (order.DoubtWithoutDate is not null && order.DeliveryDate is null && !areLinesDated)
        {
            order.Hold(order.DoubtWithoutDate);
        }

        foreach (var line in order.Lines)
        {
            if (line.DoubtWithoutDate is not null && line.DeliveryDate is null)
            {
                line.Hold(line.DoubtWithoutDate);
            }

            if (line.DoubtWithoutPrice is not null && line.ExpectedPrice is null)
            {
                line.Hold(line.DoubtWithoutPrice);
            }
        }
    }

    private static void CheckActionOfNew(ReadLine line)
    {
        if (line.Action == LineAction.Delete)
        {
            line.Refuse("The line is marked as deleted, in a document that places a new order.");
        }
        else if (line.Action == LineAction.Change)
        {
            line.Hold("The line is marked as changed, in a document that places a new order.");
        }
    }

    /// <summary>Senders that work out no amounts write 0.</summary>
    private static void CheckTotal(ReadOrder order)
    {
        if (order.ExpectedTotal is not { } total || total == 0)
        {
            return;
        }

        var lines = order.Lines.FindAll(line => line.Action != LineAction.Delete);
        var sum = lines.Sum(line => (double)(line.ExpectedPrice ?? 0) * (line.Quantity ?? 0) / BaseOf(line));
        var rounding = lines.Sum(line => 0.01 + (0.005 * (line.Quantity ?? 0) / BaseOf(line)));
        if (Math.Abs(sum - (double)total) > rounding)
        {
            order.Warn(
                FormattableString.Invariant($"The order states a total of {total}, which its lines do not add up to.")
            );
        }

        static double BaseOf(ReadLine line) => (double)(line.PriceBase ?? 1);
    }
}
