using GearQuote.Contracts;
using GearQuote.Formats.Documents;
using GearQuote.Formats.OrderModel;

namespace GearQuote.Formats.XmlOrderFiles;

/// <summary>
/// UBL 2.x and Peppol orders, their changes and cancellations, and requests for quotation, bare or in an envelope.
/// </summary>
internal static class UblOrders
{
    public static TreeFormat Format { get; } =
        new()
        {
            Name = FormatNames.Ubl,
            Orders = ["Order", "OrderChange", "OrderCancellation", "RequestForQuotation"],
            Lines = ["OrderLine", "RequestForQuotationLine"],
            ReadLine = ReadLine,
            ReadHeader = ReadHeader,
            OfLine = UblRules.OfLine,
            OfHeader = UblRules.OfHeader,
            Wrapping = ["StandardBusinessDocumentHeader"],
        };

    private static string? ReadHeader(Node header, ReadOrder order)
    {
        var envelope = order.Envelope!;
        order.Intent = header.Name switch
        {
            "OrderChange" => OrderIntent.Change,
            "OrderCancellation" => OrderIntent.Cancel,
            _ => OrderIntent.New,
        };
        order.IsEnquiry = header.Name == "RequestForQuotation";
        var id = header.Text("ID");
        var isOwnNumber = order.Intent == OrderIntent.New;
        order.Reference = isOwnNumber ? id : header.Text("OrderReference", "ID");
        envelope.MessageId = isOwnNumber ? null : id;
        envelope.Version = header.Text("CustomizationID");
        envelope.IssuedAt = Dates.Moment(header.Text("IssueDate"), header.Text("IssueTime"));
        envelope.OrderDate = isOwnNumber ? Dates.Day(envelope.IssuedAt) : null;
        envelope.Sequence = Quantities.ReadWhole(header.Text("SequenceNumberID") ?? "");
        if (TradeCodes.ReadKind(header.Text("OrderTypeCode"), order) is { } reason)
        {
            return reason;
        }

        TradeCodes.ReplaceIfUnmarked(order);
        order.Currency = header.Text("DocumentCurrencyCode") ?? header.Text("PricingCurrencyCode");
        order.QuoteNumber = header.Text("QuotationDocumentReference", "ID");
        order.AddNote(header.Texts("CancellationNote"));
        order.AddNote(header.Texts("Note"));
        var total = header.Child("AnticipatedMonetaryTotal", "LineExtensionAmount");
        order.ExpectedTotal = LinePrice.Number(total.Text(), order);
        var ofTotal = total.Text("@currencyID");
        order.Currency ??= ofTotal;
        if (ofTotal is not null && ofTotal != order.Currency)
        {
            order.Hold($"The order's total is in another currency: {Quantities.Quote(ofTotal)}.");
        }

        order.IsCurrencyReadAnew = (header.Peek("DocumentCurrencyCode") ?? header.Peek("PricingCurrencyCode")) is null;
        order.DeliveryDate = DateOf(header.Child("Delivery"), order);
        order.ShipTo = PlaceOf(header.Child("Delivery"));
        ReadParties(header, order);
        order.ExpectLines(header.Text("LineCountNumeric"), "LineCountNumeric");
        return null;
    }

    private static void ReadParties(Node header, ReadOrder order)
    {
        var originator = header.Child("OriginatorCustomerParty");
        var inquirer = header.Name == "RequestForQuotation" ? originator : null;
        var buyer = header.Child("BuyerCustomerParty") ?? inquirer;
        var party = buyer.Child("Party");
        order.Customer = party.Text("EndpointID")
            ?? party.Text("PartyIdentification", "ID")
            ?? buyer.Text("SupplierAssignedAccountID")
            ?? NameOf(party);
        order.Language = party.Text("Language", "ID") ?? party.Text("Language", "LocaleCode");
        order.Contact = ContactOf(buyer.Child("BuyerContact"))
            ?? ContactOf(party.Child("Contact"))
            ?? ContactOf(originator.Child("Party", "Contact"));
        order.BillTo = AddressOf(header.Child("AccountingCustomerParty", "Party"));
        Addresses.BillBuyer(order, AddressOf(party));

        var seller = header.Child("SellerSupplierParty", "Party");
        var envelope = order.Envelope!;
        envelope.Sender = party.Child("EndpointID").Id("@schemeID");
        envelope.Receiver = seller.Child("EndpointID").Id("@schemeID");
        envelope.Buyer = party.Child("PartyIdentification", "ID").Id("@schemeID");
        envelope.Seller = seller.Child("PartyIdentification", "ID").Id("@schemeID");
    }

    private static void ReadLine(Node element, ReadLine line)
    {
        var lineItem = element.Only("LineItem", line);
        line.Id = lineItem.Text("ID") ?? element.Text("ID");
        line.Optional = element.Text("OptionalLineItemIndicator") is "true" or "1" ? true : null;
        line.AddNote(element.Texts("Note"));
        line.AddNote(lineItem.Texts("Note"));
        line.QuoteNumber = element.Text("QuotationLineReference", "DocumentReference", "ID");
        TradeCodes.ReadAction(lineItem.Text("LineStatusCode"), line);
        var quantity = lineItem.Only("Quantity", line);
        TradeCodes.ReadQuantity(line, quantity.Text(), quantity.Text("@unitCode"));
        ReadItem(lineItem.Child("Item"), line);

        var schedule = new Schedule(line);
        foreach (var delivery in lineItem.All("Delivery"))
        {
            schedule.Add(delivery.Text("Quantity"), delivery.Text("Quantity", "@unitCode"), DateOf(delivery, line));
            line.ShipTo ??= PlaceOf(delivery);
        }

        schedule.Finish();
        ReadPrice(lineItem, line);
    }

