using GearQuote.Contracts;
using GearQuote.Formats.Documents;
using GearQuote.Formats.OrderModel;

namespace GearQuote.Formats.Interchanges;

/// <summary>One ORDERS or ORDCHG. The codes are those of directory D.96A, which later ones keep.</summary>
internal sealed class EdifactMessage(ReadOrder order, ReadFile file) : Message(order, file)
{
    /// <summary>The segment that opened the group in which the latest ones stand.</summary>
    private string? group;

    private EdifactLine? item;
    private LineAction usualAction;
    private string? documentNumber;
    private string? changedOrder;
    private bool isBuyersContact;

    public override void Finish()
    {
        base.Finish();
        var isNew = Order.Intent == OrderIntent.New;
        Order.Reference = isNew ? documentNumber : changedOrder ?? documentNumber;
        Order.Envelope!.MessageId = isNew ? null : documentNumber;
        if (usualAction == LineAction.Delete && Order.Lines.Count == 0)
        {
            Order.Intent = OrderIntent.Cancel;
        }
    }

    protected override UnreadRules Read(Segment segment)
    {
        if (EdifactRules.IsQualified(segment.Tag))
        {
            segment.Qualify();
        }

        if (EdifactRules.OpensGroup(segment.Tag, group))
        {
            group = segment.Tag;
        }

        if (!ReadAnywhere(segment))
        {
            if (item is null)
            {
                ReadHeader(segment);
            }
            else
            {
                item.Read(segment, group);
            }
        }

        return EdifactRules.For(segment, group, isInLine: item is not null);
    }

    protected override void EndLine()
    {
        item?.Finish(needsQuantity: Order.Intent == OrderIntent.New);
        item = null;
        base.EndLine();
    }

    /// <summary>False if the segment means one thing in the header and another in a line.</summary>
    private bool ReadAnywhere(Segment segment)
    {
        switch (segment.Tag)
        {
            case "LIN":
                var line = StartLine(segment);
                line.Action = usualAction;
                item = new EdifactLine(line, Price, Schedule!);
                item.Start(segment);
                return true;
            case "UNS":
                EndLine();
                return true;
            case "CNT" when segment.Qualifier == "2":
                Order.ExpectLines(Order.Problems.Count == 0 ? segment[1, 1] : null, "CNT");
                return true;
            case "CNT" when segment.Qualifier == "1":
                EndLine();
                Order.ExpectPieces(EdifactLine.NumberOf(segment[1, 1]), "CNT");
                return true;
            case "FTX" when segment.Peek(4) is not null:
                Part.AddNote(Addresses.Words(segment.Components(4, 5)));
                return true;
            case "RFF" when segment.Qualifier == "AAG" && Part.QuoteNumber is null:
                Part.QuoteNumber = segment[1, 1];
                return true;
            case "CUX" when TrySetCurrency(segment.Peek(1, 1)):
                _ = segment[1, 1];
                return true;
            case "NAD":
                ReadParty(segment);
                return true;
            default:
                return false;
        }
    }

    private void ReadHeader(Segment segment)
    {
        var envelope = Order.Envelope!;
        switch (segment.Tag, segment.Qualifier)
        {
            case ("BGM", _) when documentNumber is null:
                Refusal = TradeCodes.ReadKind(segment[1], Order);
                Order.IsEnquiry |= Titles.IsOfEnquiry(segment.Peek(1, 3) ?? "");
                documentNumber = segment[2];
                usualAction = TradeCodes.ReadFunction(segment[3], Order);
                break;
            case ("DTM", "137" or "4"):
                var moment = Dates.Moment(EdifactLine.DateTextOf(segment));
                envelope.IssuedAt =
                    segment.Qualifier == "4" ? envelope.IssuedAt : Dates.Finer(moment, envelope.IssuedAt);
                envelope.OrderDate = Order.Intent == OrderIntent.New ? Dates.Day(moment) : null;
                break;
            case ("DTM", "2" or "63") when Order.DeliveryDate is null:
                Order.DeliveryDate = Dates.Wanted(EdifactLine.DateTextOf(segment), Order);
                break;
            case ("RFF", "ON") when Order.Intent != OrderIntent.New && changedOrder is null:
                changedOrder = segment[1, 1];
                break;
            case ("MOA", "79"):
                Order.ExpectedTotal = LinePrice.Number(EdifactLine.NumberOf(segment[1, 1]), Order);
                break;
            case ("QTY", "21") when group != "UNS" && Order.Problems.Count == 0:
                Order.Refuse($"Segment {segment.Number} orders a quantity outside any line (LIN).");
                break;
            case ("CTA", _):
                isBuyersContact = Role == PartyRole.Buyer && Order.Contact is null;
                ReadContact(segment);
                break;
            case ("COM", _):
                ReadContact(segment);
                break;
        }
    }

    private void ReadParty(Segment segment)
    {
        isBuyersContact = false;
        var id = PartyId.Of(segment.Peek(2), segment.Peek(2, 2));
        if (segment.Qualifier is "SU" or "SE" && Line is null)
        {
            Order.Envelope!.Seller = id;
        }

        var role = segment.Qualifier switch
        {
            "BY" => PartyRole.Buyer,
            "DP" or "ST" => PartyRole.ShipTo,
            "IV" or "BT" => PartyRole.BillTo,
            _ => PartyRole.Other,
        };
        if (!StartParty(role))
        {
            return;
        }

        if (role == PartyRole.Buyer)
        {
            Order.Customer = segment[2] ?? segment[4] ?? segment[3];
            Order.Envelope!.Buyer = id;
        }

        var unstructured = segment.Components(3, 5);
        var names = segment.Components(4, 5);
        var furtherLines = names[0] is null ? unstructured[1..] : unstructured;
        Address = new PostalAddress
        {
            Id = segment[2],
            Name = names[0] ?? unstructured[0],
            Street = Addresses.Lines([.. names[1..], .. furtherLines, .. segment.Components(5, 4)]),
            City = segment[6],
            Region = segment[7],
            Postcode = segment[8],
            Country = segment[9],
        };
    }

    private void ReadContact(Segment segment)
    {
        if (!isBuyersContact)
        {
            return;
        }

        var contact = Order.Contact ?? new ContactPerson();
        Order.Contact = (segment.Tag, segment.Peek(1, 1)) switch
        {
            ("CTA", _) => contact with { Name = segment[2, 1] ?? segment[2] },
            (_, "EM") => contact with { Email = contact.Email ?? segment[1] },
            (_, "TE") => contact with { Phone = contact.Phone ?? segment[1] },
            _ => contact,
        };
    }
}
