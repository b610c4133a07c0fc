using GearQuote.Contracts;
using GearQuote.Formats.Documents;
using GearQuote.Formats.OrderModel;

namespace GearQuote.Formats.XmlOrderFiles;

/// <summary>openTRANS 2.1 ORDER.</summary>
internal static class OpenTransOrders
{
    private const string Info = "ORDER_HEADER/ORDER_INFO";

    private static readonly UnreadRules OfHeader = new(
        harmless: $"""
        **/@lang @version ORDER_HEADER/CONTROL_INFO/GENERATOR_INFO|GENERATION_DATE
        {Info}/MIME_ROOT|DOCEXCHANGE_PARTIES_REFERENCE|LANGUAGE {Info}/PARTIES/PARTY/PARTY_ID|PARTY_ROLE|ADDRESS|ACCOUNT
        {Info}/ORDER_PARTIES_REFERENCE/BUYER_IDREF|SUPPLIER_IDREF|INVOICE_RECIPIENT_IDREF/@type
        {Info}/ORDER_PARTIES_REFERENCE/SHIPMENT_PARTIES_REFERENCE/DELIVERY_IDREF/@type
        {Info}/DELIVERY_DATE|REMARKS/@type {Info}/PARTIAL_SHIPMENT_ALLOWED=true,TRUE **/MIME_DATA
        """,
        reported: $"""
        ORDER_HEADER/SOURCING_INFO/AGREEMENT|CATALOG_REFERENCE
        {Info}/CUSTOMER_ORDER_REFERENCE|TERMS_AND_CONDITIONS|PARTIAL_SHIPMENT_ALLOWED|TRANSPORT|MIME_INFO
        {Info}/INTERNATIONAL_RESTRICTIONS|PARTIES|ORDER_PARTIES_REFERENCE {Info}/PAYMENT/PAYMENT_TERMS
        """,
        held: "ORDER_ITEM_LIST",
        withheld: $"{Info}/PAYMENT"
    );

    private static readonly UnreadRules OfLine = new(
        harmless: """
        **/@lang|MIME_DATA PRODUCT_ID/SUPPLIER_PID|BUYER_PID|INTERNATIONAL_PID/@type PRODUCT_ID/SUPPLIER_IDREF
        PRODUCT_FEATURES/REFERENCE_FEATURE_SYSTEM_NAME|REFERENCE_FEATURE_GROUP_ID|REFERENCE_FEATURE_GROUP_NAME
        PRODUCT_FEATURES/REFERENCE_FEATURE_GROUP_ID2|GROUP_PRODUCT_ORDER PRODUCT_FEATURES/FEATURE/FORDER
        PRODUCT_PRICE_FIX/TAX_DETAILS_FIX DELIVERY_DATE|REMARKS/@type PARTIAL_SHIPMENT_ALLOWED=true,TRUE
        PARTIAL_DELIVERY_LIST/PARTIAL_DELIVERY/DELIVERY_DATE/@type ACCOUNTING_INFO
        """,
        reported: """
        PRODUCT_ID/MANUFACTURER_INFO|LOT_NUMBER|SERIAL_NUMBER|BUYER_PID|INTERNATIONAL_PID
        PRODUCT_PRICE_FIX/ALLOW_OR_CHARGES_FIX|PRICE_FLAG SOURCING_INFO/AGREEMENT|CATALOG_REFERENCE
        PARTIAL_SHIPMENT_ALLOWED|CUSTOMER_ORDER_REFERENCE|SHIPMENT_PARTIES_REFERENCE|TRANSPORT|MIME_INFO
        INTERNATIONAL_RESTRICTIONS|SPECIAL_TREATMENT_CLASS
        """,
        described: "PRODUCT_ID/DESCRIPTION_SHORT|DESCRIPTION_LONG PRODUCT_FEATURES/FEATURE/FDESCR"
    );

    public static TreeFormat Format { get; } =
        new()
        {
            Name = "opentrans",
            Orders = ["ORDER"],
            Lines = ["ORDER_ITEM"],
            ReadLine = ReadLine,
            ReadHeader = ReadHeader,
            OfLine = OfLine,
            OfHeader = OfHeader,
        };

    private static string? ReadHeader(Node root, ReadOrder order)
    {
        var info = root.Child("ORDER_HEADER", "ORDER_INFO");
        if (root.Text("@type") is not (null or "standard" or "express"))
        {
            TradeCodes.HoldKind(root.Text("@type")!, order);
        }

        order.Reference = info.Text("ORDER_ID");
        order.Currency = info.Text("CURRENCY");
        order.Envelope!.OrderDate = Dates.Day(info.Text("ORDER_DATE"));
        order.QuoteNumber = root.Text("ORDER_HEADER", "SOURCING_INFO", "QUOTATION_ID");
        order.DeliveryDate = DateOf(info, order);
        order.AddNote(info.Texts("REMARKS"));
        order.Language = info.Text("LANGUAGE") switch
        {
            "deu" or "ger" => "de",
            "fra" or "fre" => "fr",
            "eng" => "en",
            _ => info.Text("LANGUAGE"),
        };
        ReadParties(info, order);
        order.ExpectedTotal = LinePrice.Number(root.Text("ORDER_SUMMARY", "TOTAL_AMOUNT"), order);
        order.ExpectLines(root.Text("ORDER_SUMMARY", "TOTAL_ITEM_NUM"), "TOTAL_ITEM_NUM");
        return null;
    }

