using GearQuote.Contracts;
using GearQuote.Editions.Model;
using GearQuote.Editions.Values;

namespace GearQuote.Editions.Sheets;

/// <summary>An entry of a sheet's ratings or properties: a field, a fixed text, or the points of a curve.</summary>
internal sealed record FigureEntry(FigureSpec Spec, Proviso When, Field? Field = null, DataTable? Curve = null)
{
    public static OptionValue ValueOf(Cell cell) => cell.Number is { } number ? number : cell.Text;

    /// <summary>Nothing where the catalogue has no figure for the product.</summary>
    public IEnumerable<SheetFigure> Of(Product product)
    {
        if (!When.Holds(product))
        {
            return [];
        }

        if (Curve is not null)
        {
            return Curve.Rows.Where(row => Belongs(row, product)).Select(row => PointOf(row, product));
        }

        if (Spec.Value is not null)
        {
            return [Figure(product, new MessageTemplate(Spec.Value).Fill(product), row: null)];
        }

        return Field?.Of(product) is { IsGiven: true } cell
            ? [Figure(product, ValueOf(cell), Field.RowOf(product))]
            : [];
    }

    private bool Belongs(TableRow row, Product product) =>
        row.Text(Spec.Name) is not null && (Spec.Keys ?? []).All(key => row.Text(key) == product.Text(key));

    private SheetFigure PointOf(TableRow row, Product product)
    {
        var label = Spec.Label;
        var name = Spec.Name;
        foreach (var column in new MessageTemplate(Spec.Label).FieldNames)
        {
            label = label.Replace($"{{{column}}}", row.Text(column), StringComparison.Ordinal);
            name += $"@{row.Text(column)}";
        }

        return Figure(product, ValueOf(row.Cells[row.Table.IndexOf(Spec.Name)]), row) with
        {
            Name = name,
            Label = label,
        };
    }

    private SheetFigure Figure(Product product, OptionValue value, TableRow? row)
    {
        var source = Spec.Source is null ? row?.Source : new MessageTemplate(Spec.Source).Fill(product);
        var label = new MessageTemplate(Spec.Label).Fill(product);
        return new SheetFigure(Spec.Name, label, value, source ?? product.Series.Source)
        {
            Symbol = Spec.Symbol,
            Unit = Spec.Unit,
        };
    }
}
