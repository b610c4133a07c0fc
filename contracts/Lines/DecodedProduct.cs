namespace GearQuote.Contracts;

/// <summary>A type code and its options, spelled out.</summary>
public sealed record DecodedProduct
{
    public required string Maker { get; init; }

    /// <summary>The name of the series, such as "Planetary gear unit".</summary>
    public required string Name { get; init; }

    /// <summary>The type that a price list can name, such as <c>P431</c>.</summary>
    public string? Type { get; init; }

    /// <summary>The true ratio, which can differ from the one that the code suggests.</summary>
    public double? Ratio { get; init; }

    public double? MassKg { get; init; }

    /// <summary>The parts of the code, in order.</summary>
    public IReadOnlyList<DecodedValue> Segments { get; init; } = [];

    /// <summary>The order options that were given, in the catalogue's spelling.</summary>
    public IReadOnlyList<DecodedValue> Options { get; init; } = [];
}

/// <summary>One segment of a code, or one option. A faulty value has no meaning.</summary>
public sealed record DecodedValue(string Name, string Label, string Value, string? Meaning = null);
