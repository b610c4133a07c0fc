using GearQuote.Contracts;
using GearQuote.Formats.Documents;
using GearQuote.Formats.OrderModel;

namespace GearQuote.Formats.Interchanges;

/// <summary>One 850 or 860. The codes are those of version 4010, which later ones keep.</summary>
internal sealed class X12Message(ReadOrder order, ReadFile file, string? defaultCustomer) : Message(order, file)
{
    private const string HarmlessAnywhere = """
        PER TAX TXI CTT N1:SE,SU,VN N1:BY,ST,BT/3 CUR/1 MSG/2|3 NTE/1 MTX/1 DTM:004,007,097 DTM:002,063/3|4
        REF:IA,VR,DP,19 N9:L1,ZZ/2 REF:Q1/3 N9:Q1/3|4 N4/5|6
        """;

    private const string ReportedAnywhere = """
        REF N9 N9:L1,ZZ AMT DTM N1 N2 N3 N4 FOB ITD CSH TD1 TD3 TD4 TD5 PKG MAN PWK LDT CTB INC
        """;

    /// <summary>Days of shipment and of cancelling, and the earliest and scheduled days of delivery.</summary>
    private const string OtherDates = "DTM:001,010,017,037,038,064,067,068,069,106,996";

    private static readonly UnreadRules OfHeader = new(
        harmless: $"{HarmlessAnywhere} BEG/7 BCH/10|13",
        reported: $"{ReportedAnywhere} BEG/6|8 BCH/7|8|9",
        held: "SAC REF:Q1",
        dates: OtherDates
    );

    private static readonly UnreadRules OfLine = new(
        harmless: $"{HarmlessAnywhere} PID:F/2|3|9 SCH/3|4|7|12",
        reported: $"{ReportedAnywhere} PO4 CTP SAC SCH/8|9",
        held: "PID REF:Q1",
        described: "PID:F",
        dates: OtherDates
    );

    private bool hasBeginning;

    /// <summary>The sum of the quantities as CTT has it, in which a decimal point does not count.</summary>
    private long hashTotal;

    /// <summary>Many orders name no buyer but by the address that they come from.</summary>
    public override void Finish()
    {
        base.Finish();
        Order.Customer ??= defaultCustomer ?? Order.BillTo?.Id ?? Order.Envelope!.Sender?.Id;
    }

    protected override UnreadRules Read(Segment segment)
    {
        if (segment.Tag is "REF" or "N9" or "DTM" or "N1" or "PID" or "AMT")
        {
            segment.Qualify();
        }

        switch (segment.Tag, segment.Qualifier)
        {
            case ("BEG" or "BCH", _) when !hasBeginning:
                ReadBeginning(segment);
                break;
            case ("PO1", _):
                hashTotal += Quantities.ReadWhole(segment.Peek(2)?.Replace(".", "", StringComparison.Ordinal) ?? "")
                    ?? 0;
                X12Lines.ReadOrdered(segment, StartLine(segment), Price);
                break;
            case ("POC", _):
                X12Lines.ReadChanged(segment, StartLine(segment), Price);
                break;
            case ("CTT", _):
                EndLine();
                Order.ExpectLines(Order.Problems.Count == 0 ? segment[1] : null, "CTT");
                Order.ExpectPieces(Quantities.ReadWhole(segment[2] ?? "") == hashTotal ? null : segment[2], "CTT");
                break;
            case ("CUR", _) when TrySetCurrency(segment.Peek(2)):
                _ = segment[2];
                break;
            case ("REF" or "N9", "Q1") when Part.QuoteNumber is null:
                Part.QuoteNumber = segment[2];
                break;
            case ("DTM", "002" or "063" or "074") when Part.DeliveryDate is null:
                Part.DeliveryDate = Dates.Wanted(segment[2], Part);
                break;
            case ("MSG", _):
                Part.AddNote(segment[1]);
                break;
            case ("NTE" or "MTX", _):
                Part.AddNote(Addresses.Words(segment[2], segment[3]));
                break;
            case ("N1" or "N2" or "N3" or "N4" or "PER", _):
                ReadParty(segment);
                break;
            default:
                ReadAmounts(segment);
                break;
        }

        return Line is null ? OfHeader : OfLine;
    }

