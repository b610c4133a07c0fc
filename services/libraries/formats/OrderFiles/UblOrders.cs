using System.Xml.Linq;
using GearQuote.Formats.OrderModel;

namespace GearQuote.Formats.OrderFiles;

/// <summary>UBL 2.x and Peppol orders, bare or in a Peppol envelope.</summary>
internal static class UblOrders
{
    public static XmlFormat Format { get; } =
        new("ubl", ["Order", "StandardBusinessDocument"], "Order", "OrderLine", ReadLine, ReadHeader);

    private static void ReadHeader(XElement header, ReadOrder order, ReadFile file)
    {
        var buyer = header.Element("BuyerCustomerParty");
        var party = buyer?.Element("Party");
        order.Reference = header.Text("ID");
        order.Currency = header.Text("DocumentCurrencyCode") ?? header.Text("PricingCurrencyCode");
        order.Customer = party.Text("EndpointID")
            ?? party.Text("PartyIdentification", "ID")
            ?? buyer.Text("SupplierAssignedAccountID")
            ?? party.Text("PartyName", "Name")
            ?? party.Text("PartyLegalEntity", "RegistrationName");
        order.ExpectLines(header.Text("LineCountNumeric"), "LineCountNumeric");
        file.Add(order);
    }

    private static void ReadLine(XElement element, ReadLine line)
    {
        element.Only("LineItem", line);
        var lineItem = element.Element("LineItem");
        var item = lineItem?.Element("Item");
        line.TypeCode = item.Text("SellersItemIdentification", "ID");
        line.Article = item.Text("BuyersItemIdentification", "ID");
        var properties = item?.Elements("AdditionalItemProperty") ?? [];
        line.Properties =
        [
            .. properties.Select(named => new ItemProperty(named.Text("Name") ?? "", named.Text("Value") ?? "")),
        ];
        Quantities.Read(line, lineItem.Only("Quantity", line), lineItem?.Element("Quantity").AttributeText("unitCode"));
    }
}
