namespace GearQuote.Contracts;

/// <summary>The seller, as quotes show it.</summary>
public sealed record SellerDetails
{
    public string? Name { get; init; }

    public PostalAddress? Address { get; init; }

    public string? TaxId { get; init; }

    public string? Email { get; init; }

    public string? Phone { get; init; }

    public string? Website { get; init; }

    /// <summary>Terms of sale and bank details, by language. A line break starts a paragraph.</summary>
    public IReadOnlyDictionary<string, string>? Terms { get; init; }

    /// <summary>The first rule that fits an order applies.</summary>
    public IReadOnlyList<TaxRule>? Taxes { get; init; }
}

/// <summary>The tax on deliveries to some countries.</summary>
public sealed record TaxRule
{
    /// <summary>ISO 3166 codes. If absent, the rule fits every order that has a country.</summary>
    public IReadOnlyList<string>? Countries { get; init; }

    /// <summary>If set, the rule fits only customers with a VAT id, or only those without.</summary>
    public bool? WithVatId { get; init; }

    public required decimal Percent { get; init; }

    /// <summary>What the quote must say about the tax, by language.</summary>
    public IReadOnlyDictionary<string, string>? Note { get; init; }
}
