namespace GearQuote.Contracts;

/// <summary>An order as the buyer sends it. Its identity is customer + reference.</summary>
public sealed record OrderRequest : OrderParticulars
{
    public required string Customer { get; init; }

    public required string Reference { get; init; }

    /// <summary>An ISO 4217 code.</summary>
    public required string Currency { get; init; }

    public required IReadOnlyList<LineRequest> Lines { get; init; }
}
