using GearQuote.Contracts;
using GearQuote.Formats.Documents;
using GearQuote.Formats.OrderModel;

namespace GearQuote.Formats.Idocs;

/// <summary>
/// SAP IDocs of the basic type ORDERS, as XML or flat. Orders, changes and responses differ in their message type.
/// </summary>
internal static class IdocOrders
{
    private static readonly string[] QualifierFields = ["QUALF", "PARVW", "IDDAT", "SUMID"];

    public static TreeFormat Format { get; } =
        new()
        {
            Name = "idoc",
            Orders = ["IDOC"],
            Lines = ["E1EDP01"],
            ReadLine = ReadLine,
            ReadHeader = ReadHeader,
            OfLine = IdocRules.OfLine,
            OfHeader = IdocRules.OfHeader,
        };

    private static string? ReadHeader(Node idoc, ReadOrder order)
    {
        var control = idoc.Child("EDI_DC40");
        var type = control.Text("MESTYP");
        if (type is not (null or "ORDERS" or "ORDCHG"))
        {
            return type == "ORDRSP"
                ? "This IDoc is an order response (MESTYP \"ORDRSP\"), not an order. It was not imported."
                : $"A message of type {Quantities.Quote(type)} is not an order. It was not imported.";
        }

        Qualify(idoc);
        var general = idoc.Child("E1EDK01");
        ReadIntent(type, general.Text("ACTION"), order);
        // SAP's document types for a request for quotation, an inquiry and a quotation.
        order.IsEnquiry = general.Peek("BSART") is "AN" or "AF" or "IN" or "AG" or "QT";
        var purchase = Qualified(idoc, "E1EDK02", "001");
        order.Reference = purchase.Text("BELNR") ?? general.Text("BELNR");
        order.Currency = general.Text("CURCY");
        order.QuoteNumber = Qualified(idoc, "E1EDK02", "004").Text("BELNR");
        order.DeliveryDate = Dates.Wanted(Qualified(idoc, "E1EDK03", "002").Text("DATUM"), order);
        ReadTexts(idoc, "E1EDKT1", "E1EDKT2", order);
        ReadParties(idoc, order);

        var envelope = order.Envelope!;
        envelope.IsTest = control.Text("TEST") is not null;
        envelope.Sender = PartyId.Of(control.Text("SNDPRN"));
        envelope.Receiver = PartyId.Of(control.Text("RCVPRN"));
        envelope.IssuedAt = Dates.Moment(control.Text("CREDAT"), control.Text("CRETIM"));
        envelope.OrderDate = Dates.Day(purchase.Text("DATUM"));
        order.ExpectedTotal = LinePrice.Number(Qualified(idoc, "E1EDS01", "002").Text("SUMME"), order);

        // A change may count all the order's lines, and carry only some.
        var count = Qualified(idoc, "E1EDS01", "001").Text("SUMME");
        order.ExpectLines(order.Intent == OrderIntent.New ? count : null, "E1EDS01");
        return null;
    }

    /// <summary>001 reverses the whole document, and 002 to 004 change its header, its items or both.</summary>
    private static void ReadIntent(string? type, string? action, ReadOrder order)
    {
        order.Intent = action switch
        {
            "001" => OrderIntent.Cancel,
            "002" or "003" or "004" => OrderIntent.Change,
            _ => type == "ORDCHG" ? OrderIntent.Change : OrderIntent.New,
        };
        if (action is not (null or "000" or "001" or "002" or "003" or "004"))
        {
            TradeCodes.StopForPurpose(action, order);
        }
    }

    private static void ReadParties(Node idoc, ReadOrder order)
    {
        var buyer = Qualified(idoc, "E1EDKA1", "AG");
        order.Customer = buyer.Text("PARTN") ?? buyer.Text("LIFNR") ?? buyer.Text("NAME1");
        order.Language = buyer.Text("SPRAS_ISO");
        order.Contact = new ContactPerson { Name = buyer.Text("BNAME"), Phone = buyer.Text("TELF1") }.OrNone();
        order.ShipTo = AddressOf(Qualified(idoc, "E1EDKA1", "WE"));
        order.BillTo = AddressOf(Qualified(idoc, "E1EDKA1", "RE"));
        Addresses.BillBuyer(order, AddressOf(buyer));
        order.Envelope!.Seller = PartyId.Of(Qualified(idoc, "E1EDKA1", "LF").Text("PARTN"));
    }

