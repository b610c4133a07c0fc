using System.Xml.Linq;
using GearQuote.Contracts;
using static GearQuote.Formats.Responses.Ubl;

namespace GearQuote.Formats.Responses;

/// <summary>What a response takes from the section <c>GearQuote:Seller</c>.</summary>
internal sealed record ResponseSettings
{
    public string? Name { get; init; }
}

/// <summary>
/// A UBL 2.1 OrderResponse with all its lines and amounts in every status, as release 0.1 wrote it. Peppol allows less;
/// see <see cref="PeppolResponse"/>.
/// </summary>
internal static class OrderResponse
{
    public static byte[] Write(OrderAnswer answer)
    {
        var order = answer.Order;
        var notes = answer.Notes.Prepend($"Status: {LineTexts.Name(order.Status)}.");
        return Document(
            Basic("UBLVersionID", "2.1"),
            Identity(answer),
            Basic("OrderResponseCode", CodeOf(answer.Reply)),
            notes.Select(note => Basic("Note", note)),
            Basic("DocumentCurrencyCode", order.Currency),
            Filled("ValidityPeriod", Day("EndDate", answer.Quote?.ValidUntil)),
            Group("OrderReference", Basic("ID", answer.Reference)),
            Group("SellerSupplierParty", Filled("Party", Filled("PartyName", Basic("Name", answer.SellerName)))),
            Group("BuyerCustomerParty", Group("Party", Group("PartyIdentification", Basic("ID", order.Customer)))),
            answer.Total is { } total ? Totals(total, order.Currency) : null,
            answer.Lines.Select(line => Line(line, order.Currency))
        );
    }

    private static XElement Line(AnswerLine line, string currency)
    {
        var lineItem = Group(
            "LineItem",
            Basic("ID", line.Id),
            line.Notes.Select(note => Basic("Note", note)),
            Basic("LineStatusCode", LineCodeOf(line.Reply)),
            Pieces("Quantity", line.Quantity),
            line.Price is PricedLine whole ? Amount("LineExtensionAmount", whole.Total, currency) : null,
            Delivery(line),
            line.Price is null ? null : Group("Price", Amount("PriceAmount", line.Price.UnitPrice, currency)),
            Group("Item", Basic("Name", line.Name), Filled("SellersItemIdentification", Basic("ID", line.TypeCode)))
        );
        return Group("OrderLine", lineItem, Group("OrderLineReference", Basic("LineID", line.Id)));
    }

    private static XElement Totals(decimal total, string currency) =>
        Group(
            "LegalMonetaryTotal",
            Amount("LineExtensionAmount", total, currency),
            Amount("PayableAmount", total, currency)
        );
}
