using GearQuote.Formats.OrderModel;
using GearQuote.Formats.Sheets;
using GearQuote.Formats.Tables;

namespace GearQuote.Formats.OrderTables;

/// <summary>A line's amount that is not its price times its quantity shows that one of the three is wrong.</summary>
internal sealed class LineAmounts(Table table, TableHeader header)
{
    private static readonly string[] OfLine = KeysOf(
        "Amount|Line Amount|Line Amount Excl. VAT|Line total|Total price|Net Order Value|Betrag|Gesamtpreis|"
            + "Zeilenbetrag ohne MwSt.|Bestellnettowert|Montant|Montant ligne HT"
    );

    /// <summary>In an export, whose rows name their orders, these may be the sums of whole orders.</summary>
    private static readonly string[] OfLineInForm = KeysOf("Total|Gesamt|Summe|Nettowert|Montant HT|Total HT");

    private readonly List<int> places = header.Harmless.FindAll(place =>
    {
        var key = TableFile.NameKey(table.Header![place].Text);
        return OfLine.Contains(key) || (!header.Has(OrderColumns.Reference) && OfLineInForm.Contains(key));
    });

    public void Check(SheetRow row, List<Field> fields, ReadLine line)
    {
        if (places.Count == 0 || line.ExpectedPrice is not { } price || line.Quantity is not { } quantity)
        {
            return;
        }

        // A form's discount is mostly taken from the sum of the lines.
        if (Field.Find(fields, OrderColumns.Discount) is { Place: < 0 })
        {
            return;
        }

        var units = quantity / (double)(line.PriceBase ?? 1);
        string? differing = null;
        foreach (var place in places)
        {
            var amount = TableNumbers.Read(TableNumbers.Split(row[place]).Number, table.PointIsDecimal).Value;
            if (amount is null or 0 || row[place].Repeats)
            {
                continue;
            }

            // Of two amounts, one may have the tax in it.
            if (Math.Abs(((double)price * units) - (double)amount.Value) <= 0.011 + (0.005 * units))
            {
                return;
            }

            differing ??= row[place].Text;
        }

        if (differing is not null)
        {
            line.Hold($"The line's amount of {CellText.Quote(differing)} is not its price times its quantity.");
        }
    }

    private static string[] KeysOf(string headings) => [.. headings.Split('|').Select(TableFile.NameKey)];
}
