using GearQuote.Formats.Documents;
using GearQuote.Formats.OrderModel;
using GearQuote.Formats.Tables;

namespace GearQuote.Formats.Interchanges;

/// <summary>An X12 interchange of purchase orders (850) and their changes (860).</summary>
internal sealed class X12Orders(string? defaultCustomer) : Interchange(FormatNames.X12, "ST", "SE")
{
    private const int UsageIndicator = 15;

    /// <param name="defaultCustomer">The customer of orders that name no buyer.</param>
    public static ReadFile Read(EncodedText text, Separators marks, string? defaultCustomer) =>
        new X12Orders(defaultCustomer).Read(SegmentSplitter.Split(text, marks));

    protected override bool IsEnvelope(string tag) => tag is "ISA" or "GS" or "GE" or "IEA" or "TA1";

    protected override void ReadEnvelope(Segment segment)
    {
        switch (segment.Tag)
        {
            case "ISA":
                Envelope = new Envelope
                {
                    Sender = PartyId.Of(segment[6], segment[5]),
                    Receiver = PartyId.Of(segment[8], segment[7]),
                    IsTest = segment[UsageIndicator] != "P",
                };
                break;
            case "GS":
                Envelope.SenderRoute = PartyId.Of(segment[2]);
                Envelope.ReceiverRoute = PartyId.Of(segment[3]);
                Envelope.IssuedAt = Dates.Moment(segment[4], segment[5]);
                Envelope.Version = segment[8];
                StartCounting();
                break;
            case "GE":
                ExpectMessages(segment);
                break;
        }
    }

    protected override string? TypeOf(Segment header) => header[1];

    protected override Message? Open(Segment header, ReadOrder order)
    {
        order.Intent = header[1] == "860" ? OrderIntent.Change : OrderIntent.New;
        return header[1] is "850" or "860" ? new X12Message(order, File, defaultCustomer) : null;
    }
}
