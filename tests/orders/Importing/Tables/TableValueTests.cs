using GearQuote.Contracts;
using GearQuote.Formats.CrossReferences;
using GearQuote.Orders.Imports;
using static GearQuote.Orders.Tests.Importing.Tables.Samples;

namespace GearQuote.Orders.Tests.Importing.Tables;

/// <summary>Units, numbers, dates, and the headings of other systems.</summary>
public class TableValueTests
{
    private const string Loaded = $"{Header};speed;torque";

    [Fact]
    public void Each_of_many_lines_that_all_differ_keeps_its_own_load_and_options()
    {
        var torques = Enumerable.Range(1, 3000).Select(line => 100 + (line / 7.0)).ToList();
        var rows = torques.Select(
            (torque, line) =>
                FormattableString.Invariant(
                    $"C-1,PO-{line / 500},EUR,K402AG0560ME20,1,EL{1 + (line % 6)},30,{torque:F6}\n"
                )
        );

        var reading = Files.Read(
            $"customer,reference,currency,typeCode,quantity,mountingPosition,speed,torque\n{string.Concat(rows)}"
        );

        var lines = reading.Orders.SelectMany(order => order.Request.Lines).ToList();
        Assert.Equal(
            torques.Select((torque, line) => ((double?)Math.Round(torque, 6), $"EL{1 + (line % 6)}")),
            lines.Select(line => (line.Application.Steady.TorqueNm, line.Options["mountingPosition"].Text))
        );
    }

    [Theory]
    [InlineData("Radial force [kN]", "60", 60_000)]
    [InlineData("Radialkraft in kN", "60", 60_000)]
    [InlineData("Force radiale / daN", "60", 600)]
    [InlineData("radialForceKN", "1,5", 1500)]
    [InlineData("radial_force_kn", "60", 60_000)]
    [InlineData("Radial force", "60 kN", 60_000)]
    [InlineData("radialForceN", "60kN", 60_000)]
    [InlineData("Radial force (kN)", "600 N", 600)]
    [InlineData("Radial force (lbf)", "100", 444.82216152605)]
    [InlineData("Radial force\n;;;;;1/min;[Nm];[kN]", "60", 60_000)]
    public void A_force_is_converted_from_the_unit_of_its_cell_or_heading(string heading, string cell, double newtons)
    {
        var reading = Files.Read($"{Loaded};{heading}\n{Row};30;140;{cell}\n");

        Assert.Empty(reading.Problems);
        Assert.Equal(newtons, reading.OnlyLine().Application.Steady.RadialForceN);
    }

    [Theory]
    [InlineData("Radial force (kg)", "60")]
    [InlineData("Radial force [MN]", "60")]
    [InlineData("Radial force", "60 kNm")]
    [InlineData("Radial force", "60 t")]
    [InlineData("Radial force", "50-60")]
    [InlineData("Radial force;Force unit", "60;kN")]
    [InlineData("Radial force;Unit", "60;kN")]
    public void A_unit_that_cannot_be_converted_rejects_the_line(string heading, string cell) =>
        Assert.Equal(["A"], Files.Read($"{Loaded};{heading}\n{Row};30;140;{cell}\n").Rejected);

    [Theory]
    [InlineData("WAHR", "true")]
    [InlineData("x", "true")]
    [InlineData("faux", "false")]
    public void A_tick_is_an_options_yes_or_no(string cell, string value) =>
        Assert.Equal(value, Files.Read($"{Header};atex\n{Row};{cell}\n").OnlyLine().Options["atex"].Text);

    [Fact]
    public void Other_figures_are_converted_too()
    {
        var reading = Files.Read(
            $"{Header};Speed (1/s);Torque [kNm];Ambient °F;Motor shaft (in);Inertia kgcm²\n{Row};2;0,14;104;0,75;50\n"
        );

        var line = reading.OnlyLine();
        Assert.Equal(new SteadyLoad { SpeedRpm = 120, TorqueNm = 140 }, line.Application.Steady);
        Assert.Equal((40, 0.005), (line.Application.AmbientC, line.Application.InertiaKgm2));
        Assert.Equal((OptionValue)19.05, line.Options["motorShaftDiameterMm"]);
    }

