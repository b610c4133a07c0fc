using GearQuote.Formats.OrderModel;
using GearQuote.Formats.Sheets;
using GearQuote.Formats.Tables;
using static GearQuote.Formats.OrderModel.OrderColumns;

namespace GearQuote.Formats.OrderTables;

/// <summary>
/// Accounts for what is no table of lines: a cover sheet, terms, a list of products to choose from, or lines under
/// headings that are not known.
/// </summary>
internal sealed class OtherTables(OrderCollection orders, Forms forms)
{
    private readonly OutsideTexts texts = new();
    private readonly List<(string Location, string Message)> listsOfProducts = [];

    public void ReadTextBoxes(Table table)
    {
        foreach (var text in table.OpensSheet && !table.Source.IsHidden ? table.Source.FloatingTexts : [])
        {
            texts.Keep(text, table.Place);
        }
    }

    /// <param name="header">Null for a sheet without one. Else the rows above it have been read.</param>
    public void Read(Table table, TableHeader? header)
    {
        List<SheetRow> rows = header is null ? [.. table.Above] : [table.Header!, .. table.AllRows];
        foreach (var text in table.Source.IsHidden ? [] : table.Source.Margins)
        {
            texts.CheckLabel(text, table.Place);
        }

        var suspects = rows.FindAll(row => MayBeLine(row, row == table.Header ? null : header));
        var lack = forms.Lack(header)!;
        if (suspects.Count > 0 || table.Source.IsHidden || header?.Has(Quantity) == true)
        {
            orders.RefuseTable(table, header, lack, suspects);
        }
        else if (header?.NamesItems == true)
        {
            listsOfProducts.Add((table.HeaderPlace, lack));
        }
        else if (table.AllRows.Count > 0 && HasRowOfLabels(table))
        {
            ReadLabelledRows(table);
        }
        else
        {
            forms.Read(table, rows);
        }

        KeepTexts();
    }

    /// <summary>Gives all orders the texts, and the fields that no table followed.</summary>
    public void Finish()
    {
        foreach (var field in forms.Current.Fields.DistinctBy(field => field.Location))
        {
            texts.Keep(field.Row.Joined(), field.Location);
        }

        foreach (var field in forms.Current.Fields.Where(MayChangeOrder))
        {
            texts.Doubt("The field stands apart from the order's table, and was not used.", field.Location);
        }

        KeepTexts();
        foreach (var (location, message) in listsOfProducts)
        {
            if (orders.HasTable)
            {
                orders.File.Warn(location, message);
            }
            else
            {
                orders.File.With(location, message);
            }
        }

        if (orders.File.Orders.Count > 0)
        {
            texts.GiveTo(orders.File.Orders, orders);
        }
    }

    private static bool HasRowOfLabels(Table table) =>
        table.Known.Count > 1 && 2 * table.Known.Count > table.Header!.Filled.Count();

    private bool MayChangeOrder(Field field) =>
        field.Column is Status or DocStatus or Withdrawn or Note or Discount
        || LineValues.Takes(orders.Columns, field.Column);

    /// <summary>
    /// One row of values is a form. Several are a list, such as of orders, which is joined to nothing.
    /// </summary>
    private void ReadLabelledRows(Table table)
    {
        var meanings = table.Known.Select(place => orders.Columns.Meaning(table.Header![place].Text)?.Column);
        if (!meanings.Any(column => column is Customer or Reference))
        {
            // Addresses stand side by side, each of several rows.
            ReadAcross(table, table.AllRows);
            return;
        }

        var values = table.AllRows.Where(row => 2 * row.Filled.Count() > table.Known.Count).Take(2).ToList();
        if (values.Count < 2 || values[1].Number > values[0].Number + 1)
        {
            ReadAcross(table, table.AllRows.Take(1));
            forms.Read(table, table.AllRows.Skip(1));
            return;
        }

        orders.File.Warn(table.HeaderPlace, "The table names no products, and was not read.");
        foreach (var row in table.AllRows)
        {
            texts.Check(row.Joined(), table.Locate(row));
        }
    }

    private void ReadAcross(Table table, IEnumerable<SheetRow> rows)
    {
        foreach (var row in rows)
        {
            if (row.IsHidden || forms.Current.IsField(row))
            {
                forms.Read(table, [row]);
            }
            else
            {
                orders.File.Count();
                forms.Current.ReadAcross(table, table.Header!, row);
            }
        }
    }

    private bool MayBeLine(SheetRow row, TableHeader? header)
    {
        if (row.IsHidden || forms.Current.IsField(row))
        {
            return false;
        }

        // A sheet without a header can have one cell that reads as a heading, such as "pcs".
        if (header is null || header.Used.Count < 2 || (!header.NamesItems && !header.Has(Quantity)))
        {
            return UnreadRows.LooksLikeLine(row) || header?.Cell(row, Quantity).IsFigure == true;
        }

        var hasUnknownCount = header.Unknown.Exists(place => LineFields.CountOf(row[place]) is not null);
        var namesProduct = !header.Item(row).IsEmpty && (hasUnknownCount || !header.Cell(row, Reference).IsEmpty);
        return namesProduct || !header.Cell(row, Quantity).IsEmpty;
    }

    private void KeepTexts()
    {
        foreach (var text in forms.Current.Texts)
        {
            texts.Keep(text.Text, text.Table.Locate(text.Row));
        }

        forms.Current.Texts.Clear();
    }
}
