using System.Text;
using System.Text.Json;
using ClosedXML.Excel;
using GearQuote.Contracts;
using GearQuote.Formats.PriceLists;
using GearQuote.Testing;

namespace GearQuote.Formats.Tests.PriceLists;

public sealed class PriceTableTests
{
    [Theory]
    [InlineData("p-computed.xlsx", "product:K402,price:1269.354839")]
    [InlineData("p-customer.csv", "product:K402,price:900,customer:C-1001")]
    [InlineData("p-dash.csv", "product:K402,price:1180 product:P431,price:640")]
    [InlineData("p-on-request.csv", "product:K402,price:1180.5")]
    [InlineData("p-per-100.csv", "product:VW28,price:9500,per:100 product:K402,price:1180.5")]
    [InlineData("p-percent.xlsx", "product:K402,price:1180.5")]
    [InlineData("p-sku.csv", "product:K402,price:1180.5")]
    [InlineData("p-thousands-mixed.csv", "product:K402,price:1180 product:P431,price:640.5 product:K403,price:1250")]
    [InlineData("p-tiers.csv", "product:K402,price:1180.5,from:1 product:K402,price:1100,from:10")]
    public void Each_case_gives_its_prices(string name, string prices) => Assert.Equal(prices, PricesOf(Case(name)));

    [Fact]
    public void Ten_percent_is_ten_under_every_format() =>
        Assert.Equal([10, 10, 10, 10], Case("p-percent.xlsx").List.CustomerDiscounts.Select(each => each.Percent));

    [Fact]
    public void A_price_on_request_gets_a_warning() =>
        Assert.StartsWith("\"P431\" is priced on request", Case("p-on-request.csv").Warnings[0]);

    [Theory]
    [InlineData("Typ;Preis je 100 Stk\nVW28;9500", "product:VW28,price:9500,per:100")]
    [InlineData("Typ;Preis\nVW28;9.500,00 €/100", "product:VW28,price:9500,per:100")]
    [InlineData("Material;Amount;Unit;per;UoM\nVW28;9500;EUR;100;PC", "product:VW28,price:9500,per:100")]
    [InlineData("Item Code;Rate;UOM\nVW28;38,5;m", "product:VW28,pricePerMetre:38.5")]
    [InlineData("product;price;Lead time (weeks)\nK402;5;6", "product:K402,price:5,leadDays:42")]
    [InlineData("product;price;Lieferzeit\nK402;5;10 Arbeitstage", "product:K402,price:5,leadDays:14")]
    [InlineData("SKU;product;price\n4711;K402;5", "product:K402,price:5")]
    [InlineData("product;price;blocked\nK402;5;\nP431;6;x", "product:K402,price:5")]
    [InlineData("product;price\nK402;5\nP431;6\nTotal;11", "product:K402,price:5 product:P431,price:6")]
    [InlineData("product;price\nK402;5\n\nprice;product\n6;P431", "product:K402,price:5 product:P431,price:6")]
    [InlineData(
        "Item No.;Minimum Quantity;Unit Price\nK402;0;5\n;10;4",
        "product:K402,price:5 product:K402,price:4,from:10"
    )]
    [InlineData("product;price;Status\nK402;5;aktiv\nP431;6;gelöscht", "product:K402,price:5")]
    [InlineData("product;price;aktiv;Kundengruppe\nK402;5;ja;alle\nP431;6;nein;", "product:K402,price:5")]
    [InlineData(
        "Typ;ab Menge;bis Menge;Preis\nK402;1;9;5\n;10;;4",
        "product:K402,price:5,from:1 product:K402,price:4,from:10"
    )]
    public void A_table_is_read_as_systems_and_people_write_it(string csv, string prices) =>
        Assert.Equal(prices, PricesOf(Read(Encoding.UTF8.GetBytes(csv))));

