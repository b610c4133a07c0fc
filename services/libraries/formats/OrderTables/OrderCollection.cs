using GearQuote.Formats.OrderModel;
using GearQuote.Formats.Sheets;
using GearQuote.Formats.Tables;

namespace GearQuote.Formats.OrderTables;

/// <summary>What the tables of one file add their lines to.</summary>
internal sealed class OrderCollection
{
    public OrderCollection(ReadFile file, OrderColumns columns, string? defaultCustomer)
    {
        File = file;
        Columns = columns;
        DefaultCustomer = defaultCustomer;
        Grouping = new RowGrouping(file, defaultCustomer);
        Unread = new UnreadRows(file, Grouping);
        Overlaps = new SheetOverlaps(Note);
    }

    public ReadFile File { get; }

    public OrderColumns Columns { get; }

    public string? DefaultCustomer { get; }

    public RowGrouping Grouping { get; }

    public UnreadRows Unread { get; }

    public SheetOverlaps Overlaps { get; }

    public TotalsCheck Totals { get; } = new();

    /// <summary>Whether a table of lines has been read.</summary>
    public bool HasTable { get; set; }

    /// <summary>Says once what was assumed.</summary>
    public void Note(string note)
    {
        if (File.Notes.Count < Omissions.Most && !File.Notes.Contains(note))
        {
            File.Notes.Add(note);
        }
    }

    /// <param name="rows">Those of its rows that may be lines. They stop the orders that they may belong to.</param>
    public void RefuseTable(Table table, TableHeader? header, string fault, List<SheetRow> rows)
    {
        if (table.Source.IsHidden)
        {
            File.Warn(table.Place, "The sheet is hidden, and was not read.");
            return;
        }

        File.With(table.HeaderPlace, fault);
        foreach (var row in rows)
        {
            Unread.Add(table, row, namesOrder: header?.Cell(row, OrderColumns.Reference).IsEmpty == false);
        }
    }
}
