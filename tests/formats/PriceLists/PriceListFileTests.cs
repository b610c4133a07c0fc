using System.Text;
using System.Text.Json;
using ClosedXML.Excel;
using GearQuote.Contracts;
using GearQuote.Formats.PriceLists;
using GearQuote.Testing;

namespace GearQuote.Formats.Tests.PriceLists;

public sealed class PriceListFileTests
{
    private const string Json = """
        {"currency":"EUR","validFrom":"2026-01-01","prices":[{"product":"P431","price":640},{"product":"K402","price":1180.5},
        {"product":"K402AG0560ME20","price":1215},{"product":"VW28","price":95,"pricePerMetre":38.5}],
        "surcharges":[{"series":"P","option":"backlash","value":"R","percent":15},{"option":"outputSeal","value":"FKM","amount":24}],
        "quantityBreaks":[{"from":10,"percent":5}],"customerDiscounts":[{"customer":"C-1001","percent":10}]}
        """;

    private static readonly DateOnly Today = new(2026, 12, 18);

    [Fact]
    public void The_example_table_json_and_a_german_workbook_give_one_list()
    {
        using var book = new XLWorkbook();
        Sheet("Info", ["Währung", "eur"], ["Gültig ab", new DateTime(2026, 1, 1)]);
        Sheet(
            "Preise",
            ["Preisliste"],
            [],
            ["Typ", "Preis (€)", "Meterpreis"],
            ["P431", 640],
            ["K402", "1.180,50"],
            ["K402AG0560ME20", 1215],
            ["VW28", 95, 38.5]
        );
        Sheet(
                "Aufpreise",
                ["Baureihe", "Option", "Wert", "%", "Betrag"],
                ["P", "backlash", "R", 0.15],
                ["", "outputSeal", "FKM", "", "24,00 €"]
            )
            .Cell("D2")
            .Style.NumberFormat.Format = "0%";
        Sheet("Rabatte", ["ab Menge", "Kunde", "Prozent"], [10, "", 5], ["", "C-1001", "10 %"]);
        using var xlsx = new MemoryStream();
        book.SaveAs(xlsx);

        byte[][] files =
        [
            File.ReadAllBytes(Checkout.PathOf("docs/examples/prices.csv")),
            xlsx.ToArray(),
            Encoding.UTF8.GetBytes(Json),
            [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(Json)],
        ];

        Assert.All(files.Select(bytes => Read(bytes)), reading =>
        {
            Assert.Empty(reading.Problems.Select(problem => problem.ToString()).Concat(reading.Warnings));
            Assert.Equal(Json.ReplaceLineEndings(""), JsonSerializer.Serialize(reading.List, ContractJson.Options));
        });

        IXLWorksheet Sheet(string name, params XLCellValue[][] rows)
        {
            var sheet = book.AddWorksheet(name);
            foreach (
                var (row, column, value) in rows.SelectMany(
                    (cells, row) => cells.Select((value, column) => (row + 1, column + 1, value))
                )
            )
            {
                sheet.Cell(row, column).Value = value;
            }

            return sheet;
        }
    }

    [Theory]
    [InlineData("product;price\nP431;13,75", 13.75)]
    [InlineData("product,price\nP431,\"13,75\"", 13.75)]
    [InlineData("sep=;\nPRICE;Product\n\nEUR 1 234,50;P431", 1234.5)]
    [InlineData("product\tprice\nP431\t€1,234.50", 1234.5)]
    public void A_price_is_read_as_people_write_it(string csv, decimal price) =>
        Assert.Equal(price, Read(csv, "EUR").List.Prices.Single().Price);

    [Theory]
    [InlineData("product,price\nP431,13,75", "row 2", "without a name")]
    [InlineData("product;price\nP431;1,234", "row 2, column price", "ambiguous")]
    [InlineData("product;price\nP431;", "row 2, column price", "above 0")]
    [InlineData("product;price\nP431;-5", "row 2, column price", "from 0")]
    [InlineData("product;price\nP431;five", "row 2, column price", "not a number")]
    [InlineData("product;price\nP431;5 USD", "row 2, column price", "one currency")]
    [InlineData("product;price\nP431;5\n\np 431;6", "row 4, column product", "see row 2")]
    [InlineData("product;price\n01.02.2026;5", "row 2, column product", "into a date")]
    [InlineData("product;price\n;5", "row 2", "names no product")]
    [InlineData("product;price;percent\nP431;5;3", "row 2, column percent", "row of their own")]
    [InlineData("product;price;Preis\nP431;5;6", "row 1, column Preis", "already")]
    [InlineData("product;price;validFrom\nP431;5;01/02/2026", "row 2, column validFrom", "ambiguous")]
    [InlineData("product;price;from;percent\nP431;5\n;;2,5;3", "row 3, column from", "whole")]
    [InlineData("product;price;customer;percent\nP431;5\n;;C-1;", "row 3, column percent", "missing")]
    [InlineData("product;price;customer;percent\nP431;5\n;;C-1;101", "row 3, column percent", "to 100")]
    [InlineData("P431;5", "file", "needs a header")]
    [InlineData("", "file", "no price")]
    public void A_bad_table_gives_no_list_and_names_the_place(string csv, string place, string reason)
    {
        var reading = Read(csv, "EUR");

        Assert.Null(reading.List);
        Assert.Equal(place, Assert.Single(reading.Problems).Field);
        Assert.Contains(reason, reading.Problems[0].Message);
    }

    [Theory]
    [InlineData("\"price\":640", "\"price\":\"13,75\"", "prices[0].price")]
    [InlineData("\"price\":640", "\"prise\":640", "prices[0].prise")]
    [InlineData("\"percent\":15", "\"percent\":15,\"amount\":1", "surcharges[0].percent")]
    [InlineData("\"from\":10", "\"from\":0", "quantityBreaks[0].from")]
    [InlineData("\"2026-01-01\"", "\"2026-01-01\",\"validTo\":\"2025-01-01\"", "validTo")]
    public void A_bad_json_list_names_the_field(string good, string bad, string field) =>
        Assert.Equal(field, Assert.Single(Read(Json.Replace(good, bad)).Problems).Field);

    [Fact]
    public void What_is_assumed_or_passed_over_is_reported_and_a_currency_is_never_assumed()
    {
        var reading = Read("product;price;colour;customer;percent\n050;5;red\n;;;0017\u00A0A;3", "chf");

        Assert.Equal(
            ("CHF", Today, "050", "0017 A"),
            (
                reading.List.Currency,
                reading.List.ValidFrom,
                reading.List.Prices[0].Product,
                reading.List.CustomerDiscounts[0].Customer
            )
        );
        Assert.Equal(
            [
                "Not used, since the name is unknown: row 1, column colour.",
                "The list states no validFrom, so it starts today.",
            ],
            reading.Warnings
        );
        Assert.Equal("currency", Read("product;price\nP431;5").Problems.Single().Field);
    }

    private static PriceListReading Read(string text, string currency = null) =>
        Read(Encoding.UTF8.GetBytes(text), currency);

    private static PriceListReading Read(byte[] bytes, string currency = null) =>
        new PriceListFile(bytes, PriceListFile.TermsOf(currency, null, null, null)).Read(Today);
}
