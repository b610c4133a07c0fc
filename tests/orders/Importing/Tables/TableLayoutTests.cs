using GearQuote.Contracts;
using GearQuote.Orders.Imports;
using GearQuote.Texts.Speaking;
using static GearQuote.Orders.Tests.Importing.Tables.Samples;

namespace GearQuote.Orders.Tests.Importing.Tables;

/// <summary>Forms, further headers, totals and texts.</summary>
public class TableLayoutTests
{
    [Theory]
    [InlineData("Customer;C-7\nPO number;PO-7\nCurrency;CHF\n\n")]
    [InlineData("Kunde:;C-7;;Bestell-Nr.:;PO-7;;Währung:;CHF\n")]
    [InlineData("Client : C-7\nN° de commande : PO-7\nDevise : CHF\n")]
    [InlineData("Purchase order PO-7\nCustomer;Buyer Ltd\nCustomer no.;C-7\nDate;2026-12-18\nCurrency;CHF\n")]
    [InlineData("Customer;PO number;Currency\nC-7;PO-7;CHF\n\n")]
    public void A_forms_fields_name_the_order(string block)
    {
        var reading = Files.Read($"{block}Pos;Type;Qty\n1;{Code};2\n2;;\n3;;\n");

        Assert.Empty(reading.Problems);
        var order = reading.Only().Request;
        Assert.Equal(("C-7", "PO-7", "CHF"), (order.Customer, order.Reference, order.Currency));
        Assert.Equal([(Code, 2)], reading.Lines);
    }

    [Fact]
    public void A_forms_other_fields_come_in_from_above_and_below_the_table()
    {
        var reading = Files.Read(
            "Customer;C-7\nOrder;PO-7\nCurrency;EUR\nShip to;Buyer SA\n;1 rue de l'Usine\n;69001 Lyon\n"
                + $"Ship-to country;France\nMounting position;EL2\n\nType;Qty\n{Code};2\n\n"
                + "Delivery date;01.03.2027\nE-mail;purchasing@buyer.example\n"
        );

        Assert.Empty(reading.Problems);
        var order = reading.Only().Request;
        Assert.Equal(
            new PostalAddress
            {
                Name = "Buyer SA",
                Street = "1 rue de l'Usine\n69001 Lyon",
                Country = "FR",
            },
            order.ShipTo
        );
        Assert.Equal((new DateOnly(2027, 3, 1), "purchasing@buyer.example"), (order.DeliveryDate, order.Contact.Email));
        Assert.Equal("EL2", reading.OnlyLine().Options["mountingPosition"].Text);
    }

    [Fact]
    public void An_address_beside_the_vendors_is_read_down_its_column()
    {
        var reading = Files.Read(
            "PO #;PO-7\nCustomer ID;C-7\nCurrency;USD\nVendor;;Ship To\nGears Inc;;Buyer Inc\n1 Main St;;2 Side St\n\n"
                + $"Item #;Qty;Unit Price;Total\n{Code};2;$1,200.00;$2,400.00\n;;Subtotal;$2,400.00\n"
        );

        Assert.Empty(reading.Problems);
        Assert.Equal(new PostalAddress { Name = "Buyer Inc", Street = "2 Side St" }, reading.Only().Request.ShipTo);
        Assert.Equal(1200, reading.OnlyLine().ExpectedUnitPrice);
    }

    [Theory]
    [InlineData("Cliente;Ordine;Valuta;Articolo;Albero;Pezzi")]
    [InlineData("customer;reference;currency;typeCode;2027;quantity")]
    public void Under_a_header_that_is_not_understood_no_order_goes_through(string header)
    {
        var reading = Files.Read($"{Header};Motor shaft\n{Row};24\n\n{header}\nC;B;EUR;{Code};24;3\n");

        Assert.Contains("B", reading.Rejected);
        Assert.DoesNotContain("A", reading.Rejected);
    }

    [Fact]
    public void Two_forms_on_one_sheet_are_two_orders()
    {
        var reading = Files.Read(
            $"Customer;C\nCurrency;EUR\nOrder;A-1\nType;Qty\n{Code};2\n\nOrder;A-2\nType;Qty\n{Code};3\n"
        );

        reading.AssertGoesThrough();
        Assert.Equal(
            [("A-1", 2), ("A-2", 3)],
            reading.Orders.Select(order => (order.Request.Reference, order.Request.Lines.Single().Quantity))
        );
    }

    [Fact]
    public void A_second_table_under_a_title_of_its_own_is_held()
    {
        var reading = Files.Read(
            $"Customer;C\nCurrency;EUR\nOrder;A-1\nType;Qty\n{Code};2\n\nPlant two\nType;Qty\n{Code};3\n"
        );

        Assert.Contains("continue the one before", Assert.Single(reading.Findings(Severity.Review)));
    }

    [Theory]
    [InlineData($"{Header}\n{Row}\n{Header}\nC;A;EUR;{Code};3\n")]
    [InlineData($"{Header}\n{Row}\nQty;Type;Order;Customer;Currency;Weight\n3;{Code};A;C;EUR;40\n")]
    [InlineData($"{Header}\n{Row}\n;;;{Code};3\n")]
    [InlineData($"{Header}\n{Row}\n;A;;{Code};3\n")]
    [InlineData($"{Header}\n{Row}\ndto.;〃;;{Code};3\n")]
    [InlineData($"{Header}\n{Row}\nC;A;EUR;{Code};3\n;A Ergebnis;;;5\n;Gesamtergebnis;;;5\n")]
    [InlineData($"{Header}\n{Row}\nC;A;EUR;{Code};3\n;;;;5\n")]
    [InlineData($"{Header}\n{Row}\n;;;Subtotal;2\nC;A;EUR;{Code};3\nSumme;;;;5\n;;;VAT 19 %;\n")]
    [InlineData($"{Header}\n{Row}\nC;A;EUR;{Code};3 pcs\nPage 1 of 1\n")]
    [InlineData(
        $"-----\n|customer|reference|currency|type|qty|\n|---|\n|C|A|EUR|{Code}|2|\n|C|A|EUR|{Code}|3|\n-----\n"
    )]
    public void The_lines_are_the_same_however_the_table_is_laid_out(string text)
    {
        var reading = Files.Read(text);

        reading.AssertGoesThrough();
        Assert.Equal(Files.Read($"{Header}\n{Row}\nC;A;EUR;{Code};3\n").Content, reading.Content);
    }

