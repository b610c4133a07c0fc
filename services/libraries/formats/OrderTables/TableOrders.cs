using GearQuote.Contracts;
using GearQuote.Formats.OrderModel;
using GearQuote.Formats.Sheets;
using GearQuote.Formats.Tables;
using static GearQuote.Formats.OrderModel.OrderColumns;

namespace GearQuote.Formats.OrderTables;

/// <summary>
/// Orders as the tables of a text file or a workbook. Each table is one of lines, a form's block of fields, or text.
/// </summary>
internal sealed class TableOrders
{
    private readonly OrderColumns columns;
    private readonly OrderCollection orders;
    private readonly OutsideTexts otherSheets = new();

    /// <summary>The fields that were read since the last table of lines.</summary>
    private OrderForm form;

    /// <summary>The form of the last table of lines, which a table without one of its own continues.</summary>
    private OrderForm? earlierForm;

    private TableOrders(string format, OrderColumns columns, string? defaultCustomer)
    {
        this.columns = columns;
        orders = new OrderCollection(new ReadFile(format), columns, defaultCustomer);
        form = new OrderForm(columns);
    }

    private ReadFile File => orders.File;

    public static ReadFile Read(TableFile tables, OrderColumns columns, string? defaultCustomer)
    {
        var reader = new TableOrders(tables.Format, columns, defaultCustomer);
        foreach (var table in tables.Tables)
        {
            reader.ReadTable(table);
        }

        var file = reader.Finish(tables);
        if (tables.Note is not null)
        {
            file.Notes.Add(tables.Note);
        }

        return file;
    }

    private static string Missing(IEnumerable<string> names) =>
        $"The table has no column for {string.Join(", ", names)}, so it was not read. "
        + "It needs a header with customer, reference, typeCode and quantity.";

    private static string LocateHeader(Table table) => table.Header is null ? table.Place : table.Locate(table.Header);

    private static IEnumerable<SheetRow> EveryRow(Table table) =>
        table.Above.Append(table.Header).Concat(table.AllRows).OfType<SheetRow>();

    private ReadFile Finish(TableFile tables)
    {
        // Fields after the last table are about the orders before them.
        foreach (var field in form.Fields)
        {
            otherSheets.Keep(field.Row.Joined(), field.Location);
            if (field.Column is Status or Withdrawn || LineValues.Takes(columns, field.Column))
            {
                otherSheets.Doubt("The field stands apart from the order's table, and was not used.", field.Location);
            }
        }

        KeepTexts();
        orders.Finish();
        if (File.Orders.Count > 0)
        {
            otherSheets.GiveTo(File.Orders, orders);
            return File;
        }

        if (File.Problems.Exists(problem => problem.Severity == Severity.Error))
        {
            return File;
        }

        if (orders.HasTable)
        {
            return File.With("file", "The table has no rows that are shown and name a product.");
        }

        var first = tables.Tables.Count == 0 ? null : tables.Tables[0];
        var header = first?.Header is null ? null : HeaderOf(first);
        return File.With(first is null ? "file" : LocateHeader(first), Missing(MissingColumns(header)));
    }

    private TableHeader HeaderOf(Table table)
    {
        var hasReference = form.Has(Reference) || earlierForm?.Has(Reference) == true;
        var hasCustomer = form.Has(Customer) || orders.DefaultCustomer is not null;
        return new TableHeader(table, ColumnMeanings.OfOrders(table, columns, hasReference, hasCustomer));
    }

    private void ReadTable(Table table)
    {
        if (table.OpensSheet && !table.Source.IsHidden)
        {
            foreach (var text in table.Source.FloatingTexts)
            {
                otherSheets.Keep(text, table.Sheet is null ? "a text box" : $"sheet {table.Sheet}, a text box");
            }
        }

        if (table.Header is null)
        {
            ReadOtherTable(table, null);
            return;
        }

        ReadLooseRows(table, table.Above);
        var header = HeaderOf(table);
        if (header.NamesItems && header.Has(Quantity))
        {
            ReadLines(table, header);
        }
        else
        {
            ReadOtherTable(table with { Above = [] }, header);
        }
    }

    private void ReadLooseRows(Table table, IEnumerable<SheetRow> rows)
    {
        foreach (var row in rows)
        {
            if (row.IsHidden || row.Filled.All(cell => cell.IsStruck))
            {
                ReportUnseen(table, row);
                continue;
            }

            File.Count();
            form.Read(table, row);
        }
    }

    private void ReportUnseen(Table table, SheetRow row)
    {
        if (!table.Source.IsHidden)
        {
            File.Warn(table.Locate(row), "The row is hidden or struck out, and was not read.");
        }
    }

    private void ReadLines(Table table, TableHeader header)
    {
        var lines = table.AllRows.ToList();
        var below = TakeFieldsBelow(lines, header);
        ReadLooseRows(table, below);
        var continuesForm = Inherit(header);
        var missing = MissingColumns(header);
        if ((header.Fault ?? (missing.Count > 0 ? Missing(missing) : null)) is { } fault)
        {
            RefuseTable(table, header, fault, lines);
            return;
        }

        var reader = new TableLines(table, header, form, orders);
        if (continuesForm)
        {
            reader.Texts.Doubt(
                "The table names no order of its own, and was taken to continue the one before it.",
                LocateHeader(table)
            );
        }

        reader.Read(lines);
        earlierForm = table.Source.IsHidden ? earlierForm : form;
        form = new OrderForm(columns);
    }

