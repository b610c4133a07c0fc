using System.Text.Json;

namespace GearQuote.Editions.Sheets;

/// <summary>
/// A series' sheet file, or a part that it includes. docs/reference/catalogue-format.md explains each field.
/// </summary>
internal sealed record SheetSpec
{
    public IReadOnlyList<string> Include { get; init; } = [];

    public IReadOnlyList<SheetTableSpec> Tables { get; init; } = [];

    public IReadOnlyList<FigureSpec> Ratings { get; init; } = [];

    public IReadOnlyList<FigureSpec> Properties { get; init; } = [];

    public IReadOnlyList<DimensionTableSpec> Dimensions { get; init; } = [];

    public Dictionary<string, Meaning> Symbols { get; init; } = [];

    public IReadOnlyList<string[]> Ascending { get; init; } = [];

    public IReadOnlyList<OmissionSpec> Omit { get; init; } = [];

    public IReadOnlyList<NoteSpec> Notes { get; init; } = [];
}

internal sealed record SheetTableSpec(string Name, string File, IReadOnlyList<string> Keys);

/// <param name="Name">
/// The field to show, unless there is a <paramref name="Value"/> or a <paramref name="Table"/>.
/// </param>
/// <param name="Table">
/// A whole table of the series. Each row with the product's <paramref name="Keys"/> is shown.
/// </param>
internal sealed record FigureSpec(
    string Name,
    string Label,
    string? Symbol = null,
    string? Unit = null,
    string? Value = null,
    string? Table = null,
    IReadOnlyList<string>? Keys = null,
    Dictionary<string, JsonElement>? When = null,
    string? Source = null
);

/// <param name="Otherwise">A note for the products that have no row.</param>
internal sealed record DimensionTableSpec(
    string Group,
    string File,
    IReadOnlyList<string> Keys,
    Dictionary<string, JsonElement>? When = null,
    Dictionary<string, Meaning>? Symbols = null,
    string? Otherwise = null
);

/// <summary>What is established of a symbol.</summary>
/// <param name="Role">One of <see cref="DimensionRoles"/>.</param>
/// <param name="SameAs">A field of the series that holds the same figure.</param>
internal sealed record Meaning(string? Label = null, string? Role = null, string? SameAs = null);

internal sealed record OmissionSpec(IReadOnlyList<string> Symbols, Dictionary<string, JsonElement> When);

internal sealed record NoteSpec(string Text, Dictionary<string, JsonElement>? When = null, string? Source = null);
