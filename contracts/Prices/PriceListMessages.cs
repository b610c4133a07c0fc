using MassTransit;

namespace GearQuote.Contracts;

/// <summary>A price list without its figures.</summary>
public sealed record PriceListInfo
{
    public required string Id { get; init; }

    /// <summary>A digest of the list: equal lists have an equal version.</summary>
    public required string Version { get; init; }

    public required string Currency { get; init; }

    public required DateOnly ValidFrom { get; init; }

    public DateOnly? ValidTo { get; init; }

    public required int PriceCount { get; init; }

    /// <summary>Set for the made-up list.</summary>
    public bool Demo { get; init; }

    public DateTimeOffset? LoadedAt { get; init; }

    public string? LoadedBy { get; init; }
}

/// <summary>From quote to sizing: a list was loaded or withdrawn.</summary>
[MessageUrn("gearquote:price-lists-changed")]
[EntityName("gearquote.price-lists-changed")]
public sealed record PriceListsChanged(long Sequence);

/// <summary>Asks quote for its lists. Answered with <see cref="PriceListIndex"/>.</summary>
[MessageUrn("gearquote:list-price-lists")]
[EntityName("gearquote.list-price-lists")]
public sealed record ListPriceLists;

/// <summary>
/// The lists in the order in which they were loaded. <paramref name="Sequence"/> grows with each change.
/// </summary>
[MessageUrn("gearquote:price-list-index")]
[EntityName("gearquote.price-list-index")]
public sealed record PriceListIndex(long Sequence, IReadOnlyList<PriceListInfo> Items);

/// <summary>
/// Asks quote for a list as it is now, or as it was in a version. Answered with <see cref="PriceListCopy"/>.
/// </summary>
[MessageUrn("gearquote:get-price-list")]
[EntityName("gearquote.get-price-list")]
public sealed record GetPriceList(string Id, string? Version = null);

/// <summary>The list, or nothing if there is none.</summary>
[MessageUrn("gearquote:price-list-copy")]
[EntityName("gearquote.price-list-copy")]
public sealed record PriceListCopy(PriceList? List);

/// <summary>
/// Asks quote to check a list and, unless it is a dry run, to store it. Answered with <see cref="PriceListReport"/>.
/// </summary>
[MessageUrn("gearquote:load-price-list")]
[EntityName("gearquote.load-price-list")]
public sealed record LoadPriceList(string Id, PriceList List, string By, bool DryRun = false);

/// <summary>What loading a list did. With any <see cref="Problems"/>, nothing has changed.</summary>
[MessageUrn("gearquote:price-list-report")]
[EntityName("gearquote.price-list-report")]
public sealed record PriceListReport
{
    public required string Id { get; init; }

    public string? Version { get; init; }

    public bool Stored { get; init; }

    public int PriceCount { get; init; }

    public IReadOnlyList<FieldProblem> Problems { get; init; } = [];

    /// <summary>
    /// Entries that are neither a type nor a code of the current edition. They are kept, for a later edition.
    /// </summary>
    public IReadOnlyList<string> UnknownProducts { get; init; } = [];

    /// <summary>Types of the current edition that have no price for the type itself, nor for their only code.</summary>
    public IReadOnlyList<string> UnpricedProducts { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>What loading the list would change. Only a dry run has it.</summary>
    public PriceListChanges? Changes { get; init; }
}

/// <summary>Asks quote to stop pricing from a list. Answered with <see cref="PriceListWithdrawn"/>.</summary>
[MessageUrn("gearquote:withdraw-price-list")]
[EntityName("gearquote.withdraw-price-list")]
public sealed record WithdrawPriceList(string Id);

/// <summary><paramref name="Found"/> is false if there was no such list.</summary>
[MessageUrn("gearquote:price-list-withdrawn")]
[EntityName("gearquote.price-list-withdrawn")]
public sealed record PriceListWithdrawn(bool Found);
