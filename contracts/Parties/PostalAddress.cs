namespace GearQuote.Contracts;

/// <summary>Where goods or letters go.</summary>
public sealed record PostalAddress
{
    public string? Name { get; init; }

    /// <summary>All that stands between the name and the city. It may have several lines.</summary>
    public string? Street { get; init; }

    public string? Postcode { get; init; }

    public string? City { get; init; }

    /// <summary>A state or province.</summary>
    public string? Region { get; init; }

    /// <summary>An ISO 3166 code of two letters.</summary>
    public string? Country { get; init; }

    /// <summary>The buyer's own number for the place, such as a GLN.</summary>
    public string? Id { get; init; }
}

/// <summary>Whom to answer.</summary>
public sealed record ContactPerson
{
    public string? Name { get; init; }

    public string? Email { get; init; }

    public string? Phone { get; init; }
}
