namespace GearQuote.Contracts;

/// <summary>An operator's discounts. They take the place of those that the order had.</summary>
public sealed record DiscountRequest
{
    public required IReadOnlyList<LineDiscount> Discounts { get; init; }
}

/// <summary>A discount on a line, counted from 1, after all others. Documents do not show its reason.</summary>
public sealed record LineDiscount
{
    public required int Line { get; init; }

    public required decimal Percent { get; init; }

    public required string Reason { get; init; }
}
