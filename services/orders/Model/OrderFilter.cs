using GearQuote.Contracts;

namespace GearQuote.Orders.Model;

/// <summary>Which orders to list. Every part that is set must match.</summary>
internal sealed record OrderFilter(OrderStatus? Status = null, string? Customer = null, string? Rule = null, string? Channel = null)
{
    /// <summary>No stored part holds a control character, so two filters that can match never share a key.</summary>
    public string Key => $"{Status}\t{Rule}\t{Channel}\t{Customer}";

    public static IEnumerable<OrderFilter> Matching(Order order) =>
        from rule in RulesBrokenBy(order).Prepend(null)
        from status in new OrderStatus?[] { null, order.Status }
        from customer in new[] { null, order.Customer }
        from channel in new[] { null, order.Channel }
        select new OrderFilter(status, customer, rule, channel);

    /// <summary>The rules that failed or need review. Warnings do not count.</summary>
    public static IEnumerable<string> RulesBrokenBy(Order order) => order.Lines
        .SelectMany(line => (line.Validation?.Findings ?? []).Concat(line.Sizing?.Findings ?? [])
            .Where(finding => finding.Severity != Severity.Warning)
            .Select(finding => finding.Rule)
            .Concat((line.Sizing?.Checks ?? []).Where(check => check.Verdict is Verdict.Fail or Verdict.Review).Select(check => check.Rule)))
        .Concat(order.Findings.Where(finding => finding.Severity != Severity.Warning).Select(finding => finding.Rule))
        .Distinct();
}
