using GearQuote.Contracts;

namespace GearQuote.Quote.Quoting;

/// <summary>Whether a line may be priced, in a quote or a cart.</summary>
internal static class LineVerdicts
{
    /// <summary>
    /// The worst of the line's results, or null if it lacks one. Loads that were not given do not count against it.
    /// </summary>
    public static Verdict? Of(OrderLine line)
    {
        Verdict?[] verdicts =
        [
            line.Validation?.Verdict,
            line.Sizing?.Verdict,
            .. (line.Sizing?.Checks ?? []).Select(check => (Verdict?)check.Verdict),
        ];
        if (verdicts.Contains(Verdict.Fail))
        {
            return Verdict.Fail;
        }

        if (verdicts.Contains(null) || line.Validation?.Verdict == Verdict.Skipped)
        {
            return null;
        }

        return verdicts.Contains(Verdict.Review) ? Verdict.Review : Verdict.Pass;
    }
}
