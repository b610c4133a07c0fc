using GearQuote.Editions.Model;
using GearQuote.Editions.Values;

namespace GearQuote.Editions.Sheets;

/// <summary>A column of a table that only the data sheet joins. A product keeps no place for its row.</summary>
internal sealed class SheetField(string name, JoinedTable table) : Field(name)
{
    public override ulong DependsOn => table.DependsOn;

    public override Cell? Of(Product product) => RowOf(product)?.Cells[table.Data.IndexOf(Name)];

    public override TableRow? RowOf(Product product) => table.TryFind(product, out var row) ? row : null;
}
