using GearQuote.Contracts;
using GearQuote.Editions.Model;

namespace GearQuote.Editions.Sheets;

/// <summary>What the data sheets of a series show. It never changes once read.</summary>
internal sealed class SeriesSheet
{
    public required IReadOnlyList<FigureEntry> Ratings { get; init; }

    public required IReadOnlyList<FigureEntry> Properties { get; init; }

    public required IReadOnlyList<DimensionTable> Dimensions { get; init; }

    /// <summary>Every table that is joined by keys, of dimensions or of further figures.</summary>
    public required IReadOnlyList<JoinedTable> Joins { get; init; }

    /// <summary>Lists of symbols in which no dimension may exceed a later one.</summary>
    public required IReadOnlyList<string[]> Ascending { get; init; }

    public required IReadOnlyList<(IReadOnlyList<string> Symbols, Proviso When)> Omissions { get; init; }

    public required IReadOnlyList<(NoteSpec Spec, Proviso When)> Notes { get; init; }

    /// <summary>By group, and in it by symbol. A later table replaces a symbol of an earlier one.</summary>
    public List<Dimension> DimensionsOf(Product product)
    {
        Dictionary<string, Dimension> bySymbol = [];
        foreach (var dimension in Dimensions.SelectMany(table => DimensionsIn(table, product)))
        {
            bySymbol[dimension.Symbol] = dimension;
        }

        var omitted = Omissions.Where(omission => omission.When.Holds(product)).SelectMany(each => each.Symbols);
        var groups = Dimensions.Select(table => table.Group).ToList();
        return
        [
            .. bySymbol
                .Values.ExceptBy(omitted, dimension => dimension.Symbol)
                .OrderBy(dimension => groups.IndexOf(dimension.Group!))
                .ThenBy(dimension => SortKeyOf(dimension.Symbol), StringComparer.OrdinalIgnoreCase)
                .ThenByDescending(dimension => dimension.Symbol, StringComparer.Ordinal),
        ];
    }

    public IEnumerable<SheetNote> NotesOf(Product product)
    {
        foreach (var table in Dimensions)
        {
            if (table.Otherwise is not null && table.When.Holds(product) && table.RowOf(product) is null)
            {
                yield return new SheetNote(table.Otherwise, product.Series.Source);
            }
        }

        foreach (var (spec, _) in Notes.Where(note => note.When.Holds(product)))
        {
            var source = new MessageTemplate(spec.Source ?? product.Series.Source).Fill(product);
            yield return new SheetNote(new MessageTemplate(spec.Text).Fill(product), source);
        }
    }

    /// <summary>D9 comes before D10.</summary>
    private static string SortKeyOf(string symbol)
    {
        var letters = symbol.TrimEnd("0123456789".ToCharArray());
        return letters + symbol[letters.Length..].PadLeft(3);
    }

    private static IEnumerable<Dimension> DimensionsIn(DimensionTable table, Product product)
    {
        if (table.RowOf(product) is not { } row)
        {
            yield break;
        }

        foreach (var cell in table.Cells[row.Index])
        {
            if (cell.Size.Of(product) is not { IsGiven: true } size)
            {
                continue;
            }

            var meaning = table.Meanings.GetValueOrDefault(cell.Symbol);
            yield return new Dimension
            {
                Symbol = cell.Symbol,
                Value = FigureEntry.ValueOf(size),
                Tolerance = cell.Tolerance,
                Label = meaning?.Label,
                Source = row.Source ?? product.Series.Source,
                Shape = cell.Shape,
                Group = table.Group,
                Role = meaning?.Role,
            };
        }
    }
}
