using GearQuote.Contracts;
using GearQuote.Prices.Parties;

namespace GearQuote.Quote.Sellers;

/// <summary>The seller with the id of its logo.</summary>
internal sealed record Letterhead(SellerDetails Seller, string? Logo = null)
{
    /// <summary>What a quote in this language keeps of the seller.</summary>
    public SellerDetails ForQuoteIn(string? language)
    {
        var code = ByLanguage.Choose(Seller.Terms, language);
        var terms = code is null ? null : new Dictionary<string, string> { [code] = Seller.Terms![code] };
        return Seller with { Terms = terms, Taxes = null };
    }
}
