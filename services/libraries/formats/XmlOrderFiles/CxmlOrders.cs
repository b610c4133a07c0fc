using System.Text.RegularExpressions;
using GearQuote.Contracts;
using GearQuote.Formats.Documents;
using GearQuote.Formats.OrderModel;

namespace GearQuote.Formats.XmlOrderFiles;

/// <summary>cXML OrderRequest. Only identities are taken from the header, never its shared secret.</summary>
internal static partial class CxmlOrders
{
    public static TreeFormat Format { get; } =
        new()
        {
            Name = FormatNames.Cxml,
            Orders = ["OrderRequest"],
            Lines = ["ItemOut"],
            ReadLine = ReadLine,
            ReadHeader = ReadHeader,
            OfLine = CxmlRules.OfLine,
            OfHeader = CxmlRules.OfHeader,
            Wrapping = ["Header", "Request/", "Signature", "@version", "@signatureVersion", "@Id"],
        };

    private static string? ReadHeader(Node request, ReadOrder order)
    {
        var header = request.Child("OrderRequestHeader");
        ReadEnvelope(request.Parent!, order);
        var type = header.Text("@type");
        OrderIntent? intent = type switch
        {
            null or "new" => OrderIntent.New,
            "update" => OrderIntent.Replace,
            "delete" => OrderIntent.Cancel,
            _ => null,
        };
        if (intent is null)
        {
            return $"A document of type {Quantities.Quote(type!)} is not an order. It was not imported.";
        }

        if (header.Text("@orderType") is not (null or "regular"))
        {
            TradeCodes.HoldKind(header.Text("@orderType")!, order);
        }

        order.Intent = intent.Value;
        order.Reference = header.Text("@orderID");
        order.Envelope!.OrderDate = Dates.Day(header.Text("@orderDate"));
        order.Envelope.Sequence = Quantities.ReadWhole(header.Text("@orderVersion") ?? "");
        order.Currency = header.Text("Total", "Money", "@currency");
        order.ExpectedTotal = LinePrice.Number(AmountOf(header.Child("Total")), order);
        order.QuoteNumber = QuoteNumberOf(header);
        order.AddNote(header.Texts("Comments"));
        var period = header.Child("DeliveryPeriod", "Period");
        order.DeliveryDate = Dates.Wanted(header.Text("@requestedDeliveryDate"), order)
            ?? Dates.Wanted(period.Text("@startDate"), period.Text("@endDate"), order);
        order.ShipTo = AddressOf(header.Child("ShipTo", "Address"));
        order.BillTo = AddressOf(header.Child("BillTo", "Address"));
        order.Contact = ContactOf(header.All("Contact").FirstOrDefault(IsOfBuyer));
        return null;
    }

    /// <summary>A marketplace names itself beside the member that it sends for, who is the buyer.</summary>
    private static void ReadEnvelope(Node wrapper, ReadOrder order)
    {
        var root = wrapper.Parent ?? wrapper;
        var envelope = order.Envelope!;
        var from = root.Child("Header", "From").All("Credential").ToList();
        var marketplace = from.Find(credential => credential.Peek("@type") == "marketplace");
        var member = from.Find(credential => credential.Peek("@type") != "marketplace") ?? marketplace;
        order.Customer = member.Text("Identity");
        if (from.Count > 0 && from[0] != member)
        {
            order.EarlierCustomer = from[0].Text("Identity");
        }

        envelope.Sender = IdentityOf(member);
        envelope.SenderRoute = marketplace == member ? null : IdentityOf(marketplace);
        envelope.Receiver = IdentityOf(root.Child("Header", "To", "Credential"));
        envelope.MessageId = root.Text("@payloadID");
        envelope.IssuedAt = Dates.Moment(root.Text("@timestamp"));
        envelope.IsTest = wrapper.Text("@deploymentMode") is not (null or "production");
        order.Language = root.Text("@lang");
    }

    private static void ReadLine(Node item, ReadLine line)
    {
        var detail = item.Child("ItemDetail");
        line.Id = item.Text("@lineNumber");
        line.TypeCode = item.Text("ItemID", "SupplierPartID");
        line.Article = item.Text("ItemID", "BuyerPartID");
        line.QuoteNumber = QuoteNumberOf(detail);
        line.AddNote(item.Texts("Comments"));
        line.DeliveryDate = Dates.Wanted(item.Text("@requestedDeliveryDate"), line);
        line.ShipTo = AddressOf(item.Child("ShipTo", "Address"));
        var operation = item.Text("@operation");
        LineAction? action = operation switch
        {
            null or "new" or "update" => LineAction.Unstated,
            "delete" => LineAction.Delete,
            _ => null,
        };
        TradeCodes.SetAction(action, operation, line);
        if (item.Text("@isReturn") is not (null or "no"))
        {
            line.Refuse("The line is a return, not a purchase.");
        }

        TradeCodes.ReadQuantity(line, item.Text("@quantity"), detail.Text("UnitOfMeasure"));
        ReadProperties(detail, line);
        ReadSchedule(item, line);
        ReadPrice(detail, line);
    }