    private static void ReadParties(Node? info, ReadOrder order)
    {
        var parties = info.Child("PARTIES").All("PARTY").ToList();
        var references = info.Child("ORDER_PARTIES_REFERENCE");
        var buyerId = references.Text("BUYER_IDREF");
        var buyer = Find("buyer", buyerId);
        order.Customer = buyerId ?? buyer.Text("PARTY_ID");
        order.Contact = ContactOf(buyer.Child("ADDRESS"));
        var deliveryId = references.Text("SHIPMENT_PARTIES_REFERENCE", "DELIVERY_IDREF");
        order.ShipTo = AddressOf(Find("delivery", deliveryId), deliveryId);
        var billingId = references.Text("INVOICE_RECIPIENT_IDREF");
        order.BillTo = AddressOf(Find("invoice_recipient", billingId), billingId);
        Addresses.BillBuyer(order, AddressOf(buyer, null));
        order.Envelope!.Seller = PartyId.Of(references.Text("SUPPLIER_IDREF"));

        // One id may stand for several parties, so the role goes first.
        Node? Find(string role, string? id)
        {
            var inRole = parties.FindAll(party => party.All("PARTY_ROLE").Any(each => each.Value == role));
            var named = parties.FindAll(party => id is not null && party.All("PARTY_ID").Any(each => each.Value == id));
            return inRole.Intersect(named).Concat(named).Concat(inRole).FirstOrDefault();
        }
    }

    private static void ReadLine(Node item, ReadLine line)
    {
        var product = item.Child("PRODUCT_ID");
        line.Id = item.Text("LINE_ITEM_ID");
        line.TypeCode = product.Text("SUPPLIER_PID");
        line.Article = product.Text("BUYER_PID");
        line.Gtin = product.Text("INTERNATIONAL_PID");
        line.QuoteNumber = item.Text("SOURCING_INFO", "QUOTATION_ID");
        line.DeliveryDate = DateOf(item, line);
        line.AddNote(item.Texts("REMARKS"));
        var features = item.All("PRODUCT_FEATURES").SelectMany(group => group.All("FEATURE"));
        line.Properties = [.. features.Select(PropertyOf)];
        TradeCodes.ReadQuantity(line, item.Only("QUANTITY", line).Text(), item.Text("ORDER_UNIT"));

        var schedule = new Schedule(line);
        foreach (var part in item.Child("PARTIAL_DELIVERY_LIST").All("PARTIAL_DELIVERY"))
        {
            schedule.Add(part.Text("QUANTITY"), unit: null, DateOf(part, line));
        }

        schedule.Finish();
        var price = item.Child("PRODUCT_PRICE_FIX");
        new LinePrice
        {
            Amount = price.Text("PRICE_AMOUNT"),
            Base = price.Text("PRICE_QUANTITY"),
            Total = item.Text("PRICE_LINE_AMOUNT"),
            HasAdjustments = price?.Find("ALLOW_OR_CHARGES_FIX") is not null,
        }.ApplyTo(line);
    }

    private static ItemProperty PropertyOf(Node feature) =>
        new(feature.Text("FNAME") ?? "", feature.Text("FVALUE") ?? "", feature.Text("FUNIT"));

    private static DateOnly? DateOf(Node? holder, ReadPart part)
    {
        var period = holder.Child("DELIVERY_DATE");
        return Dates.Wanted(period.Text("DELIVERY_START_DATE"), period.Text("DELIVERY_END_DATE"), part);
    }

    private static PostalAddress? AddressOf(Node? party, string? id)
    {
        var address = party.Child("ADDRESS");
        return new PostalAddress
        {
            Id = id,
            Name = address.Text("NAME"),
            Street = Addresses.Lines(
                address.Text("NAME2"),
                address.Text("NAME3"),
                address.Text("DEPARTMENT"),
                address.Text("STREET"),
                address.Text("BOXNO"),
                address.Text("ADDRESS_REMARKS")
            ),
            Postcode = address.Text("ZIP") ?? address.Text("ZIPBOX"),
            City = address.Text("CITY"),
            Region = address.Text("STATE"),
            Country = address.Text("COUNTRY_CODED")?.Split('-')[0] ?? address.Text("COUNTRY"),
        }.OrNone();
    }

    private static ContactPerson? ContactOf(Node? address)
    {
        var details = address.Child("CONTACT_DETAILS");
        return new ContactPerson
        {
            Name = Addresses.Words(details.Text("FIRST_NAME"), details.Text("CONTACT_NAME")),
            Email = details.Text("EMAILS", "EMAIL") ?? address.Text("EMAIL"),
            Phone = details.Text("PHONE") ?? address.Text("PHONE"),
        }.OrNone();
    }
}
