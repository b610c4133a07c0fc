namespace GearQuote.Contracts;

/// <summary>What the seller knows of a customer.</summary>
public sealed record CustomerDetails
{
    /// <summary>Set in answers. A request may leave it out, since the route names it.</summary>
    public string? Id { get; init; }

    public string? Name { get; init; }

    public PostalAddress? Address { get; init; }

    public ContactPerson? Contact { get; init; }

    public string? VatId { get; init; }

    /// <summary>The language of orders that state none.</summary>
    public string? Language { get; init; }

    public string? PaymentTerms { get; init; }

    /// <summary>Other names that orders use for this customer: a spelling, a number, a GLN.</summary>
    public IReadOnlyList<string>? Aliases { get; init; }
}
