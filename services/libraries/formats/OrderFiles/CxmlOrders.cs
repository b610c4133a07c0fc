using System.Xml.Linq;
using GearQuote.Formats.OrderModel;

namespace GearQuote.Formats.OrderFiles;

/// <summary>cXML OrderRequest. Only the buyer's identity is taken from the header, never its shared secret.</summary>
internal static class CxmlOrders
{
    public static XmlFormat Format { get; } = new("cxml", ["cXML"], "OrderRequest", "ItemOut", ReadLine, ReadHeader);

    private static void ReadHeader(XElement request, ReadOrder order, ReadFile file)
    {
        var header = request.Element("OrderRequestHeader");
        var type = header.AttributeText("type");
        if (type is not (null or "new"))
        {
            file.With(
                order.Location,
                $"This OrderRequest is of type {Quantities.Quote(type)}, not a new order. It was not imported: "
                    + "revise or cancel the order instead."
            );
            return;
        }

        order.Reference = header.AttributeText("orderID");
        order.Currency = header?.Element("Total")?.Element("Money").AttributeText("currency");
        order.Customer = request.Ancestors().LastOrDefault().Text("Header", "From", "Credential", "Identity");
        file.Add(order);
    }

    private static void ReadLine(XElement item, ReadLine line)
    {
        var detail = item.Element("ItemDetail");
        line.TypeCode = item.Text("ItemID", "SupplierPartID");
        line.Article = item.Text("ItemID", "BuyerPartID");
        line.Currency = detail?.Element("UnitPrice")?.Element("Money").AttributeText("currency");
        var extrinsics = detail?.Elements("Extrinsic") ?? [];
        line.Properties =
        [
            .. extrinsics.Select(named => new ItemProperty(named.AttributeText("name") ?? "", named.Text() ?? "")),
        ];
        Quantities.Read(line, item.AttributeText("quantity"), detail.Text("UnitOfMeasure"));
    }
}