    private static void ReadProperties(Node? detail, ReadLine line)
    {
        var retail = detail.Child("ItemDetailIndustry", "ItemDetailRetail");
        line.Gtin = retail.Text("EANID");
        line.IsReadAnew |= retail?.Find("Characteristic") is not null;
        var extrinsics = detail.All("Extrinsic").Where(named => !named.IsTaken && !IsBookkeeping(named));
        line.Properties =
        [
            .. extrinsics.Select(named => new ItemProperty(named.Text("@name") ?? "", named.Text() ?? "")),
            .. retail
                .All("Characteristic")
                .Select(named => new ItemProperty(named.Text("@domain") ?? "", named.Text("@value") ?? "")),
        ];
    }

    private static void ReadSchedule(Node item, ReadLine line)
    {
        var schedule = new Schedule(line);
        foreach (var part in item.All("ScheduleLine"))
        {
            var date = Dates.Wanted(part.Text("@requestedDeliveryDate"), line);
            schedule.Add(part.Text("@quantity"), part.Text("UnitOfMeasure"), date);
        }

        schedule.Finish();
    }

    private static void ReadPrice(Node? detail, ReadLine line)
    {
        var basis = detail.Child("PriceBasisQuantity");
        line.Currency = detail.Text("UnitPrice", "Money", "@currency");
        new LinePrice
        {
            Amount = AmountOf(detail.Child("UnitPrice")),
            Base = basis.Text("@quantity"),
            BaseUnit = basis.Text("UnitOfMeasure"),
        }.ApplyTo(line);
    }

    /// <summary>Some networks group thousands, which is plain where a decimal point follows.</summary>
    private static string? AmountOf(Node? holder)
    {
        var text = holder.Text("Money");
        return text is not null && Grouped().IsMatch(text) ? text.Replace(",", "", StringComparison.Ordinal) : text;
    }

    /// <summary>cXML has no element for it, so senders use an extrinsic or a reference of some such name.</summary>
    private static string? QuoteNumberOf(Node? holder)
    {
        var extrinsic = holder.All("Extrinsic").FirstOrDefault(each => QuoteName().IsMatch(each.Peek("@name") ?? ""));
        var reference = holder.All("IdReference").FirstOrDefault(id => QuoteName().IsMatch(id.Peek("@domain") ?? ""));
        extrinsic.Text("@name");
        reference.Text("@domain");
        return extrinsic.Text() ?? reference.Text("@identifier");
    }

    private static bool IsBookkeeping(Node extrinsic) => BookkeepingName().IsMatch(extrinsic.Peek("@name") ?? "");

    private static bool IsOfBuyer(Node contact) =>
        contact.Peek("@role") is null or "buyer" or "purchasingAgent" or "endUser" or "buyerCorporate" or "default";

    private static PartyId? IdentityOf(Node? credential) =>
        PartyId.Of(credential.Text("Identity"), credential.Text("@domain"));

    private static PostalAddress? AddressOf(Node? address)
    {
        var postal = address.Child("PostalAddress");
        return new PostalAddress
        {
            Id = address.Text("@addressID"),
            Name = address.Text("Name"),
            Street = Addresses.Lines(postal.Texts("DeliverTo"), postal.Texts("Street")),
            Postcode = postal.Text("PostalCode"),
            City = postal.Text("City"),
            Region = postal.Text("State"),
            Country = postal.Text("Country", "@isoCountryCode")
                ?? address.Text("@isoCountryCode")
                ?? postal.Text("Country"),
        }.OrNone();
    }

    private static ContactPerson? ContactOf(Node? contact)
    {
        var phone = contact.Child("Phone", "TelephoneNumber");
        var country = phone.Text("CountryCode")?.TrimStart('+');
        return new ContactPerson
        {
            Name = contact.Text("Name"),
            Email = contact.Text("Email"),
            Phone = Addresses.Words(
                country is null ? null : $"+{country}",
                phone.Text("AreaOrCityCode"),
                phone.Text("Number"),
                phone.Text("Extension")
            ),
        }.OrNone();
    }

    [GeneratedRegex(@"^[1-9][0-9]{0,2}(,[0-9]{3})+\.[0-9]+\z")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"^(supplier)?[ _]?quot(e|ation)[ _]?(id|no\.?|number|ref|reference)?\z", RegexOptions.IgnoreCase)]
    private static partial Regex QuoteName();

    [GeneratedRegex(
        @"^(req\b|requester|requisition|pr no|cost ?cent|account|gl ?account|company ?code|contract ?id|plant"
            + @"|purchas|receiving ?type|(ext)? ?line ?(number|type)|warehouse|storage|buyer|ariba|tax)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex BookkeepingName();
}
