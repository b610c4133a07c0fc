using GearQuote.Contracts;
using GearQuote.Prices.Demo;
using GearQuote.Prices.Pricing;

namespace GearQuote.Quote.Quoting;

/// <summary>What a buyer must know beside the prices. A point that several lines share is said once.</summary>
internal static class QuoteNotes
{
    public static List<string> Of(IReadOnlyList<OrderLine> lines, PriceTable? table, Approval? approval)
    {
        var linesByPoint =
            from line in lines.Index()
            from point in Points(line.Item, approval).Distinct()
            group line.Index + 1 by point;
        var notes = linesByPoint.Select(numbers => $"{Name([.. numbers])}: {numbers.Key}");
        return table is { Info.Demo: true } ? [DemoPrices.Note, .. notes] : [.. notes];
    }

    private static IEnumerable<string> Points(OrderLine line, Approval? approval)
    {
        if (LineVerdicts.Of(line) is not (Verdict.Pass or Verdict.Review))
        {
            yield break;
        }

        var findings = line.Validation!.Findings.Concat(line.Sizing!.Findings).ToList();
        if (line.Sizing.Checks.Count == 0 && (line.Application is null || line.Sizing.Verdict != Verdict.Pass))
        {
            yield return line.Application is null
                ? "Loads were not checked, since no application was given."
                : "Loads were not checked.";
        }

        var relevant = line.Sizing.Verdict == Verdict.Skipped ? line.Validation.Findings : findings;
        foreach (var warning in relevant.Where(finding => finding.Severity == Severity.Warning))
        {
            yield return warning.Message;
        }

        if (approval is null)
        {
            yield break;
        }

        var approved = FormattableString.Invariant(
            $"Approved by {approval.By} on {approval.At.UtcDateTime:yyyy-MM-dd}."
        );
        foreach (var finding in findings.Where(finding => finding.Severity == Severity.Review))
        {
            yield return $"{finding.Message} {approved}";
        }

        foreach (var check in line.Sizing.Checks.Where(check => check.Verdict == Verdict.Review))
        {
            yield return $"The catalogue does not settle the check {check.Rule}. {approved}";
        }
    }

    /// <summary>As in "Lines 1-3, 7".</summary>
    private static string Name(int[] lines)
    {
        // Consecutive numbers are all equally far from their places in the list.
        var runs = lines
            .Index()
            .GroupBy(line => line.Item - line.Index, line => line.Item)
            .Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}-{run.Last()}");
        return $"{(lines.Length == 1 ? "Line" : "Lines")} {string.Join(", ", runs)}";
    }
}
