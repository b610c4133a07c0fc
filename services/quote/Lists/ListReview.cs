using GearQuote.Contracts;
using GearQuote.Editions.Completing;
using GearQuote.Editions.Model;
using GearQuote.Editions.Values;
using GearQuote.Prices.Amounts;
using GearQuote.Prices.Checking;
using GearQuote.Prices.Lists;
using GearQuote.Prices.Pricing;

namespace GearQuote.Quote.Lists;

/// <summary>
/// Holds a sound price list against the catalogue and the other lists, and reports what its author would want to know.
/// </summary>
internal static class ListReview
{
    public static PriceListReport Of(
        PriceListInfo info,
        PriceList list,
        Edition edition,
        IReadOnlyList<PriceListInfo> loaded,
        DateOnly today
    )
    {
        var types = edition.Series.SelectMany(ProductTypes.Of).ToLookup(product => CodeText.Normalize(product.Type));
        var entries = list
            .Prices.Select(price => (Price: price, Products: Named(CodeText.Normalize(price.Product), types, edition)))
            .ToList();
        var general = list.Prices.Where(price => price.Customer is null);
        var listed = general.Select(price => CodeText.Normalize(price.Product)).ToHashSet();
        var unknown = entries.Where(entry => entry.Products.Count == 0);
        var unpriced = types.Where(type =>
            !listed.Contains(type.Key) && !type.All(product => HasEveryCodeIn(listed, product))
        );
        var ofValidity = Validity(info, [.. loaded.Where(other => other.Id != info.Id), info], today);
        var ofLengths = entries.Select(entry => ByLength(entry.Price, entry.Products));
        var ofSurcharges = (list.Surcharges ?? []).Select(surcharge => Unused(surcharge, edition));
        return new PriceListReport
        {
            Id = info.Id,
            Version = info.Version,
            PriceCount = info.PriceCount,
            UnknownProducts = [.. unknown.Select(entry => entry.Price.Product).Distinct()],
            UnpricedProducts = [.. unpriced.Select(type => type.First().Type)],
            Warnings =
            [
                .. ofValidity,
                .. FirstOf([ListComparison.GapWarning(info, loaded, today)]),
                .. FirstOf(Giveaways(list)),
                .. FirstOf(TooLow(list)),
                .. FirstOf(TierReview.Of(list)),
                .. FirstOf(ofLengths),
                .. FirstOf(ofSurcharges),
            ],
        };
    }

    private static IEnumerable<string> FirstOf(IEnumerable<string?> warnings) =>
        warnings.OfType<string>().Take(PriceListCheck.MostProblems);

    /// <summary>
    /// The products that an entry names: those of a type, or a code that the catalogue rates or offers.
    /// </summary>
    private static List<Product> Named(string entry, ILookup<string, Product> types, Edition edition) =>
        types.Contains(entry)
            ? [.. types[entry]]
            : [.. edition.Series.SelectMany(series => SeriesPrices.Readings(series, entry)).Where(IsOffered)];

    private static bool IsOffered(Product product) =>
        (product.Row is not null || product.Series.Gaps.Any(gap => gap.Covers(product)))
        && !product.Series.Rules.Any(rule => rule.Severity == Severity.Error && rule.IsBrokenBy(product));

    /// <summary>A segment that is a number has more codes than a list can name.</summary>
    private static bool HasEveryCodeIn(HashSet<string> listed, Product product) =>
        product.Series.Segments.All(segment => segment.Range is null)
        && Completions
            .Codes(product)
            .Select(code => listed.Contains(CodeText.Normalize(code.Code)))
            .DefaultIfEmpty(false)
            .All(isListed => isListed);

    private static IEnumerable<string> Validity(PriceListInfo info, PriceListInfo[] lists, DateOnly today)
    {
        if (info.ValidFrom > today)
        {
            yield return FormattableString.Invariant(
                $"The list is not valid today: it starts on {info.ValidFrom:yyyy-MM-dd}."
            );
        }
        else if (info.ValidTo < today)
        {
            yield return FormattableString.Invariant(
                $"The list is not valid today: it ended on {info.ValidTo:yyyy-MM-dd}."
            );
        }
        else if (PriceListVersions.Choose(lists, info.Currency, today) is { } winner && winner.Id != info.Id)
        {
            yield return $"The list prices nothing today: {winner.Id} has a later validFrom.";
        }

        foreach (
            var other in lists.Where(other =>
                other.Id != info.Id && other.Currency == info.Currency && other.ValidFrom == info.ValidFrom
            )
        )
        {
            yield return $"The list {other.Id} has the same validFrom. This one wins, since it is loaded later.";
        }
    }

    private static IEnumerable<string> Giveaways(PriceList list)
    {
        foreach (var step in (list.QuantityBreaks ?? []).Where(step => step.Percent == 100))
        {
            yield return FormattableString.Invariant(
                $"The quantity break from {step.From} is 100 %, so such lines are quoted at 0."
            );
        }

        foreach (var discount in (list.CustomerDiscounts ?? []).Where(discount => discount.Percent == 100))
        {
            yield return $"The discount of {discount.Customer.Trim()} is 100 %, so this customer is quoted 0.";
        }
    }

    private static IEnumerable<string> TooLow(PriceList list)
    {
        var decimals = Money.DecimalsOf(list.Currency);
        return from price in list.Prices
            where (price.PricePerMetre ?? 0) == 0 && Money.Round(price.Price ?? 0, decimals) == 0
            select $"The price of {price.Product} rounds to 0 {list.Currency}, which is never quoted.";
    }

    private static string? ByLength(ListedPrice price, List<Product> products)
    {
        if (products.Count == 0)
        {
            return null;
        }

        var length = products[0].Series.FindField(SeriesPrices.LengthField);
        if (length is null)
        {
            return price.PricePerMetre > 0
                ? $"{price.Product} has no length, so its pricePerMetre leaves it unpriced."
                : null;
        }

        var isCutToLength = length is Choice { IsSegment: true, Range: not null } && length.Of(products[0]) is null;
        return isCutToLength && price.PricePerMetre is null
            ? $"{price.Product} is cut to length and has no pricePerMetre, so every length costs the same."
            : null;
    }

    private static string? Unused(Surcharge surcharge, Edition edition)
    {
        if (edition.Series.Any(series => SeriesPrices.Bind(series, surcharge) is not null))
        {
            return null;
        }

        return $"The surcharge for {surcharge.Option} {surcharge.Value} never applies: {WhyUnused(surcharge, edition)}";
    }

    private static string WhyUnused(Surcharge surcharge, Edition edition)
    {
        if (string.IsNullOrWhiteSpace(surcharge.Series))
        {
            return "no series has this option and value.";
        }

        var series = edition.FindSeries(surcharge.Series.Trim());
        if (series is null)
        {
            return $"there is no series {surcharge.Series}.";
        }

        if (series.FindChoice(surcharge.Option.Trim()) is { Values.Count: > 0 } choice)
        {
            return $"series {series.Id} offers {string.Join(", ", choice.Values.Where(value => value.IsGiven))}.";
        }

        return $"series {series.Id} has {string.Join(", ", series.Choices.Select(each => each.Name))}.";
    }
}
