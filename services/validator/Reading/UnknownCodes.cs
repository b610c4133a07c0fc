using GearQuote.Editions.Model;
using GearQuote.Validator.Refusals;

namespace GearQuote.Validator.Reading;

/// <summary>Says what a text is that is no code of the edition.</summary>
internal sealed class UnknownCodes(Edition edition)
{
    private readonly OtherFamily[] allFamilies = [.. edition.Makers.SelectMany(maker => maker.OtherFamilies)];

    /// <summary>
    /// The refusal of a code whose family the edition knows of and does not carry; null for any other text.
    /// </summary>
    /// <param name="named">The maker that was typed before the code. Only its families are then considered.</param>
    public CodeReading? OfOtherFamily(string code, Maker? named)
    {
        var families = named?.OtherFamilies ?? allFamilies;
        var family = families.FirstOrDefault(family => family.Pattern.IsMatch(code));
        if (family is null)
        {
            return null;
        }

        var finding = Findings.Error(family.Rule, "series", family.Message, []) with { Source = family.Source };
        return new CodeReading(code, null) { Kind = ReadingKind.OtherFamily, Findings = [finding] };
    }

    /// <summary>The refusal of text that resembles no series.</summary>
    public CodeReading OfNoSeries(string typed, string code, Maker? named)
    {
        var carried = edition.Series.Where(series => named is null || series.Maker == named);
        var finding = Findings.Error(
            "unknown-code",
            "series",
            Describe(typed, named),
            [.. carried.Select(series => series.Id)]
        );
        return new CodeReading(code, null) { Findings = [finding] };
    }

    private static string Describe(string typed, Maker? named)
    {
        if (string.IsNullOrWhiteSpace(typed))
        {
            return "The type code is empty.";
        }

        var message = $"{Findings.Quote(typed)} is not a code of any series in the catalogue.";
        return named is null ? message : $"{message} It may be a product of {named.Name} that is not carried here.";
    }
}
