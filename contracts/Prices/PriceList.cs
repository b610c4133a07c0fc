namespace GearQuote.Contracts;

/// <summary>
/// Net prices in one currency. Of the lists valid on a day (UTC), the latest <see cref="ValidFrom"/> wins.
/// </summary>
public sealed record PriceList
{
    /// <summary>An ISO 4217 code.</summary>
    public required string Currency { get; init; }

    public required DateOnly ValidFrom { get; init; }

    /// <summary>The last day on which the list holds; none if absent.</summary>
    public DateOnly? ValidTo { get; init; }

    /// <summary>A quote expires this many days after it is issued; 30 if absent.</summary>
    public int? QuoteValidDays { get; init; }

    public required IReadOnlyList<ListedPrice> Prices { get; init; }

    public IReadOnlyList<Surcharge>? Surcharges { get; init; }

    public IReadOnlyList<QuantityBreak>? QuantityBreaks { get; init; }

    public IReadOnlyList<CustomerDiscount>? CustomerDiscounts { get; init; }
}

/// <summary>The base price of a product: a price per piece, a price by length, or both.</summary>
public sealed record ListedPrice
{
    /// <summary>A type or a whole code. The whole code wins.</summary>
    public required string Product { get; init; }

    public decimal? Price { get; init; }

    /// <summary>For cut shafts: added for each metre of the segment <c>lengthMm</c>, pro rata.</summary>
    public decimal? PricePerMetre { get; init; }

    /// <summary>The price is for so many pieces; for one if absent.</summary>
    public int? Per { get; init; }

    /// <summary>A tier: the price holds for a line of at least so many pieces.</summary>
    public int? From { get; init; }

    /// <summary>Makes it this customer's net price, which takes no further discount.</summary>
    public string? Customer { get; init; }

    /// <summary>Calendar days from the acceptance to the delivery.</summary>
    public int? LeadDays { get; init; }
}

/// <summary>
/// A <see cref="Percent"/> of the base price, or an <see cref="Amount"/>, for one value of a segment or option. A
/// negative one is a deduction.
/// </summary>
public sealed record Surcharge
{
    /// <summary>Every series that has the option, if absent. A surcharge that names the series wins.</summary>
    public string? Series { get; init; }

    public required string Option { get; init; }

    public required OptionValue Value { get; init; }

    public decimal? Percent { get; init; }

    public decimal? Amount { get; init; }
}

/// <summary>
/// A discount on a line of at least <see cref="From"/> pieces. Only the highest break reached counts.
/// </summary>
public sealed record QuantityBreak
{
    public required int From { get; init; }

    public required decimal Percent { get; init; }
}

public sealed record CustomerDiscount
{
    public required string Customer { get; init; }

    public required decimal Percent { get; init; }
}
