using System.Xml.Linq;
using GearQuote.Formats.OrderModel;

namespace GearQuote.Formats.OrderFiles;

/// <summary>openTRANS 2.1 ORDER.</summary>
internal static class OpenTransOrders
{
    public static XmlFormat Format { get; } = new("opentrans", ["ORDER"], "ORDER", "ORDER_ITEM", ReadLine, ReadHeader);

    private static void ReadHeader(XElement root, ReadOrder order, ReadFile file)
    {
        var info = root.Element("ORDER_HEADER")?.Element("ORDER_INFO");
        var buyer = info
            ?.Element("PARTIES")
            ?.Elements("PARTY")
            .FirstOrDefault(party => party.Elements("PARTY_ROLE").Any(role => role.Text() == "buyer"));
        order.Reference = info.Text("ORDER_ID");
        order.Currency = info.Text("CURRENCY");
        order.Customer = info.Text("ORDER_PARTIES_REFERENCE", "BUYER_IDREF") ?? buyer.Text("PARTY_ID");
        order.ExpectLines(root.Text("ORDER_SUMMARY", "TOTAL_ITEM_NUM"), "TOTAL_ITEM_NUM");
        file.Add(order);
    }

    private static void ReadLine(XElement item, ReadLine line)
    {
        line.TypeCode = item.Text("PRODUCT_ID", "SUPPLIER_PID");
        line.Article = item.Text("PRODUCT_ID", "BUYER_PID");
        line.Properties =
        [
            .. item.Elements("PRODUCT_FEATURES")
                .Elements("FEATURE")
                .Select(feature => new ItemProperty(feature.Text("FNAME") ?? "", feature.Text("FVALUE") ?? "")),
        ];
        Quantities.Read(line, item.Only("QUANTITY", line), item.Text("ORDER_UNIT"));
    }
}
