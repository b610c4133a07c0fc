using System.Globalization;
using System.Text.RegularExpressions;
using GearQuote.Prices.Amounts;

namespace GearQuote.Formats.Tables;

/// <summary>
/// What stands beside a price or its heading: <c>€</c>, <c>EUR/100</c>, <c>per 100 pcs</c>, <c>net</c>.
/// </summary>
/// <param name="Currencies">Those that its sign can mean; none if it has no sign.</param>
/// <param name="Per">How many pieces the price is for, if it says.</param>
internal sealed partial record PriceUnit(string[] Currencies, int? Per = null, bool IsPerMetre = false)
{
    private static readonly Dictionary<string, string[]> Signs = new(StringComparer.OrdinalIgnoreCase)
    {
        ["€"] = ["EUR"],
        ["Euro"] = ["EUR"],
        ["£"] = ["GBP"],
        ["US$"] = ["USD"],
        ["$"] = ["USD", "CAD", "AUD", "NZD", "SGD", "HKD", "TWD", "MXN", "ARS", "CLP", "COP"],
        ["R$"] = ["BRL"],
        ["¥"] = ["JPY", "CNY"],
        ["Fr"] = ["CHF"],
        ["SFr"] = ["CHF"],
        ["kr"] = ["SEK", "NOK", "DKK", "ISK"],
        ["zł"] = ["PLN"],
        ["Kč"] = ["CZK"],
        ["₹"] = ["INR"],
    };

    public static PriceUnit None { get; } = new([]);

    /// <summary>The currency, if the sign can mean only one.</summary>
    public string? Currency => Currencies.Length == 1 ? Currencies[0] : null;

    /// <summary>Null if it holds anything else than a currency, a number of pieces and a word for "net".</summary>
    public static PriceUnit? Parse(string text)
    {
        if (text.Length is 0 or > 40)
        {
            return null;
        }

        var unit = None;
        var isAfterPer = false;
        foreach (var word in Words().Matches(text).Select(match => match.Value.TrimEnd('.')))
        {
            var isPer = word.ToLowerInvariant() is "/" or "per" or "pro" or "je" or "par" or "pour" or "por";
            isAfterPer |= isPer;
            unit = isPer ? unit : unit.With(word, isAfterPer);
            if (unit is null)
            {
                return null;
            }
        }

        return unit;
    }

    public bool Fits(string currency) =>
        Currencies.Length == 0 || Currencies.Contains(currency, StringComparer.OrdinalIgnoreCase);

    [GeneratedRegex(@"/|[0-9]+(?:[.,'’ ]000)?|[^\s/0-9()\[\],]+")]
    private static partial Regex Words();

    private PriceUnit? With(string word, bool isAfterPer)
    {
        var digits = string.Concat(word.Where(char.IsAsciiDigit));
        if (digits.Length > 0)
        {
            var isCount = int.TryParse(digits, CultureInfo.InvariantCulture, out var pieces);
            return isCount && isAfterPer && Per is null ? this with { Per = pieces } : null;
        }

        if (isAfterPer && word.ToLowerInvariant() is "m" or "metre" or "meter" or "mètre")
        {
            return this with { IsPerMetre = true };
        }

        if (Units.IsPieces(word) || word.ToLowerInvariant() is "net" or "netto" or "ht" or "in" or "en")
        {
            return this;
        }

        var isCode = word.Length == 3 && Money.IsCurrency(word);
        var currencies = isCode ? [word.ToUpperInvariant()] : Signs.GetValueOrDefault(word);
        return currencies is null || Currencies.Length > 0 ? null : this with { Currencies = currencies };
    }
}
