using GearQuote.Contracts;
using GearQuote.Editions.Model;
using GearQuote.Prices.Amounts;
using GearQuote.Prices.Customers;
using GearQuote.Prices.Pricing;

namespace GearQuote.Quote.Quoting;

/// <summary>What the lines of one customer's order or cart cost, and why one has no price.</summary>
internal sealed class LinePricer(Edition edition, PriceTable? table, CustomerNames customer, string? currency)
{
    public PricedLine? FromList(OrderLine line)
    {
        var product = line.Quantity > 0 ? Product.Of(edition, line) : null;
        var price = product is null ? null : table?.Price(product, line.Quantity, customer);
        return price is not null && line.Optional == true ? price with { Optional = true } : price;
    }

    /// <summary>
    /// An engineer's price is net: no surcharge or discount of the list goes on top. Null if it is no usable price.
    /// </summary>
    public PricedLine? Given(GivenPrice given, string by, OrderLine line, int decimals)
    {
        var isInRange = given.UnitPrice is >= 0 and <= Money.MostPerPiece && line.Quantity > 0;
        var unitPrice = isInRange ? Money.Round(given.UnitPrice, decimals) : 0;
        if (unitPrice == 0)
        {
            return null;
        }

        var listed = FromList(line);
        var listPrice = listed?.ListPrice ?? unitPrice;
        var difference = Money.Pad(unitPrice - listPrice, decimals);
        return new PricedLine
        {
            ListPrice = listPrice,
            Adjustments = [new PriceAdjustment("given-price", $"Net price given by {by}", difference)],
            UnitPrice = unitPrice,
            Quantity = line.Quantity,
            Total = unitPrice * line.Quantity,
            LeadDays = listed?.LeadDays,
            Optional = line.Optional == true ? true : null,
        };
    }

    /// <summary>Says why the list has no price for the line with this number.</summary>
    public OrderFinding Missing(OrderLine line, int number)
    {
        if (table is null)
        {
            var reason = currency is null
                ? $"Line {number} has no price: no price list is valid today."
                : $"Line {number} has no price: no price list in {currency} is valid today.";
            return new("no-price-list", Severity.Review, reason, number);
        }

        var code = line.CanonicalCode ?? line.TypeCode;
        var product = Product.Of(edition, line);
        var message = $"The price list {table.Info.Id} has no price for {code}.";
        if (product is not null && table.RoundsToNothing(product, line.Quantity, customer))
        {
            message = $"The price of {code} in the price list {table.Info.Id} rounds to 0 {table.Currency}.";
        }
        else if (product is not null && table.UnitPrice(product, int.MaxValue, customer) is not null)
        {
            message = $"The price list {table.Info.Id} has a price for {code} only from a higher quantity.";
        }

        return new("no-price", Severity.Review, message, number);
    }
}
