using System.Globalization;
using System.Text.RegularExpressions;
using GearQuote.Contracts;
using GearQuote.Prices.Demo;
using GearQuote.Prices.Pricing;
using GearQuote.Quote.Documents;
using GearQuote.Quote.Sellers;
using UglyToad.PdfPig;
using static GearQuote.Quote.Tests.Issued;
using static GearQuote.Quote.Tests.Samples;

namespace GearQuote.Quote.Tests;

public sealed class QuotePdfTests
{
    private static readonly SellerSettings Seller = new()
    {
        Name = "Müller & Søn GmbH",
        Address = "Hauptstraße 1|Łódź",
        TaxId = "DE123",
        Terms = "Payable in 30 days.",
    };

    private static readonly OrderLine Loaded = Line("G1R040", 10, ("tank", "true")) with
    {
        Application = new Application(),
        Validation = new()
        {
            Verdict = Verdict.Pass,
            Findings =
            [
                new()
                {
                    Rule = "motor",
                    Severity = Severity.Warning,
                    Message = "The motor is still to be confirmed.",
                },
            ],
        },
        Sizing = new()
        {
            Verdict = Verdict.Pass,
            Checks =
            [
                new()
                {
                    Rule = "equivalent-torque",
                    Verdict = Verdict.Pass,
                    Actual = 212.4,
                    Limit = 1250,
                    Unit = "Nm",
                    Utilization = 0.17,
                    Source = "Acme, 1.6",
                },
            ],
            Defaults = [new("ambientC", "40")],
        },
    };

    [Theory]
    [InlineData("Müller & Søn GmbH")]
    [InlineData("Łódź")]
    [InlineData("Quote Q-2026-000042")]
    [InlineData("Valid until 17 January 2027")]
    [InlineData("1 G1R040 10 732.45 7,324.50")]
    [InlineData("List price 640.00 Backlash: Reduced, 15 % 96.00 Oil tank: Yes 35.00 From 10 pieces, 5 % -38.55")]
    [InlineData("Net total, EUR 7,324.50")]
    [InlineData("Line 1: The motor is still to be confirmed.")]
    [InlineData("Backlash R – Reduced")]
    [InlineData("Equivalent torque 212.4 Nm 1,250 Nm 17 % Pass Acme, 1.6")]
    [InlineData("ambient 40 °C")]
    [InlineData("Payable in 30 days.")]
    public void The_pdf_of_one_line_holds(string text) =>
        Assert.Contains(text, Assert.Single(Pages(Print(Order(Loaded), Table()))));

    [Fact]
    public void Sixty_lines_run_over_numbered_pages_and_the_printed_lines_add_up_to_the_printed_total()
    {
        var pages = Pages(
            Print(
                Order([.. Enumerable.Range(1, 60).Select(quantity => Loaded with { Quantity = quantity })]),
                DemoPrices.For(Edition)
            )
        );

        var text = string.Join(' ', pages);
        var totals = Regex
            .Matches(text, @"(\d+) G1R040 \1 [\d,.]+ ([\d,.]+)")
            .Select(row => decimal.Parse(row.Groups[2].Value, CultureInfo.InvariantCulture))
            .ToList();
        Assert.Equal((60, 60), (totals.Count, Regex.Count(text, "Equivalent torque")));
        Assert.Contains($"Net total, EUR {totals.Sum().ToString("N2", CultureInfo.InvariantCulture)}", text);
        Assert.All(pages.Index(), page =>
            Assert.EndsWith(
                $"Made-up prices. This is not an offer. Quote Q-2026-000042 · Page {page.Index + 1} of {pages.Length}",
                page.Item
            )
        );
        Assert.StartsWith("Line Product Quantity", pages[1]);
    }

    [Theory]
    [InlineData("Socie\u0301te\u0301 Привод Ωμέγα", "Société Привод Ωμέγα")]
    [InlineData("ＡＢＣ\t(x)\\\u202E", "ABC (x)\\")]
    [InlineData("株式 Gear 🙂\uFFFE", "□□ Gear □□")]
    public void Accents_are_printed_and_a_character_that_the_font_lacks_is_marked(string customer, string printed)
    {
        var text = Pages(Print(Order(Loaded) with { Customer = customer }, Table()))[0];

        Assert.Contains($"Customer {printed}", text);
        Assert.Equal(printed.Contains('□'), text.Contains("cannot show"));
    }

    [Fact]
    public void Long_text_stays_whole_and_inside_the_margins()
    {
        var pdf = Print(
            Order(Loaded with { CanonicalCode = new string('Ŵ', 200), Quantity = 1_000_000 }) with
            {
                Reference = new string('Ž', 200),
            },
            Table()
        );

        using var document = PdfDocument.Open(pdf);
        var letters = document.GetPages().SelectMany(page => page.Letters).ToList();
        Assert.Equal(
            (400, 200),
            (letters.Count(letter => letter.Value == "Ŵ"), letters.Count(letter => letter.Value == "Ž"))
        );
        Assert.All(letters, letter => Assert.InRange(letter.EndBaseLine.X, 50, 546));
    }

    private static byte[] Print(OrderInProgress order, PriceTable table) =>
        QuotePdf.Print(Issued.CopyOf(order, table, Seller.ToDetails()), Seller.ToDetails());
}
