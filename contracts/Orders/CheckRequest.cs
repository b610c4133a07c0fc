namespace GearQuote.Contracts;

/// <summary>A cart to judge and price without placing an order.</summary>
public sealed record CheckRequest : OrderParticulars
{
    /// <summary>The customer whose discounts apply.</summary>
    public string? Customer { get; init; }

    public string? Currency { get; init; }

    public required IReadOnlyList<LineRequest> Lines { get; init; }
}

/// <summary>
/// <paramref name="Verdict"/> is the worst of the lines' verdicts. The prices in <paramref name="Quote"/> bind nobody.
/// </summary>
public sealed record CheckResult(
    string CatalogVersion,
    Verdict Verdict,
    IReadOnlyList<OrderLine> Lines,
    CartPrices Quote
);
