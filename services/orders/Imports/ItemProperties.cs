using GearQuote.Formats.OrderModel;
using GearQuote.Formats.Sheets;
using GearQuote.Formats.Tables;

namespace GearQuote.Orders.Imports;

/// <summary>Turns an item's named values into its options and its load.</summary>
internal static class ItemProperties
{
    /// <summary>A property that is not known may describe another product than the code names.</summary>
    public static void Read(ReadLine line, OrderColumns columns)
    {
        if (line.Properties.Count == 0)
        {
            return;
        }

        var values = new LineValues(line, columns, pointIsDecimal: true);
        foreach (var (name, value, unit) in line.Properties)
        {
            var quoted = Quantities.Quote(name);
            if (columns.Meaning(name) is { } meaning && LineValues.Takes(columns, meaning.Column))
            {
                var column = meaning.Column;
                values.Add(
                    column,
                    new SheetCell(value),
                    () => $"{line.Location}, property {quoted}",
                    unit ?? meaning.Unit
                );
                line.IsReadAnew |=
                    meaning.IsNew || IsConverted(column, unit) || LineValues.LaterColumns.Contains(column);
            }
            else if (value.Length > 0)
            {
                var stated = Excerpts.Quote(unit is null ? value : $"{value} {unit}");
                line.Hold($"The item's property {quoted} is not known, and may change the product: {stated}.");
            }
            else
            {
                line.Warn($"The item's property {quoted} is not used.");
            }
        }

        values.Finish();
    }

    private static bool IsConverted(string column, string? unit) =>
        unit is not null && Units.OfField(column) is { } own && Units.Convert(1, unit, own) != 1;
}