    /// <summary>Takes the fields from the rows after the last one that has a product and a count.</summary>
    private List<SheetRow> TakeFieldsBelow(List<SheetRow> rows, TableHeader header)
    {
        var last = rows.FindLastIndex(row =>
            !header.Item(row).IsEmpty
            && LineFields.CountOf(header.Cell(row, Quantity)) is not null
            && !form.IsField(row)
        );
        List<SheetRow> fields = [];
        foreach (var row in rows.Skip(last + 1).Where(row => row.Fault is null && !Totals.IsLabel(row.Filled.First())))
        {
            var goesOn = fields.Count > 0 && fields[^1].Number == row.Number - 1 && row.Filled.Count() == 1;
            if (form.IsField(row) || (goesOn && !header.Item(row).Text.Any(char.IsAsciiDigit)))
            {
                fields.Add(row);
            }
        }

        var taken = fields.ToHashSet(ReferenceEqualityComparer.Instance);
        rows.RemoveAll(taken.Contains);
        return fields;
    }

    /// <summary>Returns whether the table takes even its order from the form before it.</summary>
    private bool Inherit(TableHeader header)
    {
        if (earlierForm is null)
        {
            return false;
        }

        var continues = !header.Has(Reference) && !form.Has(Reference) && earlierForm.Has(Reference);
        string[] names = continues ? [Customer, Currency, Reference] : [Customer, Currency];
        var lacking = Array.FindAll(names, name => !form.Has(name) && !header.Has(name));
        form.Fields.AddRange(earlierForm.Fields.Where(field => lacking.Contains(field.Column)));
        return continues;
    }

    private List<string> MissingColumns(TableHeader? header)
    {
        List<string> missing = [Customer, Reference, OrderColumns.TypeCode, Quantity];
        missing.RemoveAll(name => header?.Has(name) == true || form.Has(name));
        missing.RemoveAll(name => name == Customer && orders.DefaultCustomer is not null);
        missing.RemoveAll(name => name == OrderColumns.TypeCode && header?.NamesItems == true);
        return missing;
    }

    private void RefuseTable(Table table, TableHeader? header, string fault, IEnumerable<SheetRow> rows)
    {
        if (table.Source.IsHidden)
        {
            File.Warn(table.Place, "The sheet is hidden, and was not read.");
            return;
        }

        File.With(LocateHeader(table), fault);
        foreach (var row in rows)
        {
            orders.Unread.Add(table, row, namesOrder: header?.Cell(row, Reference).IsEmpty == false);
        }
    }

    /// <summary>
    /// A table that lacks products or quantities may still hold lines, under headings that are not known.
    /// </summary>
    private void ReadOtherTable(Table table, TableHeader? header)
    {
        var rows = EveryRow(table).ToList();
        var suspects = rows.FindAll(row => MayBeLine(row, header) && row != table.Header);
        if (suspects.Count > 0 || table.Source.IsHidden || (header?.NamesItems == false && header.Has(Quantity)))
        {
            RefuseTable(table, header, Missing(MissingColumns(header)), suspects);
            return;
        }

        if (header?.NamesItems == true)
        {
            orders.ListsOfProducts.Add((LocateHeader(table), Missing(MissingColumns(header))));
            return;
        }

        if (table.Header is not null && table.AllRows.Count > 0 && IsRowOfLabels(table))
        {
            ReadLabelledRows(table);
        }
        else
        {
            ReadLooseRows(table, rows);
        }

        KeepTexts();
    }

    private static bool IsRowOfLabels(Table table) =>
        table.Known.Count > 1 && 2 * table.Known.Count > table.Header!.Filled.Count();

    /// <summary>
    /// One row of values is a form. Several are a list of orders or of customers, which is not joined.
    /// </summary>
    private void ReadLabelledRows(Table table)
    {
        var values = table.AllRows.Where(row => 2 * row.Filled.Count() > table.Known.Count).ToList();
        if (values.Count > 1 && values[1].Number == values[0].Number + 1)
        {
            File.Warn(LocateHeader(table), "The table names no products, and was not read.");
            foreach (var row in table.AllRows)
            {
                otherSheets.Check(row.Joined(), table.Locate(row));
            }

            return;
        }

        form.ReadAcross(table, table.Header!, table.AllRows[0]);
        ReadLooseRows(table, table.AllRows.Skip(1));
    }

    private bool MayBeLine(SheetRow row, TableHeader? header)
    {
        if (row.IsHidden || form.IsField(row))
        {
            return false;
        }

        if (header is null || (!header.NamesItems && !header.Has(Quantity)))
        {
            return UnreadRows.LooksLikeLine(row);
        }

        var hasUnknownCount = header.Unknown.Exists(place => LineFields.CountOf(row[place]) is not null);
        var namesProduct = !header.Item(row).IsEmpty && (hasUnknownCount || !header.Cell(row, Reference).IsEmpty);
        return namesProduct || !header.Cell(row, Quantity).IsEmpty;
    }

    private void KeepTexts()
    {
        foreach (var text in form.Texts)
        {
            otherSheets.Keep(text.Text, text.Table.Locate(text.Row));
        }

        form.Texts.Clear();
    }
}
