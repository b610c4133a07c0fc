using GearQuote.Formats.OrderModel;

namespace GearQuote.Formats.Documents;

internal enum ItemNumber
{
    Seller,
    Buyer,
    Gtin,
}

/// <summary>For formats in which a line lists any number of ids for its item.</summary>
internal static class ItemNumbers
{
    /// <summary>A second number of one kind may be another product.</summary>
    public static void Set(ReadLine line, ItemNumber kind, string? number)
    {
        var known = kind switch
        {
            ItemNumber.Seller => line.TypeCode ??= number,
            ItemNumber.Buyer => line.Article ??= number,
            _ => line.Gtin ??= number,
        };
        if (number is null || known!.TrimStart('0') == number.TrimStart('0'))
        {
            return;
        }

        var message = $"The line names its item both {Quantities.Quote(known)} and {Quantities.Quote(number)}.";
        if (kind == ItemNumber.Seller)
        {
            line.Hold(message);
        }
        else
        {
            line.Warn(message);
        }
    }
}
