using GearQuote.Formats.Documents;
using GearQuote.Formats.OrderModel;

namespace GearQuote.Formats.Interchanges;

/// <summary>The segments that start a line, PO1 in an order and POC in a change, and those of its price.</summary>
internal static class X12Lines
{
    private const int ItemIds = 10;

    public static void ReadOrdered(Segment segment, ReadLine line, LinePrice price)
    {
        line.Id = segment[1];
        TradeCodes.ReadQuantity(line, segment[2], segment[3]);
        ReadPriceAndItem(segment, 4, line, price);
    }

    public static void ReadChanged(Segment segment, ReadLine line, LinePrice price)
    {
        line.Id = segment[1];
        LineAction? action = segment[2] switch
        {
            "AI" => LineAction.Add,
            "DI" => LineAction.Delete,
            "NC" => LineAction.Keep,
            "CA" or "CB" or "CT" or "MU" or "PC" or "PQ" or "PR" or "QD" or "QI" => LineAction.Change,
            "RB" or "RE" or "RM" or "RQ" or "RS" or "RZ" => LineAction.Change,
            _ => null,
        };
        TradeCodes.SetAction(action, segment[2], line);
        line.IsIncrease = segment[2] is "QI" or "QD" ? segment[2] == "QI" : null;

        // An added line has had nothing ordered so far.
        var ordered = segment[3];
        var open = segment[4];
        var isOpenAlone = ordered is null || (Quantities.ReadWhole(ordered) == 0 && action != LineAction.Delete);
        TradeCodes.ReadQuantity(line, isOpenAlone ? open ?? ordered : ordered, segment[5]);
        if (!isOpenAlone && open is not null)
        {
            ReadOpenQuantity(open, segment[2], line);
        }

        ReadPriceAndItem(segment, 6, line, price);
    }

    /// <summary>A CTP may repeat the line's price, or give one for resale. Any other is left to a person.</summary>
    public static void CheckFurtherPrice(Segment segment, ReadLine line, LinePrice price)
    {
        if (segment.Peek(2) is "RES" or "RTL" or "MSR")
        {
            return;
        }

        var hasMultiplier = segment.Peek(7) is not null;
        if (hasMultiplier || LinePrice.Number(segment.Peek(3), line) != LinePrice.Number(price.Amount, line))
        {
            var stated = Addresses.Words(segment[2], segment[3], segment[6], segment[7]) ?? "";
            line.Hold($"The line states a further price, which is not used: {Excerpts.Quote(stated)}.");
        }
    }

    /// <summary>A SAC that is settled on the invoice. Its amount has two decimals and no point.</summary>
    public static void ReadAdjustment(Segment segment, LinePrice price)
    {
        if (segment.Peek(1) == "N")
        {
            return;
        }

        price.HasAdjustments = true;
        if (segment.Peek(1) is not ("A" or "C") || segment.Peek(12) is not (null or "02" or "06"))
        {
            price.Add(new Adjustment(IsCharge: false));
            return;
        }

        var amount = segment[5];
        if (amount is not null && amount.All(char.IsAsciiDigit))
        {
            var digits = amount.PadLeft(3, '0');
            amount = digits.Insert(digits.Length - 2, ".");
        }

        price.Add(new Adjustment(IsCharge: segment[1] == "C", amount, Percent: segment[7]));
    }

    /// <summary>Senders that do not keep count of deliveries write 0.</summary>
    private static void ReadOpenQuantity(string text, string? change, ReadLine line)
    {
        var open = Quantities.ReadWhole(text);
        if (open is null or < 0)
        {
            line.Refuse(Quantities.NotWhole(text));
        }
        else if (open > 0 || change == "QD")
        {
            line.OpenQuantity = open;
        }
    }

    private static void ReadPriceAndItem(Segment segment, int priceElement, ReadLine line, LinePrice price)
    {
        price.Amount = segment[priceElement];
        price.Base = segment.Peek(priceElement + 1) switch
        {
            "PE" or "TE" or "QE" or "WE" or "UM" or "CA" or "CT" or "NT" or "QT" or "CP" => "1",
            "HP" or "TC" or "QH" => "100",
            "TP" or "TM" or "QS" => "1000",
            _ => null,
        };
        if (price.Base is not null)
        {
            _ = segment[priceElement + 1];
        }

        for (var pair = 0; pair < ItemIds; pair++)
        {
            ReadItem(segment, priceElement + 2 + (2 * pair), line);
        }
    }

    /// <summary>A pair of another kind may be a colour or a size, and is left to hold the order.</summary>
    private static void ReadItem(Segment segment, int element, ReadLine line)
    {
        ItemNumber? kind = segment.Peek(element) switch
        {
            "VP" or "VN" or "VC" => ItemNumber.Seller,
            "BP" or "IN" or "CB" or "SK" => ItemNumber.Buyer,
            "EN" or "UP" or "UK" => ItemNumber.Gtin,
            _ => null,
        };
        if (kind is not null)
        {
            _ = segment[element];
            ItemNumbers.Set(line, kind.Value, segment[element + 1]);
        }
        else if (
            segment.Peek(element) is "MG" or "MF" or "PD" or "PL"
            && WeightyWords.InTerms(segment.Peek(element + 1) ?? "") is null
        )
        {
            if (segment.Peek(element) is "PD" or "MG" && segment.Peek(element + 1) is { } name)
            {
                line.Describe(name, $"{segment.Tag} {segment.Peek(element)}");
            }

            var value = Excerpts.Quote(segment[element + 1] ?? "");
            line.Warn($"The file's {segment.Tag} {segment[element]} is not used: {value}.");
        }
    }
}
