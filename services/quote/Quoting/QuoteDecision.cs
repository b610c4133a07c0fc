using GearQuote.Contracts;
using GearQuote.Editions.Model;
using GearQuote.Prices.Amounts;
using GearQuote.Prices.Pricing;

namespace GearQuote.Quote.Quoting;

/// <summary>What becomes of an order that reaches quote.</summary>
internal abstract record QuoteDecision
{
    /// <summary>
    /// The verdicts are looked at again here, since this is the last step before a promise to a buyer.
    /// </summary>
    public static QuoteDecision For(OrderInProgress order, Edition edition, PriceTable? table, DateTimeOffset now)
    {
        var verdicts = order.Lines.Select(LinePricing.VerdictOf).ToList();
        if (verdicts.Contains(Verdict.Fail))
        {
            return new Reject();
        }

        var findings = verdicts
            .Select((verdict, index) => Open(verdict, index + 1, order.Approval))
            .OfType<OrderFinding>()
            .ToList();
        List<PricedLine> prices = [];
        foreach (var (index, line) in order.Lines.Index())
        {
            if (Price(order, line, index + 1, edition, table) is { } price)
            {
                prices.Add(price);
            }
            else
            {
                findings.Add(Missing(order, line, index + 1, edition, table));
            }
        }

        if (!Money.IsCurrency(order.Currency))
        {
            var message = $"{order.Currency} is not an ISO 4217 currency. Revise the order.";
            findings.Add(new OrderFinding("unknown-currency", Severity.Review, message));
        }

        if (order.Lines.Count == 0)
        {
            findings.Add(new OrderFinding("no-lines", Severity.Review, "The order has no lines."));
        }

        var isOpen = findings.Count > 0 || order.NeedsReview == true;
        return isOpen ? new Hold(findings) : new Offer(DraftOf(order, prices, table, now));
    }

    private static Quotation DraftOf(
        OrderInProgress order,
        List<PricedLine> prices,
        PriceTable? table,
        DateTimeOffset now
    )
    {
        var validDays = table?.List.QuoteValidDays ?? PriceTable.DefaultQuoteValidDays;
        return new Quotation
        {
            Number = "",
            Currency = order.Currency.ToUpperInvariant(),
            IssuedAt = now,
            ValidUntil = DateOnly.FromDateTime(now.UtcDateTime).AddDays(validDays),
            Total = prices.Sum(price => price.Total),
            Lines = prices,
            CatalogVersion = order.CatalogVersion,
            PriceList = table?.Info.Id,
            PriceListVersion = table?.Info.Version,
            Demo = table is { Info.Demo: true },
            Notes = QuoteNotes.Of(order.Lines, table, order.Approval),
        };
    }

    private static PricedLine? Price(
        OrderInProgress order,
        OrderLine line,
        int number,
        Edition edition,
        PriceTable? table
    )
    {
        var listed = LinePricing.FromList(line, order.Customer, edition, table);
        return order.Approval?.Prices.LastOrDefault(price => price.Line == number) is { } given
            ? LinePricing.Given(given, order.Approval.By, line, listed, Money.DecimalsOf(order.Currency))
            : listed;
    }

    private static OrderFinding Missing(
        OrderInProgress order,
        OrderLine line,
        int number,
        Edition edition,
        PriceTable? table
    )
    {
        if (order.Approval?.Prices.Any(price => price.Line == number) == true)
        {
            var message = $"The price that was given for line {number} cannot be quoted in {order.Currency}.";
            return new OrderFinding("no-price", Severity.Review, message, number);
        }

        return LinePricing.Missing(line, number, order.Customer, order.Currency, edition, table);
    }

    private static OrderFinding? Open(Verdict? verdict, int line, Approval? approval) =>
        verdict switch
        {
            null => new OrderFinding(
                "not-checked",
                Severity.Review,
                $"Line {line} has not been through every check.",
                line
            ),
            Verdict.Review when approval is null => new OrderFinding(
                "not-approved",
                Severity.Review,
                $"Line {line} has open points that no engineer has approved.",
                line
            ),
            _ => null,
        };

    public sealed record Reject : QuoteDecision;

    public sealed record Hold(IReadOnlyList<OrderFinding> Findings) : QuoteDecision;

    /// <summary>A quote that lacks only its number.</summary>
    public sealed record Offer(Quotation Draft) : QuoteDecision;
}
