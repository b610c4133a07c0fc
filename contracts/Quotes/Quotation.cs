namespace GearQuote.Contracts;

/// <summary>A quote. It never changes once issued.</summary>
public sealed record Quotation
{
    public required string Number { get; init; }

    public required string Currency { get; init; }

    public DateTimeOffset IssuedAt { get; init; }

    /// <summary>The last day (UTC) on which the quote can be accepted.</summary>
    public required DateOnly ValidUntil { get; init; }

    /// <summary>The net sum of the lines that are not optional.</summary>
    public required decimal Total { get; init; }

    /// <summary>The tax on the total; absent where none of the seller's rules applies.</summary>
    public QuoteTax? Tax { get; init; }

    /// <summary>The total and its tax.</summary>
    public decimal? Gross { get; init; }

    /// <summary>One for each line of the order, in the same order.</summary>
    public required IReadOnlyList<PricedLine> Lines { get; init; }

    /// <summary>The catalogue edition that the lines were judged under.</summary>
    public string? CatalogVersion { get; init; }

    /// <summary>The id of the price list; absent if there was none and an engineer gave every price.</summary>
    public string? PriceList { get; init; }

    public string? PriceListVersion { get; init; }

    /// <summary>Set if the prices are made up.</summary>
    public bool Demo { get; init; }

    /// <summary>
    /// What the buyer must know: made-up prices, loads that were not checked, details still to be confirmed.
    /// </summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The seller as it was at the time, with the terms that this quote shows.</summary>
    public SellerDetails? Seller { get; init; }

    /// <summary>The id of the seller's logo at the time.</summary>
    public string? Logo { get; init; }

    /// <summary>The seller's record of the customer as it was at the time, if there was one.</summary>
    public CustomerDetails? Customer { get; init; }
}

/// <summary>A rate, and its amount on a total, rounded once.</summary>
public sealed record QuoteTax(decimal Percent, decimal Amount, string? Note = null);

/// <summary>
/// A line's price, and how it came about: the list price and the adjustments add up to the unit price.
/// </summary>
public sealed record PricedLine
{
    public required decimal ListPrice { get; init; }

    public IReadOnlyList<PriceAdjustment> Adjustments { get; init; } = [];

    public required decimal UnitPrice { get; init; }

    public required int Quantity { get; init; }

    public required decimal Total { get; init; }

    /// <summary>
    /// Set if the price was made for so many pieces. The amounts here are still those of one piece, with more decimals
    /// than the currency has, and only the total is rounded.
    /// </summary>
    public int? Per { get; init; }

    /// <summary>Calendar days from the acceptance to the delivery, where the price list states them.</summary>
    public int? LeadDays { get; init; }

    /// <summary>Set if <see cref="ListPrice"/> is a net price agreed with this customer.</summary>
    public bool? NetPrice { get; init; }

    /// <summary>Set if the line is outside the quote's total.</summary>
    public bool? Optional { get; init; }
}

/// <summary>
/// One step from the list price to the unit price. Discounts have a negative amount. <paramref name="Kind"/> is
/// <c>length</c>, <c>surcharge</c>, <c>quantity-break</c>, <c>customer-discount</c>, <c>rounding</c>,
/// <c>given-price</c> or <c>line-discount</c>.
/// </summary>
public sealed record PriceAdjustment(string Kind, string Description, decimal Amount, decimal? Percent = null);
