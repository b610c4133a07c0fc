using GearQuote.Formats.Documents;
using GearQuote.Formats.OrderModel;
using GearQuote.Formats.Tables;

namespace GearQuote.Formats.Interchanges;

/// <summary>An EDIFACT interchange of ORDERS and ORDCHG messages.</summary>
internal sealed class EdifactOrders() : Interchange(FormatNames.Edifact, "UNH", "UNT")
{
    private const int TestIndicator = 11;

    public static ReadFile Read(EncodedText text, Separators marks) =>
        new EdifactOrders().Read(SegmentSplitter.Split(text, marks));

    protected override bool IsEnvelope(string tag) => tag is "UNA" or "UNB" or "UNG" or "UNE" or "UNZ";

    protected override void ReadEnvelope(Segment segment)
    {
        if (segment.Tag == "UNB")
        {
            var day = segment[4];
            Envelope = new Envelope
            {
                Sender = PartyId.Of(segment[2], segment[2, 1]),
                Receiver = PartyId.Of(segment[3], segment[3, 1]),
                SenderRoute = PartyId.Of(segment[2, 2]),
                ReceiverRoute = PartyId.Of(segment[3, 2]),
                IssuedAt = Dates.Moment(day?.Length == 6 ? $"20{day}" : day, segment[4, 1]),
                IsTest = segment[TestIndicator] is not (null or "0"),
            };
            StartCounting();
        }
        else if (segment.Tag == "UNZ")
        {
            ExpectMessages(segment);
        }
    }

    protected override string? TypeOf(Segment header) => header[2];

    protected override Message? Open(Segment header, ReadOrder order)
    {
        order.Intent = header[2] == "ORDCHG" ? OrderIntent.Change : OrderIntent.New;
        return header[2] is "ORDERS" or "ORDCHG" ? new EdifactMessage(order, File) : null;
    }
}
