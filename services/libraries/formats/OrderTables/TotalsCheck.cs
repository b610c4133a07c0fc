using GearQuote.Formats.OrderModel;

namespace GearQuote.Formats.OrderTables;

/// <summary>
/// Adds up the quantities of a file's lines, since a total that they miss shows that a line was lost.
/// </summary>
internal sealed class TotalsCheck
{
    private readonly Sum sinceTotal = new();
    private readonly Sum ofOrder = new();
    private readonly Sum ofTable = new();
    private readonly Sum ofFile = new();
    private ReadOrder? order;

    /// <summary>The orders that have lines above the next total, and below the last.</summary>
    public HashSet<ReadOrder> Orders { get; } = [];

    public void StartTable()
    {
        ofTable.Clear();
        Close();
    }

    /// <param name="of">Null for a line that is left out, or whose order cannot be told.</param>
    public void Add(ReadOrder? of, int? quantity, bool isLeftOut = false)
    {
        if (of is not null && of != order)
        {
            order = of;
            ofOrder.Clear();
            Orders.Add(of);
        }

        sinceTotal.Add(quantity ?? 0, isLeftOut);
        ofOrder.Add(quantity ?? 0, isLeftOut);
        ofTable.Add(quantity ?? 0, isLeftOut);
        ofFile.Add(quantity ?? 0, isLeftOut);
    }

    public bool Fits(decimal total) =>
        sinceTotal.Is(total) || ofOrder.Is(total) || ofTable.Is(total) || ofFile.Is(total);

    public void Close()
    {
        sinceTotal.Clear();
        Orders.Clear();
        order = null;
    }

    /// <summary>A spreadsheet's sum may or may not count the rows that are hidden.</summary>
    private sealed class Sum
    {
        private long shown;
        private long all;

        public void Add(int quantity, bool isLeftOut)
        {
            all += quantity;
            shown += isLeftOut ? 0 : quantity;
        }

        public bool Is(decimal total) => total == shown || total == all;

        public void Clear()
        {
            shown = 0;
            all = 0;
        }
    }
}
