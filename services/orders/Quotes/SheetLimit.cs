using GearQuote.Contracts;
using GearQuote.Editions.Sheets;
using GearQuote.Orders.Model;

namespace GearQuote.Orders.Quotes;

/// <summary>Bounds the data sheets behind one quote, since documents are printed one at a time.</summary>
internal static class SheetLimit
{
    private const int Most = 100;

    public static Refusal? Check(Order order)
    {
        var count = order.Lines.DistinctBy(DataSheets.KeyOf).Count();
        var message = $"A quote takes at most {Most} data sheets, and this one has {count} different products.";
        return count > Most ? new Refusal(RefusalKind.TooLarge, "datasheets", message) : null;
    }
}
