using System.Text.Json.Serialization;

namespace GearQuote.Contracts;

/// <summary>How a list differs, entry by entry, from the one that it would replace or outrank.</summary>
public sealed record PriceListChanges
{
    /// <summary>Absent if there is no such list. Every entry is then added.</summary>
    public PriceListInfo? Against { get; init; }

    public int Added { get; init; }

    public int Removed { get; init; }

    public int Dearer { get; init; }

    public int Cheaper { get; init; }

    /// <summary>Entries that differ, and are neither dearer nor cheaper in every case.</summary>
    public int Changed { get; init; }

    public int Unchanged { get; init; }

    /// <summary>At most 200 of each kind of change: the terms first, then prices, the largest change first.</summary>
    public IReadOnlyList<PriceChange> Entries { get; init; } = [];
}

/// <summary>One entry that differs.</summary>
public sealed record PriceChange
{
    public required PriceChangeKind Change { get; init; }

    public required PriceEntryKind Entry { get; init; }

    /// <summary>The product of a price, or the series, option and value of a surcharge.</summary>
    public string? Subject { get; init; }

    /// <summary>The quantity from which a tier or a break holds.</summary>
    public int? From { get; init; }

    public string? Customer { get; init; }

    public EntryFigures? Before { get; init; }

    public EntryFigures? After { get; init; }

    /// <summary>By how much a price moves, for one piece. Of a price and a price per metre, the larger move.</summary>
    public decimal? Percent { get; init; }
}

/// <summary>What an entry of a price list states.</summary>
public sealed record EntryFigures
{
    /// <summary>A price, or the amount of a surcharge.</summary>
    public decimal? Amount { get; init; }

    public decimal? PricePerMetre { get; init; }

    public int? Per { get; init; }

    public decimal? Percent { get; init; }

    /// <summary>A lead time, or how long quotes are valid.</summary>
    public int? Days { get; init; }
}

[JsonConverter(typeof(CamelCaseEnumConverter<PriceChangeKind>))]
public enum PriceChangeKind
{
    Dearer,
    Cheaper,
    Removed,
    Added,
    Changed,
}

[JsonConverter(typeof(CamelCaseEnumConverter<PriceEntryKind>))]
public enum PriceEntryKind
{
    Price,
    Surcharge,
    QuantityBreak,
    CustomerDiscount,
    QuoteValidity,
}
