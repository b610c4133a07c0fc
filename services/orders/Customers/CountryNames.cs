using GearQuote.Formats.Tables;
using GearQuote.Prices.Parties;
using GearQuote.Texts.Speaking;

namespace GearQuote.Orders.Customers;

/// <summary>The names and three-letter codes that files use for the countries that gear units mostly go to.</summary>
internal static class CountryNames
{
    private static readonly string[] Listed =
    [
        "AT|AUT|A|Oesterreich|Austria|Österreich|Autriche",
        "AU|AUS|Australia|Australien|Australie",
        "BE|BEL|B|Belgium|Belgien|Belgique|België",
        "BR|BRA|Brazil|Brasilien|Brésil|Brasil",
        "CA|CAN|Canada|Kanada",
        "CH|CHE|Switzerland|Schweiz|Suisse|Svizzera",
        "CN|CHN|China|Chine",
        "CZ|CZE|Czechia|Czech Republic|Tschechien|Tchéquie",
        "DE|DEU|D|BRD|Germany|Deutschland|Allemagne|Alemania",
        "DK|DNK|Denmark|Dänemark|Danemark|Danmark",
        "ES|ESP|Spain|Spanien|Espagne|España",
        "FI|FIN|Finland|Finnland|Finlande",
        "FR|FRA|F|France|Frankreich|Francia",
        "GB|GBR|UK|United Kingdom|Great Britain|Großbritannien|Royaume-Uni",
        "GR|GRC|EL|Greece|Griechenland|Grèce",
        "HU|HUN|Hungary|Ungarn|Hongrie",
        "IE|IRL|Ireland|Irland|Irlande",
        "IN|IND|India|Indien|Inde",
        "IT|ITA|I|Italy|Italien|Italie|Italia",
        "JP|JPN|Japan|Japon",
        "LI|LIE|Liechtenstein",
        "LU|LUX|Luxembourg|Luxemburg",
        "MX|MEX|Mexico|Mexiko|Mexique",
        "NL|NLD|Holland|Netherlands|Niederlande|Pays-Bas|Nederland",
        "NO|NOR|Norway|Norwegen|Norvège|Norge",
        "PL|POL|Poland|Polen|Pologne|Polska",
        "PT|PRT|Portugal",
        "RO|ROU|Romania|Rumänien|Roumanie",
        "SE|SWE|Sweden|Schweden|Suède|Sverige",
        "SI|SVN|Slovenia|Slowenien|Slovénie",
        "SK|SVK|Slovakia|Slowakei|Slovaquie",
        "TR|TUR|Turkey|Türkiye|Türkei|Turquie",
        "US|USA|United States|Vereinigte Staaten|États-Unis",
    ];

    private static readonly Dictionary<string, string> ByName = Listed
        .SelectMany(names => names.Split('|').Select(name => (Key: TableFile.NameKey(name), Code: names[..2])))
        .DistinctBy(entry => entry.Key)
        .ToDictionary(entry => entry.Key, entry => entry.Code);

    /// <summary>The ISO 3166 code of two letters; null if the country is not known.</summary>
    public static string? CodeOf(string country) =>
        Countries.IsCode(country)
            ? country.ToUpperInvariant()
            : ByName.GetValueOrDefault(TableFile.NameKey(country)) ?? Languages.CountryNamed(country);
}