    [Theory]
    [InlineData(';', "1.180", "640,5", 1180.0)]
    [InlineData(';', "1,180", "640,5", 1.18)]
    [InlineData(';', "1.180", "640.5", 1.18)]
    [InlineData(';', "1,180 Nm", "1,250.00", 1180.0)]
    [InlineData(';', "1.180", "640", null)]
    [InlineData(',', "1.180", "640", 1.18)]
    [InlineData(',', "1.180", "\"1.250,00\"", 1180.0)]
    public void A_number_is_judged_by_its_column(char separator, string doubtful, string other, double? torque)
    {
        var start = $"{Row};30;".Replace(';', separator);

        var reading = Files.Read($"{Loaded.Replace(';', separator)}\n{start}{doubtful}\n{start}{other}\n");

        Assert.Equal(torque, reading.Only().Request.Lines[0].Application?.Steady.TorqueNm);
        Assert.Equal(torque is null, reading.Rejected.Count > 0);
    }

    [Theory]
    [InlineData("25/03/2027", 2, 1)]
    [InlineData("03/25/2027", 1, 2)]
    public void A_date_is_judged_by_its_column(string other, int month, int day) =>
        Assert.Equal(
            new DateOnly(2027, month, day),
            Files
                .Read($"{Header};Delivery date\n{Row};01/02/2027\n{Row};{other}\n")
                .Only()
                .Request.Lines[0]
                .DeliveryDate
        );

    [Theory]
    [InlineData("Price;Per", "9500,00;100")]
    [InlineData("Preis (EUR/100)", "9500")]
    [InlineData("Price per 100 pcs", "9.500,- €")]
    [InlineData("Price", "9500 EUR / 100")]
    [InlineData("Unit price;Line Discount %", "100;5")]
    public void An_expected_price_is_that_of_one_piece(string headings, string cells)
    {
        var reading = Files.Read($"{Header};{headings}\n{Row};{cells}\n");

        Assert.Empty(reading.Problems);
        Assert.Equal(95, reading.OnlyLine().ExpectedUnitPrice);
    }

    [Theory]
    [InlineData(
        "Einkaufsbeleg;Position;Material;Kurztext;Werk;Bestellmenge;Bestellmengeneinheit;Nettopreis;Währung;"
            + "Preiseinheit;Lieferdatum;Löschkennzeichen",
        $"P-1;00010;{Code};Getriebe;1000;2,000;ST;1.200,00;EUR;1;01.02.2027;"
    )]
    [InlineData(
        "Document d'achat;Poste;Article;Désignation;Quantité de commande;Unité d'achat;Prix net;"
            + "Devise;Date de livraison",
        $"P-1;10;{Code};Réducteur;2;PCE;1 200,00;EUR;01.02.2027"
    )]
    [InlineData(
        "Order Reference;Vendor;Currency;Status;Expected Arrival;Order Lines/Product;Order Lines/Quantity;"
            + "Order Lines/Unit of Measure;Order Lines/Unit Price",
        $"P-1;Gears;EUR;Purchase Order;2027-02-01 10:00:00;[{Code}] Gear unit;2.0;Units;1200.0"
    )]
    [InlineData(
        "name;currency_id;order_line/product_id/default_code;order_line/name;order_line/product_qty;"
            + "order_line/price_unit;order_line/date_planned",
        $"P-1;EUR;{Code};Gear unit;2;1200;2027-02-01"
    )]
    [InlineData(
        "Bestellreferenz;Währung;Bestellzeilen/Produkt;Bestellzeilen/Menge;Bestellzeilen/Einzelpreis;Erwartete Ankunft",
        $"P-1;EUR;[{Code}] Getriebe;2,00;1200,00;01.02.2027"
    )]
    [InlineData(
        "Référence de la commande;Devise;Lignes de commande/Produit;Lignes de commande/Quantité;"
            + "Lignes de commande/Prix unitaire;Arrivée prévue",
        $"P-1;EUR;[{Code}] Réducteur;2;1200;2027-02-01"
    )]
    [InlineData(
        "ID;Supplier;Date;Currency;Status;ID (Items);Item Code (Items);Item Name (Items);Quantity (Items);UOM (Items);"
            + "Rate (Items);Required By (Items)",
        $"P-1;Gears;2026-12-18;EUR;To Receive and Bill;a81f;{Code};Gear unit;2;Nos;1200;2027-02-01"
    )]
    [InlineData(
        "Document Type;Document No.;Line No.;Type;No.;Description;Quantity;Unit of Measure Code;"
            + "Direct Unit Cost Excl. VAT;Line Discount %;Line Amount Excl. VAT;Currency Code;Expected Receipt Date",
        $"Order;P-1;10000;Item;{Code};Gear unit;2;PCS;1,200.00;0;2,400.00;EUR;2027-02-01"
    )]
    [InlineData(
        "Belegart;Belegnr.;Art;Nr.;Beschreibung;Menge;Einheitencode;EK-Preis ohne MwSt.;Währungscode;"
            + "Erwartetes Wareneingangsdatum",
        $"Bestellung;P-1;Artikel;{Code};Getriebe;2;STÜCK;1.200,00;EUR;01.02.27"
    )]
    [InlineData(
        "Type document;N° document;Type;N°;Désignation;Quantité;Code unité;Coût unitaire direct HT;Code devise;"
            + "Date réception prévue",
        $"Commande;P-1;Article;{Code};Réducteur;2;PCS;1200;EUR;2027-02-01"
    )]
    public void The_exports_of_other_systems_are_read(string headings, string cells)
    {
        var reading = Files.Read($"{headings}\n{cells}\n", new ImportCall("test", "C"));

        reading.AssertGoesThrough();
        var line = reading.OnlyLine();
        Assert.Equal(("P-1", "EUR"), (reading.Only().Request.Reference, reading.Only().Request.Currency));
        Assert.Equal(
            (Code, 2, 1200, new DateOnly(2027, 2, 1)),
            (line.TypeCode, line.Quantity, line.ExpectedUnitPrice, line.DeliveryDate)
        );
    }

