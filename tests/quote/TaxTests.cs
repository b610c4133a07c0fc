using System.Globalization;
using System.Text.RegularExpressions;
using CsCheck;
using GearQuote.Contracts;
using GearQuote.Prices.Taxes;
using GearQuote.Quote.Documents;
using GearQuote.Texts.Quotes;
using static GearQuote.Quote.Tests.Samples;

namespace GearQuote.Quote.Tests;

public sealed class TaxTests
{
    private static readonly SellerDetails Seller = new()
    {
        Taxes =
        [
            new() { Countries = ["DE"], Percent = 19 },
            new()
            {
                Countries = ["FR", "AT"],
                WithVatId = true,
                Percent = 0,
                Note = new Dictionary<string, string> { ["en"] = "Reverse charge", ["fr"] = "Autoliquidation" },
            },
            new() { Countries = ["FR"], Percent = 20 },
        ],
    };

    [Theory]
    [InlineData("DE", "FR", "FR", "FR1", "fr", "19 ")]
    [InlineData(null, "fr", "DE", "FR1", "fr", "0 Autoliquidation")]
    [InlineData("", null, "AT", "AT1", "de", "0 Reverse charge")]
    [InlineData("FR", null, null, null, "fr", "20 ")]
    [InlineData("AT", "DE", "DE", " ", "de", null)]
    [InlineData(null, null, null, "FR1", "fr", null)]
    public void The_first_rule_that_fits_the_first_known_country_applies(
        string shipTo,
        string billTo,
        string home,
        string vatId,
        string language,
        string expected
    )
    {
        var order = Order() with
        {
            ShipTo = new() { Country = shipTo },
            BillTo = new() { Country = billTo },
            Language = language,
        };

        var rate = TaxRules.RateFor(
            order,
            new()
            {
                Address = new() { Country = home },
                VatId = vatId,
            },
            Seller
        );

        Assert.Equal(expected, rate is null ? null : $"{rate.Percent} {rate.Note}");
    }

    [Fact]
    public void A_rule_without_countries_takes_all_that_are_left_but_no_order_without_a_country()
    {
        var seller = Seller with { Taxes = [.. Seller.Taxes, new() { Percent = 0 }] };

        Assert.Equal(0, TaxRules.RateFor(Order() with { ShipTo = new() { Country = "US" } }, null, seller).Percent);
        Assert.Null(TaxRules.RateFor(Order(), null, seller));
    }

    [Fact]
    public void Tax_is_rounded_once_on_the_total()
    {
        var order = Order(Line("G1S040"), Line("G1S040"), Line("G1S040")) with { ShipTo = new() { Country = "DE" } };

        var quote = Issued
            .CopyOf(order, Table(List with { Prices = [new() { Product = "G1", Price = 0.03m }] }), Seller)
            .Quote;

        // Each line's tax alone would round to 0.01.
        Assert.Equal((0.09m, 0.02m, 0.11m), (quote.Total, quote.Tax.Amount, quote.Gross));
    }

    [Theory]
    [InlineData("JPY", 0)]
    [InlineData("EUR", 2)]
    [InlineData("KWD", 3)]
    public void Net_tax_and_gross_add_up_as_printed(string currency, int decimals)
    {
        var random = new PCG(1, 20261219);
        for (var round = 0; round < 300; round++)
        {
            var (copy, percent) = Quotes(currency).Generate(random, null, out _);
            var words = new QuoteWording(copy, new SellerDetails());
            var chosen = words
                .Lines()
                .Where(line => line.IsOptional && line.Number % 2 == 0)
                .Select(line => line.Number)
                .ToList();
            decimal Read(string printed) => Parse(printed, copy.Language);

            foreach (var line in words.Lines())
            {
                var per = copy.Quote.Lines[line.Number - 1].Per ?? 1;
                var steps = line.Steps().Select(step => Read(step.Value)).DefaultIfEmpty(Read(line.UnitPrice));
                Assert.Equal(Read(line.UnitPrice), steps.Sum());
                Assert.Equal(Round(Read(line.UnitPrice) * Read(line.Quantity) / per, decimals), Read(line.Total));
            }

            var sums = words.Sums(chosen).ConvertAll(sum => Read(sum.Value));
            var taken = words.Lines().Where(line => !line.IsOptional || chosen.Contains(line.Number));
            var net = taken.Sum(line => Read(line.Total));
            var tax = Round(net * percent / 100, decimals);
            Assert.Equal([net, tax, net + tax], sums);
            Assert.All(sums, sum => Assert.Equal(decimals, sum.Scale));
            Assert.Equal(
                [copy.Quote.Total, copy.Quote.Tax.Amount, copy.Quote.Gross.Value],
                words.Sums([]).Select(sum => Read(sum.Value))
            );
            if (round < 5)
            {
                var text = string.Join(' ', Issued.Pages(QuotePdf.Print(copy, new SellerDetails())));
                var block = string.Join(' ', words.Sums([]).Select(sum => $"{sum.Label} {sum.Value}"));
                Assert.Contains(Regex.Replace(block, @"\s", " "), text);
            }
        }
    }

    private static decimal Round(decimal amount, int decimals) =>
        Math.Round(amount, decimals, MidpointRounding.AwayFromZero);

    private static decimal Parse(string printed, string language)
    {
        var plain =
            language == "en" ? printed.Replace(",", "") : Regex.Replace(printed, @"[.\s]", "").Replace(',', '.');
        return decimal.Parse(plain, CultureInfo.InvariantCulture);
    }

    private static Gen<(PrintQuote Copy, decimal Percent)> Quotes(string currency)
    {
        var entries = Gen.Select(Gen.Long[2_000_000, 90_000_000_000], Gen.OneOf(1, 1, 12, 100, 1000));
        var lines = Gen.Select(
            Gen.OneOf("G1S040", "G1R100", "G2R040"),
            Gen.OneOf(Gen.Int[1, 30], Gen.Int[1, 1_000_000]),
            Gen.Bool,
            (code, quantity, optional) => Line(code, quantity) with { Optional = optional }
        );
        return Gen.Select(
            entries.Array[2],
            lines.Array[1, 6],
            Gen.Int[0, 2999],
            Gen.Int[1, 5000],
            Gen.OneOf("en", "de", "fr"),
            Make
        );

        (PrintQuote, decimal) Make(
            (long Price, int Per)[] listed,
            OrderLine[] ordered,
            int tax,
            int discount,
            string language
        )
        {
            var prices = listed.Select(
                (entry, index) =>
                    new ListedPrice
                    {
                        Product = $"G{index + 1}",
                        Price = entry.Price / 1000m,
                        Per = entry.Per,
                    }
            );
            var order = Order(ordered) with
            {
                Customer = "C-1001",
                Currency = currency,
                Language = language,
                ShipTo = new() { Country = "DE" },
                Discounts =
                [
                    new()
                    {
                        Line = 1,
                        Percent = discount / 100m,
                        Reason = "Any",
                    },
                ],
            };
            var seller = new SellerDetails { Taxes = [new() { Percent = tax / 100m }] };
            return (
                Issued.CopyOf(order, Table(List with { Currency = currency, Prices = [.. prices] }), seller),
                tax / 100m
            );
        }
    }
}
