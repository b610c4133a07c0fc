using GearQuote.Contracts;
using GearQuote.Orders.Model;
using GearQuote.Orders.Submissions;

namespace GearQuote.Orders.Mending;

/// <summary>What mending does to one order.</summary>
internal static class Mends
{
    /// <summary>The lines that have the mistake and would change, counted from 1.</summary>
    public static List<int> LinesOf(Order order, MendRequest request)
    {
        if (order.Status is not (OrderStatus.Rejected or OrderStatus.Review))
        {
            return [];
        }

        var mistake = SearchTerms.Mistake(request.TypeCode);
        return
        [
            .. from line in order.Lines.Index()
            where FailureCauses.HasFailed(line.Item) && SearchTerms.Mistake(line.Item.TypeCode) == mistake
            where Changes(line.Item, request.To)
            select line.Index + 1,
        ];
    }

    /// <summary>
    /// A revision would hide that a part of a file could not be read, or undo an engineer's refusal. Null otherwise.
    /// </summary>
    public static string? Obstacle(Order order) =>
        order.Findings.FirstOrDefault(finding => finding.Severity == Severity.Error) is { } other
            ? $"It has another fault, and must be mended on its own: {other.Message}"
            : null;

    /// <summary>What its file left open stays open.</summary>
    public static Submission Revised(StoredOrder stored, MendRequest request, string by)
    {
        var order = stored.Order;
        var numbers = LinesOf(order, request).ToHashSet();
        var lines = order.Lines.Select(
            (line, index) => numbers.Contains(index + 1) ? Mend(line, request.To) : line.ToRequest()
        );
        var content = new OrderRequest
        {
            Customer = order.Customer,
            Reference = order.Reference,
            Currency = order.Currency,
            Lines = [.. lines],
        };
        return new Submission(order.CopyParticularsTo(content), order.Channel, by)
        {
            Findings = [.. stored.IntakeFindings.Where(finding => finding.Rule != LineNotes.Rule)],
        };
    }

    private static bool Changes(OrderLine line, Remedy remedy)
    {
        var isOtherCode = SearchTerms.Mistake(line.TypeCode) != SearchTerms.Mistake(remedy.TypeCode);
        return isOtherCode || OptionsFor(line, remedy).Any();
    }

    private static LineRequest Mend(OrderLine line, Remedy remedy)
    {
        var own = line.Options ?? new Dictionary<string, OptionValue>();
        var options = OptionsFor(line, remedy).UnionBy(own, option => option.Key).ToDictionary();
        return line.ToRequest() with { TypeCode = remedy.TypeCode, Options = options.Count == 0 ? null : options };
    }

    /// <summary>An option that the buyer has stated is replaced only where it is itself at fault.</summary>
    private static IEnumerable<KeyValuePair<string, OptionValue>> OptionsFor(OrderLine line, Remedy remedy)
    {
        var faults = (line.Validation?.Findings ?? []).Where(finding => finding.Severity != Severity.Warning);
        foreach (var (name, value) in remedy.Options ?? new Dictionary<string, OptionValue>())
        {
            var isStated = line.Options?.ContainsKey(name) == true;
            var isAtFault = isStated && line.Options![name] != value && faults.Any(fault => fault.Segment == name);
            if (!isStated || isAtFault)
            {
                yield return KeyValuePair.Create(name, value);
            }
        }
    }
}
