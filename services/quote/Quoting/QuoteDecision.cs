using GearQuote.Contracts;
using GearQuote.Editions.Model;
using GearQuote.Prices.Amounts;
using GearQuote.Prices.Customers;
using GearQuote.Prices.Pricing;
using GearQuote.Prices.Taxes;
using GearQuote.Quote.Sellers;

namespace GearQuote.Quote.Quoting;

/// <summary>What becomes of an order that reaches quote.</summary>
internal abstract record QuoteDecision
{
    /// <summary>
    /// The verdicts are looked at again here, since this is the last step before a promise to a buyer.
    /// </summary>
    public static QuoteDecision For(
        OrderInProgress order,
        Edition edition,
        PriceTable? table,
        DateTimeOffset now,
        Letterhead? letterhead = null
    )
    {
        var verdicts = order.Lines.Select(LineVerdicts.Of).ToList();
        if (verdicts.Contains(Verdict.Fail))
        {
            return new Reject();
        }

        var findings = verdicts
            .Select((verdict, index) => Open(verdict, index + 1, order.Approval))
            .OfType<OrderFinding>()
            .ToList();
        var customer = CustomerNames.Of(order.Customer, order.CustomerDetails);
        var pricer = new LinePricer(edition, table, customer, order.Currency);
        List<PricedLine> prices = [];
        foreach (var (index, line) in order.Lines.Index())
        {
            if (Price(order, line, index + 1, pricer) is { } price)
            {
                prices.Add(price);
            }
            else
            {
                findings.Add(Missing(order, line, index + 1, pricer));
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
        return isOpen ? new Hold(findings) : new Offer(DraftOf(order, prices, table, now, letterhead));
    }

    private static Quotation DraftOf(
        OrderInProgress order,
        List<PricedLine> prices,
        PriceTable? table,
        DateTimeOffset now,
        Letterhead? letterhead
    )
    {
        var rate = TaxRules.RateFor(order, order.CustomerDetails, letterhead?.Seller);
        var totals = Totals.Of(prices.Where(price => price.Optional != true), rate, order.Currency);
        var validDays = table?.List.QuoteValidDays ?? PriceTable.DefaultQuoteValidDays;
        return new Quotation
        {
            Number = "",
            Currency = order.Currency.ToUpperInvariant(),
            IssuedAt = now,
            ValidUntil = DateOnly.FromDateTime(now.UtcDateTime).AddDays(validDays),
            Total = totals.Net,
            Tax = totals.Tax,
            Gross = totals.Gross,
            Lines = prices,
            CatalogVersion = order.CatalogVersion,
            PriceList = table?.Info.Id,
            PriceListVersion = table?.Info.Version,
            Demo = table is { Info.Demo: true },
            Notes = QuoteNotes.Of(order.Lines, table, order.Approval),
            Seller = letterhead?.ForQuoteIn(order.Language),
            Logo = letterhead?.Logo,
            Customer = order.CustomerDetails is null ? null : order.CustomerDetails with { Aliases = null },
        };
    }

    private static PricedLine? Price(OrderInProgress order, OrderLine line, int number, LinePricer pricer)
    {
        var price = Undiscounted(order, line, number, pricer);
        var discount = order.Discounts?.LastOrDefault(discount => discount.Line == number);
        if (price is null || discount is null)
        {
            return price;
        }

        var isInRange = discount.Percent is > 0 and <= 100;
        return isInRange ? LinePrice.Discounted(price, discount.Percent, Money.DecimalsOf(order.Currency)) : null;
    }

    private static PricedLine? Undiscounted(OrderInProgress order, OrderLine line, int number, LinePricer pricer) =>
        order.Approval?.Prices.LastOrDefault(price => price.Line == number) is { } given
            ? pricer.Given(given, order.Approval.By, line, Money.DecimalsOf(order.Currency))
            : pricer.FromList(line);

    private static OrderFinding Missing(OrderInProgress order, OrderLine line, int number, LinePricer pricer)
    {
        if (Undiscounted(order, line, number, pricer) is not null)
        {
            var message = $"With its discount, line {number} rounds to 0 {order.Currency}.";
            return new OrderFinding("no-price", Severity.Review, message, number);
        }

        if (order.Approval?.Prices.Any(price => price.Line == number) == true)
        {
            var message = $"The price that was given for line {number} cannot be quoted in {order.Currency}.";
            return new OrderFinding("no-price", Severity.Review, message, number);
        }

        return pricer.Missing(line, number);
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