    private static void ReadLine(Node item, ReadLine line)
    {
        Qualify(item);
        line.Id = item.Text("POSEX");
        line.Currency = item.Text("CURCY");
        var code = item.Text("ACTION");
        LineAction? action = code switch
        {
            null or "000" => LineAction.Unstated,
            "001" => LineAction.Add,
            "002" => LineAction.Change,
            "003" => LineAction.Delete,
            "004" => LineAction.Keep,
            _ => null,
        };
        TradeCodes.SetAction(action, code, line);
        TradeCodes.ReadQuantity(line, item.Only("MENGE", line).Text(), item.Text("MENEE"));
        ReadItemNumbers(item, line);
        line.QuoteNumber = Qualified(item, "E1EDP02", "004").Text("BELNR");
        line.DeliveryDate = Dates.Wanted(Qualified(item, "E1EDP03", "002").Text("DATUM"), line);
        line.ShipTo = AddressOf(Qualified(item, "E1EDPA1", "WE"));
        ReadTexts(item, "E1EDPT1", "E1EDPT2", line);

        var schedule = new Schedule(line);
        foreach (var part in item.All("E1EDP20"))
        {
            schedule.Add(part.Text("WMENG"), unit: null, Dates.Wanted(part.Text("EDATU"), line));
        }

        schedule.Finish();
        ReadPrice(item, line);
    }

    private static void ReadItemNumbers(Node item, ReadLine line)
    {
        foreach (var segment in item.All("E1EDP19"))
        {
            ItemNumber? kind = segment.Qualifier switch
            {
                "001" => ItemNumber.Buyer,
                "002" => ItemNumber.Seller,
                "003" => ItemNumber.Gtin,
                _ => null,
            };
            if (kind is not null)
            {
                ItemNumbers.Set(line, kind.Value, segment.Text("IDTNR"));
            }
        }
    }

    /// <summary>
    /// VPREI is net of the conditions in E1EDP05, unless NETWR shows that they come on top. Some senders put a count
    /// where its unit belongs.
    /// </summary>
    private static void ReadPrice(Node item, ReadLine line)
    {
        var net = item.Text("VPREI");
        var unit = item.Text("PMENE");
        var price = new LinePrice
        {
            Amount = net ?? item.Text("PREIS"),
            Base = item.Text("PEINH"),
            BaseUnit = unit == "1" ? null : unit,
            Total = item.Text("NETWR"),
            HasAdjustments = net is null && item.Find("E1EDP05") is not null,
        };
        foreach (var condition in item.All("E1EDP05"))
        {
            var sign = condition.Peek("ALCKZ");
            price.Add(
                sign is "+" or "-"
                    ? new Adjustment(sign == "+", condition.Peek("BETRG"), condition.Peek("KPERC"))
                    : new Adjustment(IsCharge: false)
            );
        }

        price.ApplyTo(line);
    }

    private static void ReadTexts(Node parent, string headName, string lineName, ReadPart part)
    {
        foreach (var head in parent.All(headName))
        {
            part.AddNote(Addresses.Lines([.. head.All(lineName).Select(text => text.Text("TDLINE"))]));
        }
    }

    private static PostalAddress? AddressOf(Node? partner) =>
        new PostalAddress
        {
            Id = partner.Text("PARTN") ?? partner.Text("LIFNR"),
            Name = partner.Text("NAME1"),
            Street = Addresses.Lines(
                partner.Text("NAME2"),
                partner.Text("NAME3"),
                partner.Text("NAME4"),
                Addresses.Words(partner.Text("STRAS"), partner.Text("HAUSN")),
                partner.Text("STRS2"),
                partner.Text("PFACH"),
                partner.Text("ABLAD")
            ),
            Postcode = partner.Text("PSTLZ"),
            City = partner.Text("ORT01"),
            Region = partner.Text("REGIO"),
            Country = partner.Text("LAND1"),
        }.OrNone();

    private static void Qualify(Node parent)
    {
        foreach (var segment in parent.Children)
        {
            var qualifier = segment.Children.FirstOrDefault(field => QualifierFields.Contains(field.Name));
            qualifier?.IsTaken = true;
            segment.Qualifier = qualifier?.Value;
        }
    }

    private static Node? Qualified(Node parent, string name, string qualifier) =>
        parent.All(name).FirstOrDefault(segment => segment.Qualifier == qualifier);
}
