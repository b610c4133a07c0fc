using GearQuote.Contracts;
using GearQuote.Host.Terminal;
using GearQuote.Orders.Comments;
using GearQuote.Orders.Model;
using GearQuote.Prices.Amounts;
using GearQuote.Texts.Quotes;
using GearQuote.Texts.Speaking;
using static System.FormattableString;

namespace GearQuote.Host.Commands.Orders;

/// <summary>Orders as lines of text.</summary>
internal static class OrderView
{
    public static IEnumerable<string> Table(IReadOnlyList<Order> orders, bool hasMore)
    {
        string[] headings = ["Created (UTC)", "Status", "Customer", "Reference", "Revision", "Result"];
        List<string[]> rows = [headings, .. orders.Select(Cells)];
        var widths = headings.Select((_, column) => rows.Max(row => row[column].Length)).ToList();
        var lines = rows.Select(row =>
            string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd()
        );
        string[] more = hasMore ? ["There are more. Narrow the search, or raise --limit."] : [];
        return orders.Count == 0 && !hasMore ? ["No order matches."] : lines.Concat(more);
    }

    public static IEnumerable<string> Whole(Order order, IReadOnlyList<Comment> comments) =>
        [
            Invariant($"{order.Reference} of {order.Customer}: {Output.Name(order.Status)}, revision {order.Revision}"),
            .. Facts(order)
                .Where(fact => !string.IsNullOrEmpty(fact.Value))
                .Select(fact => $"  {fact.Label, -11} {fact.Value}"),
            .. FindingsAt(order, line: null),
            .. order.Lines.SelectMany((line, index) => Line(order, index)),
            "",
            .. order.History.Select(step => $"{Time(step.At)}  {step.Step} by {step.By}  {step.Reason}".TrimEnd()),
            .. comments.Select(comment => $"{Time(comment.At)}  comment by {comment.By}  {comment.Text}"),
        ];

    private static string[] Cells(Order order)
    {
        var rules = string.Join(", ", FailureCauses.RulesBrokenBy(order).Take(3));
        var result = order.Quote is { } quote ? $"{quote.Number}, {Amount(quote.Total, order)}" : rules;
        return
        [
            Time(order.CreatedAt),
            Output.Name(order.Status),
            order.Customer,
            order.Reference,
            Invariant($"{order.Revision}"),
            result,
        ];
    }

    private static (string Label, string? Value)[] Facts(Order order) =>
        [
            ("id", order.Id),
            ("quote", order.Quote is { } quote ? Invariant($"{quote.Number}, until {quote.ValidUntil:O}") : null),
            ("net", Amount(order.Quote?.Total, order)),
            ("gross", Amount(order.Quote?.Gross, order)),
            ("accepted", Amount(order.Acceptance?.Total, order)),
            ("deliver to", string.Join(", ", PartyWording.LinesOf(order.ShipTo, Languages.English))),
            ("invoice to", string.Join(", ", PartyWording.LinesOf(order.BillTo, Languages.English))),
            ("contact", string.Join(", ", PartyWording.LinesOf(order.Contact))),
            ("requested", Invariant($"{order.DeliveryDate:O}")),
            ("note", order.Note),
        ];

    private static IEnumerable<string> Line(Order order, int index)
    {
        var line = order.Lines[index];
        var price = order.Quote?.Lines.ElementAtOrDefault(index);
        string?[] parts =
        [
            Invariant($"Line {index + 1}: {line.Quantity} × {line.CanonicalCode ?? line.TypeCode}"),
            line.Optional == true ? "optional" : null,
            price is null ? null : $"{Amount(price.UnitPrice, order)} each",
            line.Note is null ? null : $"note: {line.Note}",
        ];
        var findings = (line.Validation?.Findings ?? []).Concat(line.Sizing?.Findings ?? []);
        var faults = findings.Where(finding => finding.Severity != Severity.Warning);
        return
        [
            "",
            string.Join(", ", parts.OfType<string>()),
            .. FindingsAt(order, index + 1),
            .. faults.Select(finding => Finding(finding.Severity, finding.Message)),
            .. (line.Validation?.Suggestions ?? []).Select(code => $"  did you mean: {code}"),
            .. (line.Sizing?.Alternatives ?? []).Select(other => $"  carries the load: {other.TypeCode}"),
        ];
    }

    private static IEnumerable<string> FindingsAt(Order order, int? line) =>
        order
            .Findings.Where(finding => finding.Line == line)
            .Select(finding => Finding(finding.Severity, finding.Message));

    private static string Finding(Severity severity, string message) => $"  {Output.Name(severity)}: {message}";

    private static string? Amount(decimal? amount, Order order) =>
        amount is null ? null : $"{Money.Format(amount.Value, Money.DecimalsOf(order.Currency))} {order.Currency}";

    private static string Time(DateTimeOffset at) => Invariant($"{at.UtcDateTime:yyyy-MM-dd HH:mm}");
}
