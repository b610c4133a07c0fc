using MassTransit;

namespace GearQuote.Contracts;

/// <summary>Asks the validator to judge lines. Nothing is stored. Answered with <see cref="JudgedLines"/>.</summary>
[MessageUrn("gearquote:validate-lines")]
[EntityName("gearquote.validate-lines")]
public sealed record ValidateLines(string CatalogVersion, IReadOnlyList<OrderLine> Lines);

/// <summary>
/// Asks sizing to check validated lines; alternatives are ranked in the currency. Answered with
/// <see cref="JudgedLines"/>.
/// </summary>
[MessageUrn("gearquote:size-lines")]
[EntityName("gearquote.size-lines")]
public sealed record SizeLines(string CatalogVersion, IReadOnlyList<OrderLine> Lines, string? Currency);

[MessageUrn("gearquote:judged-lines")]
[EntityName("gearquote.judged-lines")]
public sealed record JudgedLines(IReadOnlyList<OrderLine> Lines);

/// <summary>
/// Asks quote what judged lines would cost today. Nothing is stored. Answered with <see cref="CartPrices"/>.
/// </summary>
[MessageUrn("gearquote:price-lines")]
[EntityName("gearquote.price-lines")]
public sealed record PriceLines(IReadOnlyList<OrderLine> Lines, string? Customer, string? Currency) : OrderParticulars
{
    /// <summary>The edition that the lines were judged under; the current one if absent.</summary>
    public string? CatalogVersion { get; init; }

    /// <summary>The seller's record of the customer, if there is one.</summary>
    public CustomerDetails? CustomerDetails { get; init; }
}

/// <summary>
/// A price for each line that passes and is listed, null for the others; a total only if every line has one.
/// </summary>
[MessageUrn("gearquote:cart-prices")]
[EntityName("gearquote.cart-prices")]
public sealed record CartPrices(
    string? Currency,
    IReadOnlyList<PricedLine?> Lines,
    decimal? Total,
    IReadOnlyList<OrderFinding> Findings,
    IReadOnlyList<string> Notes
)
{
    public QuoteTax? Tax { get; init; }

    public decimal? Gross { get; init; }
}
