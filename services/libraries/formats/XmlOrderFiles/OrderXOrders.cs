using GearQuote.Contracts;
using GearQuote.Formats.Documents;
using GearQuote.Formats.OrderModel;

namespace GearQuote.Formats.XmlOrderFiles;

/// <summary>
/// Order-X, which is UN/CEFACT's Cross Industry Order: orders and their changes, in all three profiles.
/// </summary>
internal static class OrderXOrders
{
    public const string Root = "SCRDMCCBDACIOMessageStructure";

    public static TreeFormat Format { get; } =
        new()
        {
            Name = "order-x",
            Orders = [Root],
            Lines = ["IncludedSupplyChainTradeLineItem"],
            ReadLine = ReadLine,
            ReadHeader = ReadHeader,
            OfLine = OrderXRules.OfLine,
            OfHeader = OrderXRules.OfHeader,
        };

    private static string? ReadHeader(Node root, ReadOrder order)
    {
        var document = root.Child("ExchangedDocument");
        if (TradeCodes.ReadKind(document.Text("TypeCode"), order) is { } reason)
        {
            return reason;
        }

        var action = TradeCodes.ReadFunction(document.Text("PurposeCode"), order);
        order.Lines.FindAll(line => line.Action == LineAction.Unstated).ForEach(line => line.Action = action);
        TradeCodes.ReplaceIfUnmarked(order);

        var trade = root.Child("SupplyChainTradeTransaction");
        var agreement = trade.Child("ApplicableHeaderTradeAgreement");
        var delivery = trade.Child("ApplicableHeaderTradeDelivery");
        var settlement = trade.Child("ApplicableHeaderTradeSettlement");
        var envelope = order.Envelope!;
        var id = document.Text("ID");
        var isNew = order.Intent == OrderIntent.New;
        order.Reference = isNew ? id : agreement.Text("BuyerOrderReferencedDocument", "IssuerAssignedID") ?? id;
        envelope.MessageId = isNew ? null : id;
        envelope.IssuedAt = Dates.Moment(document.Text("IssueDateTime", "DateTimeString"));
        envelope.OrderDate = isNew ? Dates.Day(envelope.IssuedAt) : null;
        var test = root.Text("ExchangedDocumentContext", "TestIndicator", "Indicator");
        envelope.IsTest = test is not (null or "false" or "0");
        order.Language = document.Text("LanguageID");
        order.Currency = settlement.Text("OrderCurrencyCode");
        order.QuoteNumber = agreement.Text("QuotationReferencedDocument", "IssuerAssignedID");
        var total = settlement.Text("SpecifiedTradeSettlementHeaderMonetarySummation", "LineTotalAmount");
        order.ExpectedTotal = LinePrice.Number(total, order);
        order.DeliveryDate = DateOf(delivery.Child("RequestedDeliverySupplyChainEvent"), order);
        order.ShipTo = AddressOf(delivery.Child("ShipToTradeParty"));
        order.BillTo = AddressOf(settlement.Child("InvoiceeTradeParty"));
        ReadNotes(document, order);
        ReadParties(agreement, order);
        return null;
    }

    private static void ReadParties(Node? agreement, ReadOrder order)
    {
        var buyer = agreement.Child("BuyerTradeParty");
        var seller = agreement.Child("SellerTradeParty");
        var contact = buyer.Child("DefinedTradeContact");
        order.Customer = buyer.Text("ID") ?? buyer.Text("GlobalID") ?? buyer.Text("Name");
        order.Contact = new ContactPerson
        {
            Name = contact.Text("PersonName") ?? contact.Text("DepartmentName"),
            Email = contact.Text("EmailURIUniversalCommunication", "URIID"),
            Phone = contact.Text("TelephoneUniversalCommunication", "CompleteNumber"),
        }.OrNone();
        Addresses.BillBuyer(order, AddressOf(buyer));
        order.Envelope!.Sender = buyer.Child("GlobalID").Id("@schemeID");
        order.Envelope.Receiver = seller.Child("GlobalID").Id("@schemeID");
        order.Envelope.Seller = PartyId.Of(seller.Text("ID"));
    }

