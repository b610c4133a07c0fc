using GearQuote.Contracts;
using GearQuote.Quote.Documents;
using GearQuote.Quote.Sellers;
using GearQuote.Testing;
using UglyToad.PdfPig;
using static GearQuote.Quote.Tests.Samples;

namespace GearQuote.Quote.Tests;

/// <summary>The parties, the language and the standing of a printed quote.</summary>
public sealed class QuoteLetterheadTests
{
    private static readonly SellerDetails Seller = new()
    {
        Name = "Getriebehandel GmbH",
        Terms = new Dictionary<string, string> { ["en"] = "Ex works.", ["de"] = "Ab Werk." },
        Taxes = [new() { Percent = 5.5m }],
    };

    private static readonly OrderInProgress Whole = Order(
        Line("G1S040", 2) with
        {
            Id = "10",
            Article = "471100",
            Note = "RAL 5010",
            DeliveryDate = new(2027, 3, 15),
        },
        Line("G2S040") with
        {
            Optional = true,
        }
    ) with
    {
        Note = "Gate 3",
        DeliveryDate = new(2027, 3, 1),
        Contact = new() { Name = "Purchasing", Email = "purchasing@buyer.example" },
        ShipTo = new()
        {
            Street = "1 rue de l'Usine",
            Postcode = "69001",
            City = "Lyon",
            Country = "fr",
        },
        CustomerDetails = new()
        {
            Id = "C-7",
            Name = "Dupont SA",
            Address = new()
            {
                City = "Leeds",
                Postcode = "LS1 4AB",
                Country = "GB",
            },
            VatId = "FR123",
            PaymentTerms = "30 days",
        },
    };

    [Theory]
    [InlineData(
        "en",
        "Quote Q-2026-000042|1 March 2027|United Kingdom|Your line 10 · Your article 471100|Gross total, EUR 1,350.40|Ex works."
    )]
    [InlineData(
        "de",
        "Angebot Q-2026-000042|1. März 2027|Frankreich|Wunschtermin 15. März 2027|Umsatzsteuer, 5,5 % 70,40|Ab Werk."
    )]
    [InlineData(
        "fr",
        "Devis Q-2026-000042|1er mars 2027|Royaume-Uni|Postes en option, hors total|Total TTC, EUR 1 350,40|Ex works."
    )]
    public void A_quote_shows_all_that_the_buyer_said_in_the_buyers_language(string language, string texts)
    {
        string[] inAny =
        [
            "Dupont SA",
            "Leeds LS1 4AB",
            "69001 Lyon",
            "purchasing@buyer.example",
            "Gate 3",
            "RAL 5010",
            "FR123",
            "30 days",
        ];

        var text = string.Join(' ', Pages(Issued.CopyOf(Whole with { Language = language }, Table(), Seller)));

        Assert.All([.. texts.Split('|'), .. inAny], expected => Assert.Contains(expected, text));
    }

    [Theory]
    [InlineData("accepted", "Accepted on 2 January 2027.")]
    [InlineData("declined", "Declined on 2 January 2027. This quote is no longer valid.")]
    [InlineData("cancelled", "Cancelled on 2 January 2027. This quote is no longer valid.")]
    [InlineData("expired", "Expired after 2 January 2027. This quote is no longer valid.")]
    [InlineData("superseded", "Superseded on 2 January 2027. This quote is no longer valid.")]
    public void A_quote_that_has_ended_says_so_on_every_page(string kind, string banner)
    {
        var copy = Issued.CopyOf(Whole with { Lines = [.. Enumerable.Repeat(Line("G1S040"), 20)] }, Table(), Seller);

        var pages = Pages(copy with { Ending = new QuoteEnding(kind, new DateOnly(2027, 1, 2)) });

        Assert.InRange(pages.Length, 3, 6);
        Assert.All(pages, page => Assert.StartsWith(banner, page));
        Assert.DoesNotContain("can be accepted", string.Concat(pages));
    }

    [Fact]
    public void A_line_names_its_motor_and_the_line_that_it_drives_and_says_where_its_own_motors_torques_are()
    {
        var rms = new LoadCheck
        {
            Rule = "motor-rms-torque",
            Verdict = Verdict.Pass,
            Actual = 1,
            Limit = 2,
            Unit = "Nm",
            Utilization = 0.5,
            Source = "Acme",
        };
        var own = new SizingResult { Verdict = Verdict.Pass, Checks = [rms] };
        var motor = new MotorResult
        {
            Figures = new() { Name = "S-6" },
            Efficiency = 1,
            PeakTorqueNm = 1,
            RmsTorqueNm = 1,
            MeanSpeedRpm = 1,
            MaxSpeedRpm = 1,
        };
        var driven = Line("G1S040") with { Drives = "20", Sizing = own with { Motor = motor } };

        var ofBuyers = string.Join(' ', Pages(Issued.CopyOf(Order(driven), Table(), Seller)));
        var ofOwn = string.Join(
            ' ',
            Pages(Issued.CopyOf(Order(Line("G1S040") with { Sizing = own }), Table(), Seller))
        );

        Assert.Contains("For your motor S-6 · Drives your line 20", ofBuyers);
        Assert.DoesNotContain("its RMS torque that at the output", ofBuyers);
        Assert.Contains("its RMS torque that at the output", ofOwn);
    }

