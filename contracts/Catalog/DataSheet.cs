using MassTransit;

namespace GearQuote.Contracts;

/// <summary>What the catalogue says of the very product that a code and its options name.</summary>
public sealed record DataSheet
{
    public required string TypeCode { get; init; }

    public required string Type { get; init; }

    public required string Series { get; init; }

    public required string Maker { get; init; }

    /// <summary>The name of the series, such as "Planetary gear unit".</summary>
    public required string Name { get; init; }

    public required string CatalogVersion { get; init; }

    public IReadOnlyList<DecodedValue> Segments { get; init; } = [];

    /// <summary>The options that were given.</summary>
    public IReadOnlyList<DecodedValue> Options { get; init; } = [];

    /// <summary>What the product may be loaded with.</summary>
    public IReadOnlyList<SheetFigure> Ratings { get; init; } = [];

    /// <summary>What it is like: efficiency, inertia, stiffness, noise, protection and so on.</summary>
    public IReadOnlyList<SheetFigure> Properties { get; init; } = [];

    public IReadOnlyList<Dimension> Dimensions { get; init; } = [];

    public IReadOnlyList<SheetNote> Notes { get; init; } = [];
}

/// <summary><paramref name="Name"/> is the same in every language; <paramref name="Label"/> is for people.</summary>
public sealed record SheetFigure(string Name, string Label, OptionValue Value, string Source)
{
    /// <summary>The maker's symbol, where it has one.</summary>
    public string? Symbol { get; init; }

    public string? Unit { get; init; }
}

/// <summary>A cell of the maker's dimension tables.</summary>
public sealed record Dimension
{
    /// <summary>The maker's symbol, without Ø or □. Its letter case counts. A sheet has each symbol once.</summary>
    public required string Symbol { get; init; }

    /// <summary>A number of millimetres, or text such as the thread <c>M8</c> or the key <c>A8×7×40</c>.</summary>
    public required OptionValue Value { get; init; }

    /// <summary>A fit such as <c>k6</c>, or a deviation such as <c>+0.5</c>.</summary>
    public string? Tolerance { get; init; }

    /// <summary>What it measures. Absent where only the maker's drawing would tell.</summary>
    public string? Label { get; init; }

    public required string Source { get; init; }

    /// <summary><c>Ø</c> or <c>□</c>, where the maker prints one.</summary>
    public string? Shape { get; init; }

    /// <summary>The part that its table is about, such as the motor adapter.</summary>
    public string? Group { get; init; }

    /// <summary>
    /// What it measures, for programs and alike for all makers, such as <c>shaft</c> or <c>pilot</c>.
    /// </summary>
    public string? Role { get; init; }
}

public sealed record SheetNote(string Text, string? Source)
{
    /// <summary>Whether it is a reason why an order for this product would be held for an engineer.</summary>
    public bool NeedsReview { get; init; }
}

/// <summary>
/// Asks catalog for the data sheet of a validated line. Answered with <see cref="ProductDescription"/>.
/// </summary>
[MessageUrn("gearquote:describe-product")]
[EntityName("gearquote.describe-product")]
public sealed record DescribeProduct(string CatalogVersion, OrderLine Line);

/// <summary>The sheet in English, or else the errors for which the line names no product that can be had.</summary>
[MessageUrn("gearquote:product-description")]
[EntityName("gearquote.product-description")]
public sealed record ProductDescription(DataSheet? Sheet, IReadOnlyList<Finding> Objections);

/// <summary>Asks quote to print an English sheet in a language. Answered with <see cref="PrintedDocument"/>.</summary>
[MessageUrn("gearquote:print-data-sheet")]
[EntityName("gearquote.print-data-sheet")]
public sealed record PrintDataSheet(DataSheet Sheet, string? Language);

/// <summary>The PDF; base64 in JSON.</summary>
[MessageUrn("gearquote:printed-document")]
[EntityName("gearquote.printed-document")]
public sealed record PrintedDocument(ReadOnlyMemory<byte> Pdf);
