using GearQuote.Editions.Model;
using GearQuote.Editions.Values;

namespace GearQuote.Editions.Sheets;

/// <summary>One of the maker's dimension tables: a column for each symbol, and a row for each variant.</summary>
internal sealed class DimensionTable
{
    public required string Group { get; init; }

    public required JoinedTable Rows { get; init; }

    /// <summary>The cells that are not empty, by <see cref="TableRow.Index"/>.</summary>
    public required DimensionCell[][] Cells { get; init; }

    public required IReadOnlyDictionary<string, Meaning> Meanings { get; init; }

    public required Proviso When { get; init; }

    public required string? Otherwise { get; init; }

    public TableRow? RowOf(Product product) => When.Holds(product) && Rows.TryFind(product, out var row) ? row : null;
}