    [Theory]
    [InlineData($"{Header}\n{Row}\nTotal;;;;5\n", "do not add up")]
    [InlineData($"CANCELLED\n{Header}\n{Row}\n", "\"CANCELLED\"")]
    [InlineData($"All forces in kN\n{Header}\n{Row}\n", "\"forces\"")]
    [InlineData($"{Header}\n{Row}\n\nAlle Getriebe in Edelstahl\n", "the word \"Edelstahl\"")]
    [InlineData($"{Header}\n{Row}\n\nAlle mit Bremse\n", "\"Bremse\"")]
    [InlineData($"Remarks;as last time\n{Header}\n{Row}\n", "remark")]
    [InlineData($"C;A;EUR;{Code};7\n{Header}\n{Row}\n", "may be a line")]
    [InlineData($"{Header};Colour\n{Row};red\n", "not known")]
    [InlineData($"{Header};Extra\n{Row};ATEX zone 1\n", "not known")]
    [InlineData($"{Header};Qty\n{Row};5\n", "another column gives quantity")]
    [InlineData($"{Header};Status\n{Row};Z4\n", "an open order")]
    [InlineData($"{Header};Delivery date\n{Row};01/02/2027\n", "ambiguous")]
    [InlineData($"{Header};Price\n{Row};tbd\n", "not a number")]
    [InlineData($"{Header};Ship-to city\n{Row};Lyon\n{Row};Paris\n", "only one")]
    public void What_may_change_the_order_holds_it(string text, string cause)
    {
        var reading = Files.Read(text);

        var finding = Assert.Single(reading.Findings(Severity.Review));
        Assert.Empty(reading.Rejected);
        Assert.Contains(cause, finding);
        Assert.All(Languages.Codes, code => Assert.True(Languages.Of(code).TryTranslate(finding).IsComplete, finding));
    }

    [Theory]
    [InlineData($"{Header};Status\n{Row};Cancelled\n")]
    [InlineData($"{Header};Löschkennzeichen\n{Row};L\n")]
    [InlineData($"{Header};Document Type\n{Row};Return Order\n")]
    [InlineData($"{Header}\n\"C\nGate 3\";A;EUR;{Code};6\n{Row}\n")]
    [InlineData($"{Header};Test\n{Row};yes\n")]
    [InlineData($"{Header}\n{Row}\n;;;;6\n")]
    [InlineData($"{Header}\n{Row}\n{Row}\n;;;{Code};6\n")]
    [InlineData($"{Header}\n{Row}\n\n;;;{Code};6\n")]
    [InlineData($"{Header};atex\n{Row};\n;;;;;true\n")]
    [InlineData($"{Header}\n{Row}\n\ncustomer;reference;typeCode;Bedarf\nC;A;{Code};6\n")]
    [InlineData($"{Header}\n{Row}\n\ntypeCode;quantity\n{Code};6\n")]
    [InlineData($"customer;reference;currency;typeCode;Quantity (boxes)\n{Row}\n")]
    [InlineData($"{Header};Price\n{Row};$5\n")]
    public void What_is_withdrawn_or_cannot_be_placed_rejects_the_order(string text) =>
        Assert.Equal(["A"], Files.Read(text).Rejected);

    [Theory]
    [InlineData($"{Header};Remark\n{Row};with feet\n", "with feet")]
    [InlineData($"{Header};Description\n{Row};Gear unit\n;;;;;with feet\n", "with feet")]
    [InlineData($"{Header}\n{Row}\n;;;same as last year;\n", "same as last year")]
    [InlineData($"{Header};Description\n{Row};Gear unit, ATEX\n", "Gear unit, ATEX")]
    [InlineData($"{Header};Description\n{Row};Gear unit\nC;A;EUR;;0;with feet\n", "with feet")]
    [InlineData($"{Header};Position\n{Row};EL5\n", "EL5")]
    [InlineData($"{Header};Description;Mounting\n{Row};Gear unit, hollow shaft, EL1;EL1\n", null)]
    public void Free_text_about_a_line_is_its_note(string text, string? note) =>
        Assert.Equal(note, Files.Read(text).OnlyLine().Note);

    [Fact]
    public void A_text_under_the_table_reaches_no_other_customer()
    {
        var reading = Files.Read($"{Header}\n{Row}\nD;B;EUR;{Code};1\n\nThe gate code is 4711\n");

        Assert.All(reading.Orders, order => Assert.Null(order.Request.Note));
        Assert.Contains("row 5 is no line of an order, and was not kept", Assert.Single(reading.Notes));
    }

    [Fact]
    public void A_customer_named_Total_orders_like_any_other() =>
        Assert.Equal("Total", Files.Read($"{Header}\nTotal;A;EUR;{Code};2\n").Only().Request.Customer);

    [Fact]
    public void A_French_forms_reference_is_its_article() =>
        Assert.Equal(
            [(Code, 2)],
            Files
                .Read(
                    $"N° de commande;F-1\nRéférence;Désignation;Quantité\n{Code};Réducteur;2\n",
                    new ImportCall("test", "C", "EUR")
                )
                .Lines
        );
}
