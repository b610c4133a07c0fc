using GearQuote.Formats.OrderModel;
using GearQuote.Formats.Sheets;
using GearQuote.Formats.Tables;
using static GearQuote.Formats.OrderModel.OrderColumns;

namespace GearQuote.Formats.OrderTables;

/// <summary>Collects the fields that stand around a file's tables, and tells what each table has with them.</summary>
internal sealed class Forms(OrderCollection orders)
{
    /// <summary>The form of the last table of lines, which a table without one of its own continues.</summary>
    private OrderForm? earlier;

    /// <summary>What was read since the last table of lines.</summary>
    public OrderForm Current { get; private set; } = new(orders.Columns);

    public void StartNext()
    {
        earlier = Current;
        Current = new OrderForm(orders.Columns);
    }

    public TableHeader HeaderOf(Table table)
    {
        var hasReference = Current.Has(Reference) || earlier?.Has(Reference) == true;
        var hasCustomer = Current.Has(Customer) || orders.DefaultCustomer is not null;
        return new TableHeader(table, ColumnMeanings.OfOrders(table, orders.Columns, hasReference, hasCustomer));
    }

    public void Read(Table table, IEnumerable<SheetRow> rows)
    {
        foreach (var row in table.Source.IsHidden ? [] : rows)
        {
            if (row.IsHidden || row.Filled.All(cell => cell.IsStruck))
            {
                orders.File.Warn(table.Locate(row), TableLines.Unseen);
                continue;
            }

            orders.File.Count();
            Current.Read(table, row);
        }
    }

    /// <summary>
    /// Reads the fields after the last row that has a product and a count, and returns the other rows.
    /// </summary>
    public List<SheetRow> ReadBelow(Table table, TableHeader header)
    {
        var rows = table.AllRows.ToList();
        var last = rows.FindLastIndex(row => IsWholeLine(row, header));
        List<SheetRow> fields = [];
        foreach (var row in rows.Skip(last + 1).Where(row => row.Fault is null && !Totals.IsLabel(row.Filled.First())))
        {
            var goesOn = fields.Count > 0 && fields[^1].Number == row.Number - 1 && row.Filled.Count() == 1;
            if (Current.IsField(row) || (goesOn && !header.Item(row).Text.Any(char.IsAsciiDigit)))
            {
                fields.Add(row);
            }
        }

        Read(table, fields);
        return fields.Count == 0 ? rows : [.. rows.Except<SheetRow>(fields, ReferenceEqualityComparer.Instance)];
    }

    /// <summary>Returns whether the table takes even its order from the form before it.</summary>
    public bool Inherit(TableHeader header)
    {
        if (earlier is null)
        {
            return false;
        }

        var continues = !header.Has(Reference) && !Current.Has(Reference) && earlier.Has(Reference);
        string[] names = continues ? [Customer, Currency, Reference] : [Customer, Currency];
        var lacking = Array.FindAll(names, name => !Current.Has(name) && !header.Has(name));
        Current.Fields.AddRange(earlier.Fields.Where(field => lacking.Contains(field.Column)));
        return continues;
    }

    /// <summary>Names the columns that neither the table nor the form gives; null if there are none.</summary>
    public string? Lack(TableHeader? header)
    {
        List<string> missing = [Customer, Reference, OrderColumns.TypeCode, Quantity];
        missing.RemoveAll(name => header?.Has(name) == true || Current.Has(name));
        missing.RemoveAll(name => name == Customer && orders.DefaultCustomer is not null);
        missing.RemoveAll(name => name == OrderColumns.TypeCode && header?.NamesItems == true);
        if (missing.Count == 0)
        {
            return null;
        }

        return $"The table has no column for {string.Join(", ", missing)}, so it was not read. "
            + "It needs a header with customer, reference, typeCode and quantity.";
    }

    private bool IsWholeLine(SheetRow row, TableHeader header) =>
        !header.Item(row).IsEmpty
        && LineFields.CountOf(header.Cell(row, Quantity)) is not null
        && !Current.IsField(row);
}