    [Fact]
    public void The_names_of_keys_rules_and_lists_and_the_reason_for_a_discount_are_on_no_page()
    {
        var open = new LoadCheck
        {
            Rule = "hub-torque",
            Verdict = Verdict.Review,
            Actual = 1,
            Limit = 1,
            Unit = "Nm",
            Utilization = 1,
            Source = "Acme",
        };
        var order = Order(
            Line("G1S040") with
            {
                Sizing = new() { Verdict = Verdict.Review, Checks = [open] },
            }
        ) with
        {
            Approval = new Approval("desk-key-7", Now, "Known customer", [new GivenPrice(1, 700)]),
            Discounts =
            [
                new()
                {
                    Line = 1,
                    Percent = 10,
                    Reason = "Beat the rival",
                },
            ],
        };
        var copy = Issued.CopyOf(order, Table(), Seller);

        var text = string.Join(' ', Pages(copy));

        Assert.Contains("Net price 700.00 Special discount, 10 % -70.00", text);
        Assert.Contains("\"Hub torque\". Approved by our engineers on", text);
        string[] internals =
        [
            "desk-key-7",
            "hub-torque",
            "rival",
            "Known",
            "640",
            Edition.Version,
            copy.Quote.PriceListVersion,
        ];
        Assert.All(internals, name => Assert.DoesNotContain(name, text));
    }

    [Fact]
    public void The_longest_addresses_stay_whole_and_on_their_pages()
    {
        var line = new string('Ž', 200);
        var address = new PostalAddress
        {
            Name = line,
            Street = string.Join('\n', Enumerable.Repeat("Ž", 250)),
            Postcode = line,
            City = line,
            Region = line,
            Id = line,
        };
        var order = Whole with { ShipTo = address, BillTo = address, Note = new string('Ž', 10_000) };

        using var document = PdfDocument.Open(QuotePdf.Print(Issued.CopyOf(order, Table(), Seller), Seller));

        var letters = document
            .GetPages()
            .SelectMany(page => page.Letters)
            .Where(letter => letter.Value == "Ž")
            .ToList();
        Assert.Equal(12_500, letters.Count);
        Assert.All(letters, letter => Assert.InRange(letter.StartBaseLine.Y, 55, 795));
    }

    [Fact]
    public void A_logo_keeps_its_proportions()
    {
        var logo = Pngs.Striped(600, 100);

        using var document = PdfDocument.Open(QuotePdf.Print(Issued.CopyOf(Whole, Table(), Seller), Seller, logo));

        Assert.Null(LogoCheck.Of(logo));
        var bounds = Assert.Single(document.GetPage(1).GetImages()).BoundingBox;
        Assert.Equal(6, bounds.Width / bounds.Height, 0.01);
    }

    [Fact]
    public void A_logo_that_cannot_be_printed_is_refused_with_the_reason()
    {
        Assert.Contains("PNG or a JPEG", LogoCheck.Of("<svg/>"u8.ToArray()).Message);
        Assert.Contains("damaged", LogoCheck.Of(Pngs.Striped(600, 100)[..60]).Message);
        Assert.Contains("damaged", LogoCheck.Of([0xFF, 0xD8, 0xFF, 0xE0, 0, 0]).Message);
        var png = Pngs.Striped(600, 100);
        Assert.Contains(
            "transparent",
            LogoCheck.Of([.. png[..33], 0, 0, 0, 6, .. "tRNS"u8, .. new byte[10], .. png[33..]]).Message
        );
        Assert.Contains("pixels", LogoCheck.Of(Pngs.Striped(2100, 2000)).Message);
    }

    [Fact]
    public void A_tax_rule_that_an_earlier_one_hides_is_refused()
    {
        var general = new TaxRule { Percent = 19 };
        var reverseCharge = new TaxRule
        {
            Percent = 0,
            Countries = ["FR"],
            WithVatId = true,
        };

        Assert.Empty(SellerCheck.Of(Seller with { Taxes = [reverseCharge, general] }));
        Assert.Equal("taxes[1]", Assert.Single(SellerCheck.Of(Seller with { Taxes = [general, reverseCharge] })).Field);
    }

    private static string[] Pages(PrintQuote copy) => Issued.Pages(QuotePdf.Print(copy, copy.Quote.Seller));
}
