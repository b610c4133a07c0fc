namespace GearQuote.Contracts;

/// <summary>What the buyer took of a quote, and what that comes to.</summary>
public sealed record Acceptance
{
    /// <summary>The optional lines that were chosen, counted from 1.</summary>
    public IReadOnlyList<int> OptionalLines { get; init; } = [];

    /// <summary>The quote's total and the chosen lines, net.</summary>
    public required decimal Total { get; init; }

    public QuoteTax? Tax { get; init; }

    public decimal? Gross { get; init; }
}
