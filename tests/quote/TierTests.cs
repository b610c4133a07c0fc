using System.Text.Json;
using GearQuote.Contracts;
using GearQuote.Prices.Checking;
using GearQuote.Prices.Customers;
using GearQuote.Quote.Lists;
using GearQuote.Quote.Quoting;
using static GearQuote.Quote.Tests.Samples;

namespace GearQuote.Quote.Tests;

/// <summary>Tiers, customers' net prices, prices for many, lead times and an operator's discounts.</summary>
public sealed class TierTests
{
    private static readonly PriceList Tiered = ListOf(
        """
        { "product": "G1", "price": 640, "leadDays": 14 },
        { "product": "G1", "price": 600, "from": 5 },
        { "product": "G1", "price": 550, "from": 50, "leadDays": 42 },
        { "product": "G1", "price": 500, "customer": "Dupont SA" },
        { "product": "G1", "price": 450, "customer": "DUPONT SA", "from": 20, "leadDays": 7 },
        { "product": "G2", "price": 12.34, "per": 100 },
        { "product": "G3", "price": 90, "from": 10 }
        """
    );

    [Theory]
    [InlineData(null, 4, 640, 14)]
    [InlineData(null, 5, 600, 14)]
    [InlineData(null, 10, 570, 14)]
    [InlineData(null, 50, 484, 42)]
    [InlineData("C-1001", 5, 540, 14)]
    [InlineData("c-1001", 5, 540, 14)]
    [InlineData("Dupont SA", 19, 500, 14)]
    [InlineData("dupont  sa", 25, 450, 7)]
    public void A_line_gets_its_tier_and_a_net_price_gets_no_discount(
        string customer,
        int quantity,
        int price,
        int days
    )
    {
        var line = Table(Tiered).Price(Unit("G1S040"), quantity, customer);

        Assert.Equal((price, price * quantity, days), (line.UnitPrice, line.Total, line.LeadDays));
    }

    [Fact]
    public void A_net_price_takes_surcharges_and_is_found_through_the_customers_record()
    {
        var record = new CustomerDetails { Id = "C-1001", Aliases = ["4012345000009", "Dupont SA"] };

        var line = Table(Tiered).Price(Unit("G1R040"), 10, CustomerNames.Of("4012345000009", record));

        Assert.Equal((500m, 575m), (line.ListPrice, line.UnitPrice));
    }

    [Theory]
    [InlineData("ab", 576)]
    [InlineData("AB", 512)]
    [InlineData("Ab", 640)]
    public void Two_customers_that_differ_in_letter_case_keep_their_own_discounts(string customer, int price)
    {
        CustomerDiscount[] discounts =
        [
            new() { Customer = "ab", Percent = 10 },
            new() { Customer = "AB", Percent = 20 },
        ];

        Assert.Equal(price, Table(List with { CustomerDiscounts = discounts }).UnitPrice(Unit("G1S040"), 1, customer));
    }

    [Theory]
    [InlineData(1, "[0.1234,0.12]")]
    [InlineData(9, "[0.1234,1.11]")]
    [InlineData(1000, "[0.1086,108.60]")]
    public void A_price_for_100_is_rounded_for_100_and_then_as_the_total(int quantity, string expected)
    {
        var line = Table(Tiered).Price(Unit("G2S040"), quantity, customer: null);

        Assert.Equal((expected, 100), (JsonSerializer.Serialize(new[] { line.UnitPrice, line.Total }), line.Per));
    }

    [Fact]
    public void A_surcharge_is_for_each_piece_also_where_the_price_is_for_100() =>
        Assert.Equal(35.1234m, Table(Tiered).UnitPrice(Unit("G2S040", ("tank", "true"))));

    [Theory]
    [InlineData("""{ "product": "G3", "price": 90, "from": 10 }""", "only from a higher quantity")]
    [InlineData("""{ "product": "G3", "price": 90, "customer": "another" }""", "has no price for")]
    [InlineData("""{ "product": "G3", "price": 0.10, "per": 100 }""", "rounds to 0")]
    public void A_line_that_no_entry_prices_is_held_with_the_reason(string entry, string reason)
    {
        var decision = QuoteDecision.For(Order(Line("G3S040")), Edition, Table(ListOf(entry)), Now);

        Assert.Contains(reason, Assert.Single(Assert.IsType<QuoteDecision.Hold>(decision).Findings).Message);
    }

    [Theory]
    [InlineData("\"per\": 0", "prices[1].per")]
    [InlineData("\"per\": 100, \"pricePerMetre\": 3", "prices[1].per")]
    [InlineData("\"from\": 0", "prices[1].from")]
    [InlineData("\"from\": 1", "prices[1].product")]
    [InlineData("\"customer\": \" \"", "prices[1].customer")]
    [InlineData("\"leadDays\": -1", "prices[1].leadDays")]
    public void A_bad_entry_names_its_field(string fields, string field)
    {
        var list = ListOf($$"""{ "product": "G1", "price": 5 }, { "product": "G1", "price": 4, {{fields}} }""");

        Assert.Equal(field, Assert.Single(PriceListCheck.Of(list)).Field);
    }

    [Fact]
    public void Tiers_that_are_probably_a_mistake_are_warned_of()
    {
        var list = Tiered with
        {
            Prices =
            [
                .. Tiered.Prices,
                new()
                {
                    Product = "G3",
                    Price = 95,
                    From = 20,
                },
            ],
        };

        Assert.Empty(PriceListCheck.Of(list));
        Assert.Equal(
            [
                "The list has both tiers and quantityBreaks. A line that reaches both gets both.",
                "The lowest tier of G3 starts at 10 pieces.",
                "A piece of G3 costs more from 20 pieces than below.",
            ],
            TierReview.Of(list)
        );
    }

    [Fact]
    public void A_net_price_above_the_general_one_is_pointed_out()
    {
        ListedPrice[] prices =
        [
            new() { Product = "G1", Price = 100 },
            new()
            {
                Product = "G1",
                Price = 90,
                From = 10,
            },
            new()
            {
                Product = "G1",
                Price = 95,
                Customer = "C-1001",
            },
        ];

        Assert.Contains(
            "net price of G1 for C-1001",
            Assert.Single(
                TierReview.Of(
                    new PriceList
                    {
                        Currency = "EUR",
                        ValidFrom = List.ValidFrom,
                        Prices = prices,
                    }
                )
            )
        );
    }

    [Fact]
    public void An_operators_discount_comes_last_and_an_optional_line_stays_outside_the_total()
    {
        var order = Order(Line("G1S040", 10), Line("G1S040") with { Optional = true }) with
        {
            Discounts =
            [
                new()
                {
                    Line = 1,
                    Percent = 2.5m,
                    Reason = "Trade fair",
                },
            ],
        };

        var quote = Assert.IsType<QuoteDecision.Offer>(QuoteDecision.For(order, Edition, Table(Tiered), Now)).Draft;

        Assert.Equal(
            new PriceAdjustment("line-discount", "Special discount", -14.25m, 2.5m),
            quote.Lines[0].Adjustments[^1]
        );
        Assert.Equal((5557.50m, 640m, true), (quote.Total, quote.Lines[1].Total, quote.Lines[1].Optional));
    }

    private static PriceList ListOf(string entries) =>
        List with
        {
            Prices = JsonSerializer.Deserialize<ListedPrice[]>($"[{entries}]", ContractJson.Options),
        };
}
