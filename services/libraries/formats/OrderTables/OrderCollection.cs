using GearQuote.Formats.OrderModel;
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
    }

    public ReadFile File { get; }

    public OrderColumns Columns { get; }

    public string? DefaultCustomer { get; }

    public RowGrouping Grouping { get; }

    public UnreadRows Unread { get; }

    public TotalsCheck Totals { get; } = new();

    /// <summary>Whether a table of lines has been read.</summary>
    public bool HasTable { get; set; }

    /// <summary>Tables of products without quantities. Beside an order they are lists to choose from.</summary>
    public List<(string Location, string Message)> ListsOfProducts { get; } = [];

    /// <summary>Says once what was assumed.</summary>
    public void Note(string note)
    {
        if (File.Notes.Count < Omissions.Most && !File.Notes.Contains(note))
        {
            File.Notes.Add(note);
        }
    }

    public void Finish()
    {
        Grouping.Finish();
        Unread.Finish();
        foreach (var (location, message) in ListsOfProducts)
        {
            if (HasTable)
            {
                File.Warn(location, message);
            }
            else
            {
                File.With(location, message);
            }
        }
    }
}
