using GearQuote.Contracts;
using GearQuote.Orders.Model;
using GearQuote.Orders.Quotes;
using GearQuote.Platform.Fairness;
using GearQuote.Platform.Json;

namespace GearQuote.Orders.Outcomes;

/// <summary>
/// The first result of the current run settles an order. Repeats, and results of earlier runs and revisions, change
/// nothing.
/// </summary>
internal static class Settlement
{
    public static StoredOrder Settle(
        StoredOrder stored,
        OrderInProgress result,
        OrderStatus status,
        IReadOnlyList<OrderFinding> findings,
        Quotation? quote,
        Act act
    )
    {
        if (!Awaits(stored, result.Revision, result.Run))
        {
            return stored;
        }

        if (NewerFields.WereDropped(stored.Order, result))
        {
            return Outdated(stored, result, act);
        }

        // A service of an earlier release knows nothing of the order's own open points.
        if (status == OrderStatus.Quoted && stored.NeedsReview)
        {
            status = OrderStatus.Review;
            quote = null;
        }

        var differences = quote is null ? [] : Differences.Of(stored.Order, quote);
        var judged = stored.Order with
        {
            Lines = WithParticulars(result.Lines, stored.Order.Lines),
            Findings = [.. stored.IntakeFindings, .. findings, .. differences],
            Quote = quote,
        };
        var step = status switch
        {
            OrderStatus.Quoted => "quoted",
            OrderStatus.Review => "held",
            _ => "rejected",
        };
        return (stored with { Order = judged }).Step(step, status, act);
    }

    /// <summary>
    /// For a result that a service of an earlier release has had a part in, without all that it needed.
    /// </summary>
    public static StoredOrder Outdated(StoredOrder stored, OrderInProgress result, Act act) =>
        Awaits(stored, result.Revision, result.Run)
            ? Faulted(stored, "service-outdated", NewerFields.Outdated, act)
            : stored;

    public static StoredOrder Fault(StoredOrder stored, OrderFaulted fault, Act act)
    {
        if (!Awaits(stored, fault.Revision, fault.Run))
        {
            return stored;
        }

        var reason =
            $"The {fault.Service} service kept failing on this order ({fault.Error}). Its log has the details.";
        return Faulted(stored, "service-fault", reason, act);
    }

    private static StoredOrder Faulted(StoredOrder stored, string rule, string reason, Act act)
    {
        var faulted = stored.Order with { Findings = [.. stored.IntakeFindings, new(rule, Severity.Error, reason)] };
        return (stored with { Order = faulted }).Step("faulted", OrderStatus.Faulted, act, reason);
    }

    /// <summary>What the buyer said is taken from the order, so no service on the way can lose it.</summary>
    private static IReadOnlyList<OrderLine> WithParticulars(
        IReadOnlyList<OrderLine> judged,
        IReadOnlyList<OrderLine> own
    )
    {
        OrderLine[] lines =
        [
            .. judged.Select((line, index) => index < own.Count ? own[index].CopyParticularsTo(line) : line),
        ];
        return WorkSize.IsLarge(lines) ? lines : LazyJson.Written(lines);
    }

    private static bool Awaits(StoredOrder stored, int revision, int run) =>
        stored.Order.Status == OrderStatus.Received && stored.Order.Revision == revision && stored.Run == run;
}
