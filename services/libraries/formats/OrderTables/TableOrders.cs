using GearQuote.Contracts;
using GearQuote.Formats.OrderModel;
using GearQuote.Formats.Tables;

namespace GearQuote.Formats.OrderTables;

/// <summary>Orders as the tables of a text file or a workbook.</summary>
internal sealed class TableOrders
{
    private readonly OrderCollection orders;
    private readonly Forms forms;
    private readonly OtherTables others;

    private TableOrders(OrderCollection orders)
    {
        this.orders = orders;
        forms = new Forms(orders);
        others = new OtherTables(orders, forms);
    }

    public static ReadFile Read(TableFile tables, OrderColumns columns, string? defaultCustomer)
    {
        var file = new ReadFile(tables.Format);
        var reader = new TableOrders(new OrderCollection(file, columns, defaultCustomer));
        foreach (var table in tables.Tables)
        {
            reader.ReadTable(table);
        }

        reader.Finish(tables.Tables.Count == 0 ? null : tables.Tables[0]);
        if (tables.Note is not null)
        {
            file.Notes.Add(tables.Note);
        }

        return file;
    }

    private void ReadTable(Table table)
    {
        others.ReadTextBoxes(table);
        if (table.Header is null)
        {
            others.Read(table, null);
            return;
        }

        forms.Read(table, table.Above);
        var header = forms.HeaderOf(table);
        if (header.NamesItems && header.Has(OrderColumns.Quantity))
        {
            ReadLines(table, header);
        }
        else
        {
            others.Read(table, header);
        }
    }

    private void ReadLines(Table table, TableHeader header)
    {
        var rows = forms.ReadBelow(table, header);
        var continuesForm = forms.Inherit(header);
        if ((header.Fault ?? forms.Lack(header)) is { } fault)
        {
            orders.RefuseTable(table, header, fault, rows);
            return;
        }

        var lines = new TableLines(table, header, forms.Current, orders);
        if (continuesForm)
        {
            const string Doubt = "The table names no order of its own, and was taken to continue the one before it.";
            lines.Texts.Doubt(Doubt, table.HeaderPlace);
        }

        lines.Read(rows);
        if (!table.Source.IsHidden)
        {
            forms.StartNext();
        }
    }

    /// <summary>A file without an order always ends in an error that says why.</summary>
    private void Finish(Table? first)
    {
        orders.Grouping.Finish();
        orders.Unread.Finish();
        others.Finish();
        var file = orders.File;
        if (file.Orders.Count > 0 || file.Problems.Exists(problem => problem.Severity == Severity.Error))
        {
            return;
        }

        var lack = orders.HasTable ? null : forms.Lack(first?.Header is null ? null : forms.HeaderOf(first));
        if (lack is null)
        {
            file.With("file", "The table has no rows that are shown and name a product.");
        }
        else
        {
            file.With(first?.HeaderPlace ?? "file", lack);
        }
    }
}
