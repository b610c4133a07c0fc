using GearQuote.Contracts;
using GearQuote.Prices.Amounts;
using GearQuote.Prices.Taxes;
using GearQuote.Texts.Quotes;
using static System.FormattableString;

namespace GearQuote.Orders.Quotes;

/// <summary>Where what is offered is not what the buyer asked for.</summary>
internal static class Differences
{
    public static IEnumerable<OrderFinding> Of(Order order, Quotation quote) =>
        Of(order, order.Lines, quote.Lines, quote.Currency, DateOnly.FromDateTime(quote.IssuedAt.UtcDateTime))
            .Concat(OfTax(order, quote.Tax));

    public static IEnumerable<OrderFinding> OfTax(OrderParticulars order, QuoteTax? tax)
    {
        const string Message = "The delivery address has no country, so the tax is that of the invoice address.";
        return tax is not null && TaxRules.IsCountryAssumed(order)
            ? [new OrderFinding(NoteWording.TaxCountryAssumed, Severity.Warning, Message)]
            : [];
    }

    public static IEnumerable<OrderFinding> Of(
        OrderParticulars order,
        IReadOnlyList<OrderLine> lines,
        IReadOnlyList<PricedLine?> prices,
        string? currency,
        DateOnly today
    )
    {
        foreach (var (index, (line, price)) in lines.Zip(prices).Index())
        {
            if (price is null)
            {
                continue;
            }

            var number = index + 1;
            if (OfPrice(number, line.ExpectedUnitPrice, price, currency!) is { } otherPrice)
            {
                yield return new OrderFinding(NoteWording.PriceDiffers, Severity.Warning, otherPrice, number);
            }

            if (OfDate(number, line.DeliveryDate ?? order.DeliveryDate, price.LeadDays, today) is { } otherDate)
            {
                yield return new OrderFinding(NoteWording.DateNotMet, Severity.Warning, otherDate, number);
            }
        }
    }

    private static string? OfPrice(int number, decimal? expected, PricedLine price, string currency)
    {
        var decimals = Money.DecimalsOf(currency);
        if (expected is null || expected == price.UnitPrice)
        {
            return null;
        }

        // A price for a dozen has no exact price for one piece.
        var stated = LinePrice.AsStated(price.UnitPrice, price, decimals);
        if (price.Per is not null && LinePrice.AsStated(expected.Value, price, decimals) == stated)
        {
            return null;
        }

        var theirs = Money.Pad(Money.Trim(expected.Value), decimals);
        return Invariant($"Line {number} costs {price.UnitPrice} {currency} a piece, not {theirs} as expected.");
    }

    private static string? OfDate(int number, DateOnly? asked, int? leadDays, DateOnly today)
    {
        var earliest = today.AddDays(leadDays ?? 0);
        if (asked is null || earliest <= asked)
        {
            return null;
        }

        return leadDays is null
            ? Invariant($"Line {number} is requested for {asked:O}, which has passed.")
            : Invariant($"Line {number} is requested for {asked:O}, and can be delivered by {earliest:O} at best.");
    }
}