    private static void ReadLine(Node item, ReadLine line)
    {
        var document = item.Child("AssociatedDocumentLineDocument");
        line.Id = document.Text("LineID");
        TradeCodes.ReadAction(document.Text("LineStatusCode"), line);
        ReadNotes(document, line);

        var product = item.Child("SpecifiedTradeProduct");
        line.TypeCode = product.Text("SellerAssignedID");
        line.Article = product.Text("BuyerAssignedID");
        line.Gtin = product.Text("GlobalID");
        line.Properties = [.. product.All("ApplicableProductCharacteristic").Select(PropertyOf)];

        var delivery = item.Child("SpecifiedLineTradeDelivery");
        var quantity = delivery.Only("RequestedQuantity", line);
        TradeCodes.ReadQuantity(line, quantity.Text(), quantity.Text("@unitCode"));
        line.ShipTo = AddressOf(delivery.Child("ShipToTradeParty"));
        var schedule = new Schedule(line);
        foreach (var part in delivery.All("RequestedDeliverySupplyChainEvent"))
        {
            schedule.Add(part.Text("UnitQuantity"), part.Text("UnitQuantity", "@unitCode"), DateOf(part, line));
        }

        schedule.Finish();
        ReadPrice(item, line);
    }

    private static void ReadPrice(Node item, ReadLine line)
    {
        var agreement = item.Child("SpecifiedLineTradeAgreement");
        var settlement = item.Child("SpecifiedLineTradeSettlement");
        var net = agreement.Child("NetPriceProductTradePrice");
        var price = net ?? agreement.Child("GrossPriceProductTradePrice");
        line.QuoteNumber = agreement.Text("QuotationReferencedDocument", "IssuerAssignedID");
        line.Currency = price.Text("ChargeAmount", "@currencyID");
        var adjustment = settlement?.Find("SpecifiedTradeAllowanceCharge")
            ?? price?.Find("AppliedTradeAllowanceCharge");
        new LinePrice
        {
            Amount = price.Text("ChargeAmount"),
            Base = price.Text("BasisQuantity"),
            BaseUnit = price.Text("BasisQuantity", "@unitCode"),
            Total = settlement.Text("SpecifiedTradeSettlementLineMonetarySummation", "LineTotalAmount"),
            HasAdjustments = adjustment is not null,
        }.ApplyTo(line);
    }

    private static ItemProperty PropertyOf(Node characteristic)
    {
        var name = characteristic.Text("Description") ?? characteristic.Text("TypeCode") ?? "";
        var measure = characteristic.Text("ValueMeasure");
        var text = characteristic.Peek("Value");
        var isSameFigure = measure is not null && text?.StartsWith(measure, StringComparison.Ordinal) == true;
        if (measure is null || isSameFigure)
        {
            characteristic.Text("Value");
        }

        return new ItemProperty(name, measure ?? text ?? "", characteristic.Text("ValueMeasure", "@unitCode"));
    }

    private static void ReadNotes(Node? document, ReadPart part)
    {
        foreach (var note in document.All("IncludedNote"))
        {
            part.AddNote(note.Texts("Content"));
        }
    }

    private static DateOnly? DateOf(Node? occurrence, ReadPart part)
    {
        var period = occurrence.Child("OccurrenceSpecifiedPeriod");
        return Dates.Wanted(occurrence.Text("OccurrenceDateTime", "DateTimeString"), part)
            ?? Dates.Wanted(
                period.Text("StartDateTime", "DateTimeString"),
                period.Text("EndDateTime", "DateTimeString"),
                part
            );
    }

    private static PostalAddress? AddressOf(Node? party)
    {
        var address = party.Child("PostalTradeAddress");
        return new PostalAddress
        {
            Id = party.Text("GlobalID") ?? party.Text("ID"),
            Name = party.Text("Name"),
            Street = Addresses.Lines(address.Text("LineOne"), address.Text("LineTwo"), address.Text("LineThree")),
            Postcode = address.Text("PostcodeCode"),
            City = address.Text("CityName"),
            Region = address.Text("CountrySubDivisionName"),
            Country = address.Text("CountryID"),
        }.OrNone();
    }
}
