using GearQuote.Contracts;
using GearQuote.Prices.Lists;
using GearQuote.Quote.Lists;
using static GearQuote.Contracts.PriceChangeKind;

namespace GearQuote.Quote.Tests;

public sealed class ListComparisonTests
{
    private static readonly DateOnly Today = new(2026, 6, 1);

    [Fact]
    public void Prices_are_compared_for_one_piece_under_any_spelling_and_by_tier_and_customer()
    {
        var before = List(
            Price("A1", 100),
            Price("A1", 90) with
            {
                From = 5,
            },
            Price("A1", 80) with
            {
                Customer = "Acme",
            },
            Price("B1", 2),
            Price("C1", 10) with
            {
                PricePerMetre = 10,
            },
            Price("D1", 5) with
            {
                LeadDays = 7,
            },
            Price("E1", 1)
        );
        var after = List(
            Price("a 1", 110) with
            {
                From = 1,
            },
            Price("A1", 45) with
            {
                From = 5,
            },
            Price("A1", 80.00m) with
            {
                Customer = "ACME",
            },
            Price("B1", 150) with
            {
                Per = 100,
            },
            Price("C1", 9) with
            {
                PricePerMetre = 12,
            },
            Price("D1", 5) with
            {
                LeadDays = 14,
            },
            Price("F1", 1)
        );

        var changes = ListComparison.Of(after, against: null, before);

        Assert.Equal(
            [
                (Dearer, "a 1", 10m),
                (Cheaper, "A1", -50m),
                (Cheaper, "B1", -25m),
                (Removed, "E1", null),
                (Added, "F1", null),
                (Changed, "C1", 20m),
                (Changed, "D1", (decimal?)null),
            ],
            changes.Entries.Select(entry => (entry.Change, entry.Subject, entry.Percent))
        );
        Assert.Equal([1, 2, 1, 1, 2, 1], CountsOf(changes));
    }

    [Fact]
    public void Terms_count_as_the_buyer_feels_them_and_are_listed_however_many_prices_change()
    {
        var surcharge = new Surcharge
        {
            Option = "backlash",
            Value = "R",
            Percent = 10,
        };
        var products = Enumerable.Range(1, 500).ToList();
        var before = List([.. products.Select(number => Price($"P{number}", 1000))]) with
        {
            Surcharges = [surcharge],
            QuantityBreaks = [new() { From = 10, Percent = 5 }],
            CustomerDiscounts = [new() { Customer = "Acme", Percent = 10 }],
        };
        var after = List([.. products.Select(number => Price($"P{number}", 1000 + number))]) with
        {
            Surcharges = [surcharge with { Percent = 12 }],
            QuantityBreaks = [new() { From = 10, Percent = 4 }],
            CustomerDiscounts = [new() { Customer = "Acme", Percent = 11 }],
            QuoteValidDays = 14,
        };

        var changes = ListComparison.Of(after, against: null, before);

        Assert.Equal([502, 1, 0, 0, 1, 0], CountsOf(changes));
        Assert.Equal(ListComparison.MostOfAKind + 2, changes.Entries.Count);
        Assert.Equal(["backlash = R", null, "P500"], changes.Entries.Take(3).Select(entry => entry.Subject));
        Assert.Equal((30, 14), (changes.Entries[^1].Before.Days, changes.Entries[^1].After.Days));
    }

    [Theory]
    [InlineData("new", "EUR", "2026-06-01", "this", null)]
    [InlineData("this", "EUR", "2026-01-01", "this", null)]
    [InlineData("new", "EUR", "2027-03-01", "next", null)]
    [InlineData("next", "EUR", "2027-01-01", "next", null)]
    [InlineData("last", "EUR", "2025-01-01", "last", null)]
    [InlineData("new", "EUR", "2024-01-01", null, null)]
    [InlineData("new", "USD", "2026-01-01", null, null)]
    [InlineData("this", "EUR", "2026-09-01", "this", "then last does")]
    [InlineData("swiss", "USD", "2026-01-01", null, "CHF orders today, and then no list does")]
    public void A_list_is_held_against_the_one_that_it_replaces_or_outranks(
        string id,
        string currency,
        string validFrom,
        string rival,
        string warning
    )
    {
        PriceListInfo[] loaded =
        [
            Info("last", "EUR", "2025-01-01"),
            Info("this", "EUR", "2026-01-01"),
            Info("next", "EUR", "2027-01-01"),
            Info("swiss", "CHF", "2026-01-01"),
        ];
        var info = Info(id, currency, validFrom);

        var gap = ListComparison.GapWarning(info, loaded, Today);

        Assert.Equal(rival, ListComparison.Rival(info, loaded, fallback: null, Today)?.Id);
        Assert.Equal(warning is null, gap is null);
        Assert.Contains(warning ?? "", gap ?? "", StringComparison.Ordinal);
    }

    private static int[] CountsOf(PriceListChanges changes) =>
        [changes.Dearer, changes.Cheaper, changes.Removed, changes.Added, changes.Changed, changes.Unchanged];

    private static ListedPrice Price(string product, decimal price) => new() { Product = product, Price = price };

    private static PriceList List(params ListedPrice[] prices) =>
        new()
        {
            Currency = "EUR",
            ValidFrom = Today,
            Prices = prices,
        };

    private static PriceListInfo Info(string id, string currency, string validFrom)
    {
        var start = DateOnly.ParseExact(validFrom, "O");
        return PriceListVersions.Describe(id, List() with { Currency = currency, ValidFrom = start });
    }
}
