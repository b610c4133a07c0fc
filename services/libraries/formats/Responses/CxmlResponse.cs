using System.Globalization;
using System.Text;
using System.Xml.Linq;
using GearQuote.Formats.OrderModel;
using GearQuote.Formats.Tables;

namespace GearQuote.Formats.Responses;

/// <summary>A cXML ConfirmationRequest. It has no shared secret: whoever sends it on adds their own.</summary>
internal sealed class CxmlResponse(OrderAnswer answer)
{
    private const string Prologue = """
        <?xml version="1.0" encoding="UTF-8"?>
        <!DOCTYPE cXML SYSTEM "http://xml.cxml.org/schemas/cXML/1.2.063/Fulfill.dtd">
        """;

    private XAttribute Language => new(XNamespace.Xml + "lang", answer.Order.Language ?? "en");

    private string Moment => answer.At.ToString("yyyy-MM-dd'T'HH:mm:ss'+00:00'", CultureInfo.InvariantCulture);

    public static byte[] Write(OrderAnswer answer) =>
        Encoding.UTF8.GetBytes($"{Prologue}\n{new CxmlResponse(answer).Document()}\n");

    private static XAttribute? Attribute(string name, string? value) =>
        value is null ? null : new XAttribute(name, Spreadsheets.ForXml(value));

    private static XElement Text(string name, string text, params object?[] attributes) =>
        new(name, attributes, Spreadsheets.ForXml(text));

    /// <summary>Noon is the same day in nearly every zone.</summary>
    private static string? Noon(DateOnly? day) =>
        day?.ToString("yyyy-MM-dd'T12:00:00+00:00'", CultureInfo.InvariantCulture);

    private static XElement Pieces() => new("UnitOfMeasure", "EA");

    private static XElement Credential(PartyId party, string? type = null) =>
        new(
            "Credential",
            Attribute("domain", party.Scheme ?? "NetworkID"),
            Attribute("type", type),
            Text("Identity", party.Id)
        );

    private XElement Document()
    {
        var isSameFormat = answer.Format == FormatNames.Cxml;
        var envelope = answer.Envelope;
        var seller = answer.In(FormatNames.Cxml, envelope.Receiver) ?? answer.Responder.InterchangeId;
        seller ??= new PartyId(AnswerTexts.UnnamedSeller);
        var buyer = answer.In(FormatNames.Cxml, envelope.Sender) ?? new PartyId(answer.Order.Customer);
        var marketplace = isSameFormat ? envelope.SenderRoute : null;
        var header = new XElement(
            "Header",
            new XElement("From", Credential(seller)),
            new XElement("To", marketplace is null ? null : Credential(marketplace, "marketplace"), Credential(buyer)),
            new XElement("Sender", Credential(seller), new XElement("UserAgent", "GearQuote"))
        );
        var reference = new XElement(
            "OrderReference",
            Attribute("orderID", answer.Reference),
            Attribute("orderDate", Noon(envelope.OrderDate)),
            new XElement("DocumentReference", Attribute("payloadID", (isSameFormat ? envelope.MessageId : null) ?? ""))
        );
        var request = new XElement(
            "Request",
            Attribute("deploymentMode", envelope.IsTest ? "test" : "production"),
            new XElement("ConfirmationRequest", Header(), reference, answer.Reply == Reply.Rejected ? null : Items())
        );
        var payload = Attribute("payloadID", $"{answer.Id}@gearquote");
        return new XElement("cXML", payload, Attribute("timestamp", Moment), Language, header, request);
    }

    /// <summary>A rejection has no items, so its comments say what is wrong with each.</summary>
    private XElement Header()
    {
        var type = answer.Reply switch
        {
            Reply.Accepted when answer.Lines.All(line => line.Asked.UnitPrice is not null) => "accept",
            Reply.Rejected => "reject",
            _ => "detail",
        };
        return new XElement(
            "ConfirmationHeader",
            Attribute("type", type),
            Attribute("noticeDate", Moment),
            Attribute("confirmID", answer.Quote?.Number ?? answer.Id),
            answer.Total is { } total ? Amount("Total", total) : null,
            Comments(answer.Reply == Reply.Rejected ? AnswerTexts.WithLines(answer) : answer.Notes)
        );
    }

    /// <summary>A line's number must be a number. Lines whose ids are not all numbers go by their places.</summary>
    private IEnumerable<XElement> Items()
    {
        var areNumbers = answer.Lines.All(line => line.Id.All(char.IsAsciiDigit));
        return answer.Lines.Select(
            (line, index) =>
                new XElement(
                    "ConfirmationItem",
                    new XAttribute("quantity", line.Quantity),
                    areNumbers ? new XAttribute("lineNumber", line.Id) : new XAttribute("lineNumber", index + 1),
                    Pieces(),
                    line.Promised.DefaultIfEmpty(new Delivery(line.Quantity, null)).Select(part => Status(line, part))
                )
        );
    }

    private XElement Status(AnswerLine line, Delivery part)
    {
        var type = line.Reply switch
        {
            Reply.Accepted when line.Asked.UnitPrice is not null => "accept",
            Reply.Rejected => "reject",
            Reply.Pending => "unknown",
            _ => "detail",
        };
        var price = type == "detail" && line.Price is not null ? Amount("UnitPrice", line.Price.UnitPrice) : null;
        var isOtherItem = line.Deviations.HasFlag(Deviations.Product) || line.Reply == Reply.Added;
        return new XElement(
            "ConfirmationStatus",
            new XAttribute("quantity", part.Quantity),
            Attribute("type", type),
            Attribute("deliveryDate", Noon(part.Date)),
            Pieces(),
            isOtherItem && price is not null ? OtherItem(line, part, price) : price,
            Comments(line.Notes)
        );
    }

    private XElement OtherItem(AnswerLine line, Delivery part, XElement price) =>
        new(
            "ItemIn",
            new XAttribute("quantity", part.Quantity),
            new XElement("ItemID", Text("SupplierPartID", line.TypeCode)),
            new XElement(
                "ItemDetail",
                price,
                Text("Description", line.Name ?? line.TypeCode, Language),
                Pieces(),
                Text("Classification", line.TypeCode, Attribute("domain", "typeCode"))
            )
        );

    private XElement Amount(string name, decimal amount) =>
        new(name, new XElement("Money", Attribute("currency", answer.Order.Currency), amount));

    private XElement? Comments(IEnumerable<string> notes)
    {
        var text = string.Join('\n', notes);
        return text.Length == 0 ? null : Text("Comments", text, Language);
    }
}
