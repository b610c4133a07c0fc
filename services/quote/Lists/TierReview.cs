using GearQuote.Contracts;
using GearQuote.Editions.Values;
using GearQuote.Prices.Customers;

namespace GearQuote.Quote.Lists;

/// <summary>Finds tiers that are sound, and are probably not what their author meant.</summary>
internal static class TierReview
{
    public static IEnumerable<string> Of(PriceList list)
    {
        var hasBreaks = list.QuantityBreaks?.Count > 0;
        if (hasBreaks && list.Prices.Any(price => price is { From: > 1, Customer: null }))
        {
            yield return "The list has both tiers and quantityBreaks. A line that reaches both gets both.";
        }

        var ladders = list.Prices.GroupBy(price =>
            (CodeText.Normalize(price.Product), NameText.Fold(price.Customer ?? ""))
        );
        var general = list
            .Prices.Where(price => price.Customer is null)
            .ToLookup(price => CodeText.Normalize(price.Product));
        foreach (var ladder in ladders)
        {
            var tiers = ladder.OrderBy(price => price.From ?? 1).ToList();
            if (
                tiers[^1] is { Customer: not null } net
                && general[CodeText.Normalize(net.Product)].Any(price => IsDearer(net, price))
            )
            {
                yield return $"The net price of {net.Product} for {net.Customer} is above a price that all others get.";
            }

            if (tiers[0] is { From: > 1, Customer: null })
            {
                yield return $"The lowest tier of {tiers[0].Product} starts at {tiers[0].From} pieces.";
            }

            foreach (var (lower, higher) in tiers.Zip(tiers.Skip(1)))
            {
                if (IsDearer(higher, lower))
                {
                    yield return $"A piece of {higher.Product} costs more from {higher.From} pieces than below.";
                }
            }
        }
    }

    private static bool IsDearer(ListedPrice one, ListedPrice other) =>
        one.Price / (one.Per ?? 1) > other.Price / (other.Per ?? 1);
}
