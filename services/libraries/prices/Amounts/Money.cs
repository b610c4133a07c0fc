using System.Collections.Frozen;
using System.Globalization;

namespace GearQuote.Prices.Amounts;

/// <summary>The currencies of ISO 4217 with their minor units, and amounts in them.</summary>
internal static class Money
{
    /// <summary>The largest price of one piece. It keeps every total far inside a decimal.</summary>
    public const decimal MostPerPiece = 100_000_000_000m;

    private static readonly (int Decimals, string Codes)[] CodesByDecimals =
    [
        (0, "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF"),
        (2, "AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BMD BND BOB BOV BRL BSD BTN BWP BYN BZD CAD CDF"),
        (2, "CHE CHF CHW CNY COP COU CRC CUP CVE CZK DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD GTQ GYD"),
        (2, "HKD HNL HTG HUF IDR ILS INR IRR JMD KES KGS KHR KPW KYD KZT LAK LBP LKR LRD LSL MAD MDL MGA MKD MMK MNT"),
        (2, "MOP MRU MUR MVR MWK MXN MXV MYR MZN NAD NGN NIO NOK NPR NZD PAB PEN PGK PHP PKR PLN QAR RON RSD RUB SAR"),
        (2, "SBD SCR SDG SEK SGD SHP SLE SOS SRD SSP STN SVC SYP SZL THB TJS TMT TOP TRY TTD TWD TZS UAH USD USN UYU"),
        (2, "UZS VED VES WST XCD XCG YER ZAR ZMW ZWG"),
        (3, "BHD IQD JOD KWD LYD OMR TND"),
        (4, "CLF UYW"),
    ];

    private static readonly FrozenDictionary<string, int> MinorUnits = CodesByDecimals
        .SelectMany(group => group.Codes.Split(' '), (group, code) => KeyValuePair.Create(code, group.Decimals))
        .ToFrozenDictionary(StringComparer.OrdinalIgnoreCase);

    public static bool IsCurrency(string? code) => code is not null && MinorUnits.ContainsKey(code);

    /// <summary>The places of the currency's minor unit; 2 for a code that ISO 4217 does not list.</summary>
    public static int DecimalsOf(string currency) => MinorUnits.GetValueOrDefault(currency, 2);

    /// <summary>Rounds half away from zero. The result has exactly these places, and is never minus zero.</summary>
    public static decimal Round(decimal amount, int decimals) =>
        Pad(Math.Round(amount, decimals, MidpointRounding.AwayFromZero), decimals);

    /// <summary>The same amount, written with at least these places.</summary>
    public static decimal Pad(decimal amount, int decimals)
    {
        var zero = new decimal(0, 0, 0, isNegative: false, (byte)decimals);
        return amount == 0 ? zero : amount + zero;
    }

    /// <summary>The same amount, without zeros at the end of its places.</summary>
    public static decimal Trim(decimal amount)
    {
        while (amount.Scale > 0 && Math.Round(amount, amount.Scale - 1) == amount)
        {
            amount = Math.Round(amount, amount.Scale - 1);
        }

        return amount;
    }

    /// <summary>As in <c>1,234.50</c>. Places beyond the minor unit are shown if the amount has them.</summary>
    public static string Format(decimal amount, int decimals) =>
        amount.ToString($"#,##0.{new string('0', decimals)}######", CultureInfo.InvariantCulture);
}
