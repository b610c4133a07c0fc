using GearQuote.Formats.Documents;
using GearQuote.Formats.OrderModel;

namespace GearQuote.Formats.Interchanges;

/// <summary>Reads the segments of one LIN group.</summary>
internal sealed class EdifactLine(ReadLine line, LinePrice price, Schedule schedule)
{
    private const int MostProperties = 200;
    private const int LastItemElement = 6;

    private List<ItemProperty>? properties;
    private Segment? characteristic;
    private Adjustment? adjustment;
    private DateOnly? dateBeforeQuantity;
    private bool hasQuantity;
    private bool isPriceNet;

    /// <summary>EDIFACT takes a comma or a point as its decimal mark, and has no thousands separator.</summary>
    public static string? NumberOf(string? text) => text?.Replace(',', '.');

    /// <summary>A DTM's value with four digits for the year, and of a period its last day.</summary>
    public static string? DateTextOf(Segment date)
    {
        var text = date[1, 1];
        return date[1, 2] switch
        {
            _ when text is null => null,
            "101" or "201" => $"20{text}",
            "718" when text.Length >= 16 => text[^8..],
            "616" when Dates.EndOfWeek(text) is { } sunday => sunday,
            "610" when Dates.EndOfMonth(text) is { } last => last,
            null or "102" or "203" or "204" or "205" or "303" or "304" => text,
            _ => $"({date[1, 2]}) {text}",
        };
    }

    public void Start(Segment segment)
    {
        line.Id = segment[1];
        TradeCodes.ReadAction(segment[2], line);
        ReadItem(segment, 3);
    }

    public void Read(Segment segment, string? group)
    {
        var isScheduled = group is "SCC" or "LOC";
        switch (segment.Tag, segment.Qualifier)
        {
            case ("PIA", "1" or "5"):
                for (var element = 2; element <= LastItemElement; element++)
                {
                    ReadItem(segment, element);
                }

                break;
            case ("QTY", "21" or "11" or "113") when isScheduled:
                schedule.Add(NumberOf(segment[1, 1]), segment[1, 2], dateBeforeQuantity);
                dateBeforeQuantity = null;
                break;
            case ("QTY", "21"):
                ReadQuantity(segment);
                break;
            case ("DTM", "2" or "63") when isScheduled:
                ReadScheduledDate(segment);
                break;
            case ("DTM", "2" or "63") when line.DeliveryDate is null:
                line.DeliveryDate = Dates.Wanted(DateTextOf(segment), line);
                break;
            case ("PRI", "AAA" or "AAB") when !isPriceNet:
                ReadPrice(segment);
                break;
            case ("MOA", "203") when price.Total is null:
                price.Total = NumberOf(segment[1, 1]);
                break;
            case ("SCC", "1" or "10" or "15"):
                // A firm schedule. Any other is a forecast, and is left to hold the order.
                segment.Node.IsEntered = true;
                break;
            case ("ALC", _):
                StartAdjustment(segment);
                break;
            case ("PCD", _)
                when group == "ALC" && adjustment is { Percent: null } && segment.Peek(1) is "1" or "2" or "3":
                _ = segment[1];
                adjustment = adjustment with { Percent = NumberOf(segment[1, 1]) };
                break;
            case ("MOA", "8" or "23" or "204") when group == "ALC" && adjustment is { Amount: null }:
                adjustment = adjustment with { Amount = NumberOf(segment[1, 1]) };
                break;
            case ("RNG" or "RTE" or "QTY", _) when group == "ALC":
                // It depends on a range, a rate or a quantity.
                price.Add(new Adjustment(IsCharge: false));
                break;
            case ("RFF", "LI"):
                line.Id = segment[1, 2] ?? segment[1, 1] ?? line.Id;
                break;
            case ("RFF", "ON"):
                line.Id = segment[1, 2] ?? line.Id;
                break;
            case ("CCI", _):
                EndCharacteristic();
                characteristic = segment;
                break;
            case ("CAV", _) when characteristic is not null:
                AddProperty(segment[1, 3] ?? segment[1], unit: null);
                break;
            case ("MEA", _) when characteristic is not null && group == "CCI":
                AddProperty(NumberOf(segment[3, 1]), segment[3]);
                break;
        }
    }

