using GearQuote.Contracts;
using GearQuote.Quote.Typesetting;
using GearQuote.Texts.Speaking;

namespace GearQuote.Quote.Reports;

/// <summary>How a report words and colours a verdict.</summary>
internal static class Verdicts
{
    /// <summary>The worse of the code's and the load's. A load that was not checked is no pass.</summary>
    public static Verdict Of(OrderLine line)
    {
        var ofCode = line.Validation?.Verdict ?? Verdict.Fail;
        var ofLoad = line.Sizing?.Verdict ?? Verdict.Skipped;

        // The verdicts are declared from worst to best.
        return ofCode != Verdict.Pass && ofCode < ofLoad ? ofCode : ofLoad;
    }

    public static string InWords(this Verdict verdict, Language language) =>
        verdict switch
        {
            Verdict.Pass => language.Say("Pass"),
            Verdict.Review => language.Say("To be reviewed"),
            Verdict.Fail => language.Say("Does not pass"),
            _ => language.Say("Load not checked"),
        };

    public static int Colour(this Verdict verdict) =>
        verdict switch
        {
            Verdict.Pass => Look.Green,
            Verdict.Review => Look.Amber,
            Verdict.Fail => Look.Red,
            _ => Look.Muted.Colour,
        };
}
