namespace GearQuote.Contracts;

/// <summary>A quote. It never changes once issued.</summary>
public sealed record Quotation
{
    public required string Number { get; init; }

    public required string Currency { get; init; }

    /// <summary>The last day (UTC) on which the quote can be accepted.</summary>
    public required DateOnly ValidUntil { get; init; }

    /// <summary>The sum of the lines' totals.</summary>
    public required decimal Total { get; init; }

    /// <summary>One for each line of the order, in the same order.</summary>
    public required IReadOnlyList<PricedLine> Lines { get; init; }

    /// <summary>What the buyer must know: made-up prices, loads that were not checked, details still to be confirmed.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];
}

/// <summary>A line's price, and how it came about.</summary>
public sealed record PricedLine
{
    public required decimal ListPrice { get; init; }

    public IReadOnlyList<PriceAdjustment> Adjustments { get; init; } = [];

    public required decimal UnitPrice { get; init; }

    public required int Quantity { get; init; }

    public required decimal Total { get; init; }
}

/// <summary>A surcharge or a discount on one unit. Discounts have a negative amount.</summary>
public sealed record PriceAdjustment(string Kind, string Description, decimal Amount, decimal? Percent = null);