    public void Finish(bool needsQuantity)
    {
        EndCharacteristic();
        EndAdjustment();
        schedule.Add(quantity: null, unit: null, dateBeforeQuantity);
        line.Properties = properties ?? line.Properties;
        line.IsReadAnew |= properties is not null;
        if (needsQuantity && !hasQuantity && schedule.IsEmpty)
        {
            line.Refuse("The line has no ordered quantity (QTY+21).");
        }
    }

    private void ReadItem(Segment segment, int element)
    {
        ItemNumber? kind = segment.Peek(element, 1) switch
        {
            "SA" or "VP" or "VN" => ItemNumber.Seller,
            "IN" or "BP" => ItemNumber.Buyer,
            "EN" or "SRV" or "UP" => ItemNumber.Gtin,
            _ => null,
        };
        if (kind is not null)
        {
            ItemNumbers.Set(line, kind.Value, segment.Components(element, 4)[0]);
        }
        else if (segment.Peek(element, 1) is "MF" or "GN" or "GU" or "HS" or "CC")
        {
            // The maker's number, and codes of product groups and of customs.
            var parts = segment.Components(element, 4);
            line.Warn($"The file's {segment.Tag} {parts[1]} is not used: {Excerpts.Quote(parts[0] ?? "")}.");
        }
    }

    private void ReadQuantity(Segment segment)
    {
        var quantity = NumberOf(segment[1, 1]);
        var unit = segment[1, 2];
        if (!hasQuantity)
        {
            TradeCodes.ReadQuantity(line, quantity, unit);
        }
        else if (line.Problems.Count == 0)
        {
            line.Refuse($"Segment {segment.Number} gives the line a second ordered quantity.");
        }

        hasQuantity = true;
    }

    /// <summary>The standard has the date after its quantity. Some senders put it first.</summary>
    private void ReadScheduledDate(Segment segment)
    {
        var date = Dates.Wanted(DateTextOf(segment), line);
        if (!schedule.TryDateLast(date))
        {
            schedule.Add(quantity: null, unit: null, dateBeforeQuantity);
            dateBeforeQuantity = date;
        }
    }

    /// <summary>AAA is net of allowances and charges, and goes before AAB, which is not.</summary>
    private void ReadPrice(Segment segment)
    {
        isPriceNet = segment.Qualifier == "AAA";
        price.HasAdjustments &= !isPriceNet;
        price.Amount = NumberOf(segment[1, 1]);
        price.Base = NumberOf(segment[1, 4]);
        price.BaseUnit = segment[1, 5];
    }

    /// <summary>Beside a net price it only tells how that came about, and is left to be reported.</summary>
    private void StartAdjustment(Segment segment)
    {
        EndAdjustment();
        price.HasAdjustments = !isPriceNet;
        if (!isPriceNet && segment.Peek(1) is "A" or "C")
        {
            adjustment = new Adjustment(IsCharge: segment[1] == "C");
        }
        else
        {
            price.Add(new Adjustment(IsCharge: false));
        }
    }

    private void EndAdjustment()
    {
        if (adjustment is not null)
        {
            price.Add(adjustment);
        }

        adjustment = null;
    }

    private void AddProperty(string? value, string? unit)
    {
        properties ??= [];
        if (properties.Count < MostProperties)
        {
            properties.Add(new ItemProperty(characteristic![3, 3] ?? characteristic[3] ?? "", value ?? "", unit));
        }
        else if (line.Problems.Count == 0)
        {
            line.Refuse($"A line has at most {MostProperties} properties.");
        }

        characteristic = null;
    }

    /// <summary>A characteristic without a value says something by being there.</summary>
    private void EndCharacteristic()
    {
        if (characteristic is not null)
        {
            AddProperty("yes", unit: null);
        }
    }
}
