using System.Text.Json.Serialization;

namespace GearQuote.Contracts;

/// <summary>An engineer's decision on a held order.</summary>
public sealed record ReviewRequest
{
    public required ReviewDecision Decision { get; init; }

    public required string Reason { get; init; }

    /// <summary>With an approval: prices for lines that the price list lacks.</summary>
    public IReadOnlyList<GivenPrice>? Prices { get; init; }

    /// <summary>With an approval: discounts on lines, in place of those that the order had.</summary>
    public IReadOnlyList<LineDiscount>? Discounts { get; init; }
}

[JsonConverter(typeof(CamelCaseEnumConverter<ReviewDecision>))]
public enum ReviewDecision
{
    Refuse,
    Approve,
}
