using System.Text;
using GearQuote.Contracts;

namespace GearQuote.Orders.Model;

/// <summary>What an order failed on. Lists are filtered by it, and the desk counts it.</summary>
internal static class FailureCauses
{
    /// <summary>
    /// A long order is listed under the first few of its failing codes only, since each costs index entries.
    /// </summary>
    private const int MostCodes = 10;
    private const int LongestCode = 80;

    /// <summary>
    /// Each <c>rule</c>, and the <c>series</c> and <c>code</c> of each line that fails or needs review.
    /// </summary>
    public static IEnumerable<(string Group, string Name)> Of(Order order) => IsSpotless(order) ? [] : Find(order);

    /// <summary>The rules that failed or need review. Warnings do not count.</summary>
    public static IEnumerable<string> RulesBrokenBy(Order order)
    {
        if (IsSpotless(order))
        {
            return [];
        }

        var ofLines = order.Lines.SelectMany(RulesBrokenBy);
        var ofOrder = order.Findings.Where(finding => finding.Severity != Severity.Warning);
        return ofLines.Concat(ofOrder.Select(finding => finding.Rule)).Distinct();
    }

    public static bool HasFailed(OrderLine line) =>
        IsFailure(line.Validation?.Verdict) || IsFailure(line.Sizing?.Verdict);

    /// <summary>
    /// True for most orders, and found without reading their checks: quote has looked at each before it quoted.
    /// </summary>
    private static bool IsSpotless(Order order)
    {
        if (order.Findings.Any(finding => finding.Severity != Severity.Warning))
        {
            return false;
        }

        var isPlainQuote = order.Quote is not null && order.Approval is null;
        return isPlainQuote ? !order.Lines.Any(HasFailed) : !order.Lines.Any(HasResult);
    }

    private static bool HasResult(OrderLine line) => line.Validation is not null || line.Sizing is not null;

    private static IEnumerable<(string Group, string Name)> Find(Order order)
    {
        foreach (var rule in RulesBrokenBy(order))
        {
            yield return ("rule", rule);
        }

        var failed = order.Lines.Where(HasFailed).ToList();
        foreach (var series in failed.Select(line => line.Series).OfType<string>().Distinct())
        {
            yield return ("series", series);
        }

        var codes = failed.Select(line => line.CanonicalCode ?? Plain(line.TypeCode));
        foreach (var code in codes.Distinct().Take(MostCodes))
        {
            yield return ("code", code);
        }
    }

    private static IEnumerable<string> RulesBrokenBy(OrderLine line)
    {
        var findings = (line.Validation?.Findings ?? []).Concat(line.Sizing?.Findings ?? []);
        var faults = findings.Where(finding => finding.Severity != Severity.Warning);
        var failedChecks = (line.Sizing?.Checks ?? []).Where(check => IsFailure(check.Verdict));
        return faults.Select(finding => finding.Rule).Concat(failedChecks.Select(check => check.Rule));
    }

    private static bool IsFailure(Verdict? verdict) => verdict is Verdict.Fail or Verdict.Review;

    private static string Plain(string typed)
    {
        var start = typed.EnumerateRunes().Take(LongestCode);
        var capitals = start.Select(rune => Rune.IsControl(rune) ? new Rune(' ') : Rune.ToUpperInvariant(rune));
        return string.Concat(capitals).Trim();
    }
}