    private void ReadAmounts(Segment segment)
    {
        switch (segment.Tag, segment.Qualifier)
        {
            case ("AMT", "1") when Line is not null:
                Price.Total = segment[2];
                break;
            case ("AMT", "TT"):
                Order.ExpectedTotal = LinePrice.Number(segment[2], Order);
                break;
            case ("SAC", _) when Line is not null:
                X12Lines.ReadAdjustment(segment, Price);
                break;
            case ("CTP", _) when Line is not null:
                X12Lines.CheckFurtherPrice(segment, Line, Price);
                break;
            case ("SCH", _) when Line is not null:
                var isDelivery = segment.Peek(5) is "002" or "063" or "067" or "074";
                var date = isDelivery ? Dates.Wanted(segment[6], Line) : null;
                Schedule!.Add(segment[1], segment[2], date);
                if (!isDelivery)
                {
                    var unused = $"The file's SCH {segment.Peek(5)} is not used: {Excerpts.Quote(segment[6] ?? "")}.";
                    Line.Warn(unused);
                    Line.DoubtWithoutDate ??= segment[6] is null ? null : unused;
                }

                _ = segment[5];
                break;
        }
    }

    private void ReadBeginning(Segment segment)
    {
        hasBeginning = true;
        var envelope = Order.Envelope!;
        var purpose = segment[1];
        Order.Intent = purpose switch
        {
            "01" or "03" => OrderIntent.Cancel,
            "04" => OrderIntent.Change,
            "05" => OrderIntent.Replace,
            _ => Order.Intent,
        };

        // 00 is an original, 06 confirms one that was given by word of mouth, and 07 is a duplicate.
        if (purpose is not ("00" or "01" or "03" or "04" or "05" or "06" or "07"))
        {
            TradeCodes.StopForPurpose(purpose ?? "", Order);
        }

        // Stand-alone, new, drop-shipped, rush, confirming, plain, and changed orders.
        if (segment[2] is not (null or "SA" or "NE" or "DS" or "RO" or "CF" or "KN" or "CP"))
        {
            TradeCodes.HoldKind(segment[2]!, Order);
        }

        Order.Reference = segment[3];
        envelope.OrderDate = Dates.Day(segment[segment.Tag == "BEG" ? 5 : 6]);
        if (segment.Tag == "BCH")
        {
            envelope.Sequence = Quantities.ReadWhole(segment[5] ?? "");
            envelope.IssuedAt = Dates.Finer(Dates.Moment(segment[11]), envelope.IssuedAt);
        }
    }

    private void ReadParty(Segment segment)
    {
        var address = Address;
        switch (segment.Tag)
        {
            case "N1":
                ReadName(segment);
                break;
            case "N2" or "N3" when address is not null:
                var isFull = address.Street?.Length > 1000;
                Address = isFull
                    ? address
                    : address with
                    {
                        Street = Addresses.Lines(address.Street, segment[1], segment[2]),
                    };
                break;
            case "N4" when address is not null:
                Address = address with
                {
                    City = segment[1],
                    Region = segment[2],
                    Postcode = segment[3],
                    Country = segment[4],
                };
                break;
            case "PER" when Line is null && (Role == PartyRole.Buyer || segment.Peek(1) is "BD" or "OC"):
                Order.Contact ??= new ContactPerson
                {
                    Name = segment[2],
                    Email = NumberOf(segment, "EM"),
                    Phone = NumberOf(segment, "TE"),
                }.OrNone();
                break;
        }
    }

    private void ReadName(Segment segment)
    {
        var id = PartyId.Of(segment.Peek(4), segment.Peek(3));
        if (segment.Qualifier is "SE" or "SU" or "VN" && Line is null)
        {
            Order.Envelope!.Seller = id;
        }

        var role = segment.Qualifier switch
        {
            "BY" => PartyRole.Buyer,
            "ST" => PartyRole.ShipTo,
            "BT" => PartyRole.BillTo,
            _ => PartyRole.Other,
        };
        if (!StartParty(role))
        {
            return;
        }

        Address = new PostalAddress { Name = segment[2], Id = segment[4] };
        if (role == PartyRole.Buyer)
        {
            Order.Customer = segment[4] ?? segment[2];
            Order.Envelope!.Buyer = id;
        }
    }

    private static string? NumberOf(Segment contact, string channel)
    {
        for (var element = 3; element <= 7; element += 2)
        {
            if (contact.Peek(element) == channel)
            {
                return contact[element + 1];
            }
        }

        return null;
    }
}