    [Fact]
    public void The_whole_order_comes_in_from_a_table_and_from_JSON()
    {
        const string Parties = """
            "customer":"C","reference":"A","currency":"EUR","language":"de",
            "contact":{"name":"Purchasing","email":"p@buyer.example"},
            "shipTo":{"name":"Buyer SA","city":"Lyon","country":"FR"},"billTo":{"name":"Buyer AG"}
            """;
        const string Line = """
            "id":10,"gtin":"4012345000009","quantity":2,"note":"with feet","deliveryDate":"2027-03-15",
            "expectedUnitPrice":1200.00,"optional":true
            """;
        const string Table =
            "customer;reference;currency;language;contact;e-mail;Ship-to Name;Ship-to City;shipTo.country;Bill-to Name;"
            + "line;EAN;quantity;note;deliveryDate;expectedUnitPrice;optional\n"
            + "C;A;EUR;de;Purchasing;p@buyer.example;Buyer SA;Lyon;FR;Buyer AG;10;4012345000009;2;with feet;"
            + "15.03.2027;1200;x";
        var listed = new CrossReference { Article = "4012345000009", TypeCode = Code };

        var whole = Files.Read($"{{{Parties},\"lines\":[{{{Line}}}]}}", null, listed);

        var expected = new LineRequest
        {
            Id = "10",
            Gtin = "4012345000009",
            TypeCode = Code,
            Quantity = 2,
            Note = "with feet",
            DeliveryDate = new DateOnly(2027, 3, 15),
            ExpectedUnitPrice = 1200,
            Optional = true,
        };
        var order = whole.Only().Request;
        Assert.Equal(expected, whole.OnlyLine());
        Assert.Equal(
            ("de", "Purchasing", "Lyon", "Buyer AG"),
            (order.Language, order.Contact.Name, order.ShipTo.City, order.BillTo.Name)
        );
        Assert.Equal(whole.Content, Files.Read($"{{{Parties},{Line}}}", null, listed).Content);
        Assert.Equal(whole.Content, Files.Read(Table, null, listed).Content);
    }

    [Theory]
    [InlineData("\"currency\":[\"CHF\"]")]
    [InlineData("\"note\":{\"text\":\"ATEX\"}")]
    [InlineData("\"deliveryDate\":\"soon\"")]
    [InlineData("\"shipTo\":{\"town\":\"Lyon\"}")]
    [InlineData("\"status\":\"cancelled\"")]
    public void A_JSON_field_that_cannot_be_used_rejects_its_order(string field)
    {
        var json = $$"""{"customer":"C","reference":"A",{{field}},"lines":[{"typeCode":"{{Code}}","quantity":1}]}""";

        Assert.Equal(["A"], Files.Read(json, new ImportCall("test", "C", "EUR")).Rejected);
    }

    [Fact]
    public void The_imports_customer_does_not_stand_in_for_one_that_cannot_be_read()
    {
        var json = $$"""{"customer":{"id":"D"},"reference":"A","lines":[{"typeCode":"{{Code}}","quantity":1}]}""";

        Assert.Empty(Files.Read(json, new ImportCall("test", "C", "EUR")).Orders);
    }
}
