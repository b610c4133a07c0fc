using System.Xml.Linq;
using GearQuote.Formats.OrderModel;
using GearQuote.Prices.Amounts;
using static GearQuote.Formats.Responses.Ubl;

namespace GearQuote.Formats.Responses;

/// <summary>
/// A Peppol BIS 3 order response. Only one with the code CA may have lines, so that is the code wherever the buyer has
/// prices to learn. The others have what is to be said of their lines in their note.
/// </summary>
internal static class PeppolResponse
{
    private const string GtinScheme = "0160";
    private const string NoCurrency = "XXX";

    public static byte[] Write(OrderAnswer answer)
    {
        var order = answer.Order;
        var tellsPrices = answer.Reply == Reply.Accepted && answer.Lines.Any(line => line.Asked.UnitPrice is null);
        var reply = tellsPrices ? Reply.Changed : answer.Reply;
        var lines = reply == Reply.Changed ? answer.Lines : [];
        var notes = reply == Reply.Changed ? answer.Notes : AnswerTexts.WithLines(answer);
        var envelope = answer.Envelope;
        var endpoint = InList(envelope.Receiver) ?? answer.Responder.PeppolId;
        var sellerId = envelope.Seller?.Id ?? endpoint?.Id ?? envelope.Receiver?.Id;
        var sellerName = answer.SellerName ?? (sellerId is null ? AnswerTexts.UnnamedSeller : null);
        return Document(
            Basic("CustomizationID", "urn:fdc:peppol.eu:poacc:trns:order_response:3"),
            Basic("ProfileID", "urn:fdc:peppol.eu:poacc:bis:ordering:3"),
            Identity(answer),
            Basic("OrderResponseCode", CodeOf(reply)),
            Basic("Note", string.Join('\n', notes)),
            Basic("DocumentCurrencyCode", Money.IsCurrency(order.Currency) ? order.Currency : NoCurrency),
            Group("OrderReference", Basic("ID", answer.Reference)),
            Group("SellerSupplierParty", Party(endpoint, envelope.Seller, sellerId, sellerName)),
            Group("BuyerCustomerParty", Party(InList(envelope.Sender), envelope.Buyer, order.Customer, name: null)),
            lines.Select(line => Line(line, order.Currency))
        );
    }

    /// <summary>The party if its id is from one of Peppol's lists, whose codes have four digits.</summary>
    private static PartyId? InList(PartyId? party) =>
        party?.Scheme?.Length == 4 && party.Scheme.All(char.IsAsciiDigit) ? party : null;

    private static XElement Party(PartyId? endpoint, PartyId? stated, string? otherId, string? name) =>
        Group(
            "Party",
            Basic("EndpointID", endpoint?.Id, endpoint?.Scheme),
            Filled("PartyIdentification", Basic("ID", stated?.Id ?? otherId, InList(stated)?.Scheme)),
            Filled("PartyLegalEntity", Basic("RegistrationName", name))
        );

    private static XElement Line(AnswerLine line, string currency)
    {
        var isSubstituted = line.Deviations.HasFlag(Deviations.Product);
        var code = isSubstituted ? line.Asked.TypeCode : line.TypeCode;
        var name = isSubstituted ? null : line.Name;
        var lineItem = Group(
            "LineItem",
            Basic("ID", line.Id),
            Basic("Note", string.Join('\n', line.Notes)),
            Basic("LineStatusCode", LineCodeOf(line.Reply)),
            Pieces("Quantity", line.Quantity),
            Delivery(line),
            line.Price is null
                ? null
                : Group("Price", Amount("PriceAmount", line.Price.UnitPrice, currency), Pieces("BaseQuantity", 1)),
            Group(
                "Item",
                Basic("Name", name ?? code) ?? Basic("Name", line.Id),
                Filled("BuyersItemIdentification", Basic("ID", line.Asked.Article)),
                Filled("SellersItemIdentification", Basic("ID", code)),
                Filled("StandardItemIdentification", Basic("ID", line.Asked.Gtin, GtinScheme))
            )
        );
        var reference = Group("OrderLineReference", Basic("LineID", line.Id));
        return Group("OrderLine", lineItem, isSubstituted ? Substitute(line) : null, reference);
    }

    private static XElement Substitute(AnswerLine line) =>
        Group(
            "SellerSubstitutedLineItem",
            Basic("ID", line.Id),
            Group("Item", Basic("Name", line.Name), Group("SellersItemIdentification", Basic("ID", line.TypeCode)))
        );
}
