using GearQuote.Contracts;
using GearQuote.Prices.Parties;

namespace GearQuote.Prices.Taxes;

/// <summary>Chooses among the seller's own rules. No rate is built in.</summary>
internal static class TaxRules
{
    /// <summary>
    /// The first rule's rate that fits, without an amount. Null if none fits, or no country is known.
    /// </summary>
    public static QuoteTax? RateFor(OrderParticulars order, CustomerDetails? customer, SellerDetails? seller)
    {
        string?[] countries = [order.ShipTo?.Country, order.BillTo?.Country, customer?.Address?.Country];
        var country = countries.FirstOrDefault(code => !string.IsNullOrWhiteSpace(code))?.Trim();
        if (country is null)
        {
            return null;
        }

        var hasVatId = !string.IsNullOrWhiteSpace(customer?.VatId);
        var rule = seller?.Taxes?.FirstOrDefault(rule => Fits(rule, country, hasVatId));
        return rule is null ? null : new QuoteTax(rule.Percent, Amount: 0, ByLanguage.Pick(rule.Note, order.Language));
    }

    /// <summary>Whether the tax goes by the invoice address only because the delivery address has no country.</summary>
    public static bool IsCountryAssumed(OrderParticulars order) =>
        order.ShipTo is { } place
        && string.IsNullOrWhiteSpace(place.Country)
        && !string.IsNullOrWhiteSpace(place.City + place.Postcode);

    /// <summary>Whether any order gets past the earlier rules to this one.</summary>
    public static bool CanApply(TaxRule rule, IReadOnlyList<TaxRule> earlier)
    {
        bool Reaches(string country, bool hasVatId) =>
            Fits(rule, country, hasVatId) && !earlier.Any(other => Fits(other, country, hasVatId));

        return (rule.Countries ?? [.. Countries.Codes])
            .Take(Countries.Codes.Count)
            .Any(country => Reaches(country, hasVatId: true) || Reaches(country, hasVatId: false));
    }

    private static bool Fits(TaxRule rule, string country, bool hasVatId)
    {
        var fitsCountry = rule.Countries is null || rule.Countries.Contains(country, StringComparer.OrdinalIgnoreCase);
        return fitsCountry && (rule.WithVatId is null || rule.WithVatId == hasVatId);
    }
}