    [Theory]
    [InlineData("product;price\nK402;1.180\nP431;640,5\nK403;12.5", "ambiguous")]
    [InlineData("product;price\nK402;5\nK402AG0560ME20;auf Anfrage", "would be quoted")]
    [InlineData("product;from;price\nK402;1;5\nK402;100;on request", "would be quoted")]
    [InlineData("product;price\nK402;$5", "one currency")]
    [InlineData("product;Price $\nK402;5", "one currency")]
    [InlineData("Prices in CHF\nproduct;price\nK402;5", "one currency")]
    [InlineData("Preise je 100 Stück\nproduct;price\nK402;5", "not net prices of one piece")]
    [InlineData("product;price;unit\nK402;5;box", "neither pieces nor metres")]
    [InlineData("product;price;Rabatt\nK402;5;10", "row of their own")]
    [InlineData("product;price;customer;percent\nK402;5\n;;A;10%\n;;B;0,1", "ambiguous")]
    [InlineData("product;price;Status\nK402;5;in Prüfung", "this status")]
    [InlineData("product;price;Kundengruppe\nK402;5;Händler", "only for a group")]
    [InlineData("product;price;bis Menge\nK402;5;9", "only up to this quantity")]
    [InlineData("product;Preis in TEUR\nK402;1,18", "not that of a net price")]
    [InlineData("product;Preis brutto\nK402;1190", "not that of a net price")]
    [InlineData("product;price\nK402;5\n\nAlle Preise inkl. 19% MwSt.", "not net prices of one piece")]
    public void What_could_change_a_price_and_is_not_understood_refuses_the_list(string csv, string reason) =>
        Assert.Contains(reason, Assert.Single(Read(Encoding.UTF8.GetBytes(csv)).Problems).Message);

    [Fact]
    public void Hidden_and_struck_prices_are_left_out_with_a_warning()
    {
        var reading = Workbook(sheet =>
        {
            sheet.Row(2).Hide();
            sheet.Row(3).Style.Font.Strikethrough = true;
        });

        Assert.Equal("product:K403,price:7", PricesOf(reading));
        Assert.Equal(
            ["Left out, since it is hidden: row 2.", "Left out, since it is struck out: row 3."],
            reading.Warnings.Take(2)
        );
    }

    [Theory]
    [InlineData("#,##0.00 \"€\"", true)]
    [InlineData("_-* #,##0.00\\ [$€-407]_-;\\-* #,##0.00\\ [$€-407]_-;_-* \"-\"??\\ [$€-407]_-;_-@_-", true)]
    [InlineData("[$CHF-807] #,##0.00", false)]
    [InlineData("[$$-409]#,##0.00", false)]
    public void A_currency_in_a_cells_format_must_be_the_lists(string format, bool fits)
    {
        var reading = Workbook(sheet => sheet.Cell(2, 2).Style.NumberFormat.Format = format);

        Assert.Equal(fits ? 1180.5m : null, reading.List?.Prices[0].Price);
        Assert.All(reading.Problems, problem => Assert.Contains("one currency", problem.Message));
    }

    private static PriceListReading Workbook(Action<IXLWorksheet> change)
    {
        using var book = new XLWorkbook();
        var sheet = book.AddWorksheet("Prices");
        sheet
            .Cell(1, 1)
            .InsertData(new object[][] { ["product", "price"], ["K402", 1180.5], ["P431", 6], ["K403", 7] });
        change(sheet);
        using var saved = new MemoryStream();
        book.SaveAs(saved);
        return Read(saved.ToArray());
    }

    private static string PricesOf(PriceListReading reading)
    {
        Assert.Empty(reading.Problems);
        var prices = reading.List.Prices.Select(price => JsonSerializer.Serialize(price, ContractJson.Options));
        return string.Concat(string.Join(' ', prices).Split('{', '}', '"'));
    }

    private static PriceListReading Case(string name) =>
        Read(File.ReadAllBytes(Checkout.PathOf($"tests/formats/PriceLists/cases/{name}")), currency: null);

    private static PriceListReading Read(byte[] bytes, string currency = "EUR") =>
        new PriceListFile(bytes, PriceListFile.TermsOf(currency, null, null, null)).Read(new DateOnly(2026, 12, 18));
}
