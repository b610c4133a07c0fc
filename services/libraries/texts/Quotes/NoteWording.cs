using System.Globalization;
using System.Text.RegularExpressions;
using GearQuote.Contracts;
using GearQuote.Prices.Demo;
using GearQuote.Texts.Results;
using GearQuote.Texts.Speaking;

namespace GearQuote.Texts.Quotes;

/// <summary>
/// What a buyer must know beside the prices, without the names of keys and rules that the record has.
/// </summary>
internal static partial class NoteWording
{
    public const string PriceDiffers = "price-differs";
    public const string DateNotMet = "date-not-met";
    public const string TaxCountryAssumed = "tax-country-assumed";

    public static List<string> Of(PrintQuote order, Language language)
    {
        var differences = (order.Findings ?? []).Where(finding =>
            finding.Rule is PriceDiffers or DateNotMet or TaxCountryAssumed
        );
        var notes = order.Quote.Notes.Where(note => note != DemoPrices.Note).Select(WithoutInternalNames);
        return
        [
            .. differences
                .Select(finding => finding.Message)
                .Concat(notes)
                .Select(note => WithDays(language.Translate(note), language)),
        ];
    }

    /// <summary>An English note needs no translation, and so still has its days as the record writes them.</summary>
    private static string WithDays(string note, Language language) =>
        RecordedDay()
            .Replace(note, found =>
                DateOnly.TryParseExact(found.Value, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
                    ? language.Day(day)
                    : found.Value
            );

    [GeneratedRegex("(?<=(engineers on|requested for|delivered by) )[0-9]{4}-[0-9]{2}-[0-9]{2}")]
    private static partial Regex RecordedDay();

    private static string WithoutInternalNames(string note)
    {
        var unsigned = Signature().Replace(note, found => $"Approved by our engineers on {found.Groups["day"]}.");
        return OpenCheck().Replace(unsigned, found => $"\"{CheckNames.Of(found.Value)}\"");
    }

    [GeneratedRegex(@"Approved by .* on (?<day>[0-9]{4}-[0-9]{2}-[0-9]{2})\.\z")]
    private static partial Regex Signature();

    [GeneratedRegex(@"(?<=does not settle the check )[a-z0-9-]+(?=\.)")]
    private static partial Regex OpenCheck();
}