    private static void ReadItem(Node? item, ReadLine line)
    {
        line.TypeCode = item.Text("SellersItemIdentification", "ID");
        line.Article = item.Text("BuyersItemIdentification", "ID");
        line.Gtin = item.Text("StandardItemIdentification", "ID");
        line.AddNote(item.Texts("AdditionalInformation"));
        line.Properties = [.. item.All("AdditionalItemProperty").Select(property => PropertyOf(property, line))];
    }

    /// <summary>Peppol writes a figure twice: as text, and as a quantity with its unit.</summary>
    private static ItemProperty PropertyOf(Node property, ReadLine line)
    {
        var name = property.Text("Name") ?? property.Text("NameCode") ?? "";
        var text = property.Text("Value");
        var figure = property.Text("ValueQuantity");
        if (figure is null)
        {
            return new ItemProperty(name, text ?? "");
        }

        var unit = property.Text("ValueQuantity", "@unitCode");
        var ownFigure = string.Concat((text ?? figure).TakeWhile(letter => char.IsAsciiDigit(letter) || letter == '.'));
        if (ownFigure.Length > 0 && LinePrice.Number(ownFigure, line) != LinePrice.Number(figure, line))
        {
            line.Hold(
                $"The property {Quantities.Quote(name)} is both {Quantities.Quote(text!)} "
                    + $"and {Quantities.Quote(figure)}."
            );
        }

        line.IsReadAnew |= text != figure;
        return new ItemProperty(name, figure, unit);
    }

    private static void ReadPrice(Node? lineItem, ReadLine line)
    {
        var price = lineItem.Child("Price");
        var ofAmount = lineItem.Text("LineExtensionAmount", "@currencyID");
        line.Currency = price.Text("PriceAmount", "@currencyID") ?? ofAmount;
        if (ofAmount is not null && ofAmount != line.Currency)
        {
            line.Refuse("The line's price and its amount are in different currencies.");
        }

        var stated = new LinePrice
        {
            Amount = price.Text("PriceAmount"),
            Base = price.Text("BaseQuantity"),
            BaseUnit = price.Text("BaseQuantity", "@unitCode"),
            Total = lineItem.Text("LineExtensionAmount"),
            HasAdjustments = lineItem?.Find("AllowanceCharge") is not null,
        };
        if (stated.Total is null)
        {
            foreach (var adjustment in lineItem.All("AllowanceCharge"))
            {
                stated.Add(AdjustmentOf(adjustment, line.Currency));
            }
        }

        stated.ApplyTo(line);
    }

    /// <summary>Its factor is a share to some senders and a percentage to others, so only its amount counts.</summary>
    private static Adjustment AdjustmentOf(Node adjustment, string? currency)
    {
        var indicator = adjustment.Text("ChargeIndicator");
        var isInCurrency = (adjustment.Peek("Amount", "@currencyID") ?? currency) == currency;
        var isClear = isInCurrency && indicator is "true" or "1" or "false" or "0";
        return new Adjustment(IsCharge: indicator is "true" or "1", isClear ? adjustment.Text("Amount") : null);
    }

    private static DateOnly? DateOf(Node? delivery, ReadPart part)
    {
        var period = delivery.Child("RequestedDeliveryPeriod");
        var end = period.Text("EndDate") ?? delivery.Text("LatestDeliveryDate");
        return Dates.Wanted(period.Text("StartDate"), end, part);
    }

    private static PostalAddress? PlaceOf(Node? delivery)
    {
        var location = delivery.Child("DeliveryLocation");
        var party = delivery.Child("DeliveryParty");
        var address = location.Child("Address") ?? delivery.Child("DeliveryAddress") ?? party.Child("PostalAddress");
        var name = NameOf(party) ?? location.Text("Name");
        return AddressOf(address, name, location.Text("ID") ?? party.Text("PartyIdentification", "ID"));
    }

    private static string? NameOf(Node? party) =>
        party.Text("PartyName", "Name") ?? party.Text("PartyLegalEntity", "RegistrationName");

    private static PostalAddress? AddressOf(Node? party) =>
        AddressOf(party.Child("PostalAddress"), NameOf(party), null);

    private static PostalAddress? AddressOf(Node? address, string? name, string? id) =>
        new PostalAddress
        {
            Id = id ?? address.Text("ID"),
            Name = name,
            Street = Addresses.Lines([
                address.Text("Department"),
                address.Text("MarkAttention"),
                address.Text("BuildingName"),
                Addresses.Words(address.Text("StreetName"), address.Text("BuildingNumber")),
                address.Text("AdditionalStreetName"),
                .. address.All("AddressLine").Select(each => each.Text("Line")),
                address.Text("Postbox"),
            ]),
            Postcode = address.Text("PostalZone"),
            City = address.Text("CityName"),
            Region = address.Text("CountrySubentity") ?? address.Text("CountrySubentityCode"),
            Country = address.Text("Country", "IdentificationCode") ?? address.Text("Country", "Name"),
        }.OrNone();

    private static ContactPerson? ContactOf(Node? contact) =>
        new ContactPerson
        {
            Name = contact.Text("Name"),
            Email = contact.Text("ElectronicMail"),
            Phone = contact.Text("Telephone"),
        }.OrNone();
}
