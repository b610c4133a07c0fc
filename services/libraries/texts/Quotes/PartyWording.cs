using GearQuote.Contracts;
using GearQuote.Texts.Speaking;

namespace GearQuote.Texts.Quotes;

/// <summary>Addresses and contacts as lines of text.</summary>
internal static class PartyWording
{
    private const int MostStreetLines = 5;

    /// <summary>These write the city first, and the postcode last.</summary>
    private static readonly HashSet<string> CityFirst = ["AU", "CA", "GB", "IE", "IN", "NZ", "US", "XI"];

    public static List<string> LinesOf(PostalAddress? address, Language language)
    {
        if (address is null)
        {
            return [];
        }

        var country = address.Country?.Trim().ToUpperInvariant() ?? "";
        string?[] place = CityFirst.Contains(country)
            ? [address.City, address.Region, address.Postcode]
            : [address.Postcode, address.City, address.Region];
        var street = Paragraphs(address.Street);
        return Filled([
            address.Name,
            .. street.Take(MostStreetLines - 1),
            string.Join(", ", street.Skip(MostStreetLines - 1)),
            string.Join(' ', Filled(place)),
            language.Country(country),
            string.IsNullOrWhiteSpace(address.Id) ? null : language.Say("Location {0}", address.Id),
        ]);
    }

    public static List<string> LinesOf(ContactPerson? contact) =>
        Filled([contact?.Name, contact?.Email, contact?.Phone]);

    /// <summary>All that a letterhead says below the seller's name.</summary>
    public static List<string> LinesOf(SellerDetails seller, Language language)
    {
        var address = seller.Address;
        if (address is not null && address.Name == seller.Name)
        {
            address = address with { Name = null };
        }

        return Filled([
            .. LinesOf(address, language),
            seller.Phone,
            seller.Email,
            seller.Website,
            string.IsNullOrWhiteSpace(seller.TaxId) ? null : language.Say("Tax ID {0}", seller.TaxId),
        ]);
    }

    public static List<string> Paragraphs(string? text) => Filled((text ?? "").Split('\r', '\n'));

    public static List<string> Filled(IEnumerable<string?> texts) =>
        [.. texts.Where(text => !string.IsNullOrWhiteSpace(text)).Select(text => text!.Trim())];
}
