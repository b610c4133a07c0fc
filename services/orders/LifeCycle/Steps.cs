using GearQuote.Contracts;
using GearQuote.Orders.Model;
using GearQuote.Orders.Submissions;
using GearQuote.Prices.Amounts;
using GearQuote.Texts.Results;

namespace GearQuote.Orders.LifeCycle;

/// <summary>What people and time may do to an order. Accepting or cancelling it again changes nothing.</summary>
internal static class Steps
{
    private const int MostRuns = 20;
    private const decimal HighestPrice = 1_000_000_000m;

    public static Decision Accept(StoredOrder stored, string? reason, Act act) =>
        QuoteAnswers.Accept(stored, reason, optionalLines: null, act);

    public static Decision Cancel(StoredOrder stored, string? reason, Act act) =>
        stored.Order.Status switch
        {
            OrderStatus.Cancelled => stored,
            OrderStatus.Accepted => NotNow(stored.Order, "cancelled"),
            _ => stored.Step("cancelled", OrderStatus.Cancelled, act, reason),
        };

    public static Decision Expire(StoredOrder stored, Act act) =>
        HasRunOut(stored, act) ? stored.Step("expired", OrderStatus.Expired, act) : stored;

    public static Decision Retry(StoredOrder stored, string? reason, Act act) =>
        stored.Order.Status == OrderStatus.Faulted
            ? RunAgain(stored, "retried", reason, act)
            : NotNow(stored.Order, "retried");

    /// <summary>Only a held order can be reviewed, and an order with a failed check is rejected, not held.</summary>
    public static Decision Review(StoredOrder stored, ReviewRequest review, Act act)
    {
        var order = stored.Order;
        if (Refusal.Of(ProblemsOf(review, order)) is { } refusal)
        {
            return refusal;
        }

        if (order.Status != OrderStatus.Review)
        {
            return NotNow(order, "reviewed");
        }

        if (review.Decision == ReviewDecision.Refuse)
        {
            var refused = order with
            {
                Findings = [.. order.Findings, new(OrderTexts.RefusedInReview, Severity.Error, review.Reason)],
            };
            return (stored with { Order = refused }).Step("refused", OrderStatus.Rejected, act, review.Reason);
        }

        if (!Money.IsCurrency(order.Currency))
        {
            var message = $"{order.Currency} is not an ISO 4217 currency, so the order cannot be quoted. Revise it.";
            return new Refusal(RefusalKind.Conflict, "currency", message);
        }

        // An order can be held twice, for an open point and then for a price. Prices given before still count.
        var earlier = (order.Approval?.Prices ?? []).Where(price => !RoundsToNothing(price, order));
        var prices = (review.Prices ?? []).UnionBy(earlier, price => price.Line).OrderBy(price => price.Line);
        var approved = order with
        {
            Approval = new Approval(act.By, act.At, review.Reason, [.. prices]),
            Discounts = review.Discounts is null ? order.Discounts : DiscountCheck.Sorted(review.Discounts),
        };
        return RunAgain(stored with { Order = approved }, "approved", review.Reason, act);
    }

    public static Refusal NotNow(Order order, string done) =>
        new(
            RefusalKind.Conflict,
            "status",
            $"The order's status is {order.Status.ToString().ToLowerInvariant()}, so it cannot be {done}."
        );

    private static bool RoundsToNothing(GivenPrice price, Order order) =>
        Money.Round(price.UnitPrice, Money.DecimalsOf(order.Currency)) == 0;

    private static bool HasRunOut(StoredOrder stored, Act act) => OrderDocuments.ExpiryOf(stored.Order) < act.At;

    private static Decision RunAgain(StoredOrder stored, string step, string? reason, Act act)
    {
        if (stored.Run >= MostRuns)
        {
            return new Refusal(
                RefusalKind.Conflict,
                "revision",
                $"A revision is run at most {MostRuns} times. Revise the order."
            );
        }

        var unjudged = stored.Order with { Findings = stored.IntakeFindings };
        var nextRun = stored with { Run = stored.Run + 1, Order = unjudged };
        return nextRun.Step(step, OrderStatus.Received, act, reason);
    }

    private static IEnumerable<FieldProblem> ProblemsOf(ReviewRequest review, Order order)
    {
        var lines = order.Lines.Count;
        if (string.IsNullOrWhiteSpace(review.Reason) || review.Reason.Length > OrderLimits.MaxReasonLength)
        {
            yield return new("reason", $"It must have from 1 to {OrderLimits.MaxReasonLength} characters.");
        }

        if (review is { Decision: ReviewDecision.Refuse, Prices.Count: > 0 })
        {
            yield return new("prices", "Prices go with an approval only.");
        }

        if (review is { Decision: ReviewDecision.Refuse, Discounts.Count: > 0 })
        {
            yield return new("discounts", "Discounts go with an approval only.");
        }

        foreach (var problem in DiscountCheck.Of(review.Discounts ?? [], lines))
        {
            yield return problem;
        }

        HashSet<int> priced = [];
        foreach (var (index, price) in (review.Prices ?? []).Index())
        {
            var isNamedAgain = !priced.Add(price.Line);
            if (price.Line < 1 || price.Line > lines || isNamedAgain)
            {
                yield return new(
                    $"prices[{index}].line",
                    $"It must be a line from 1 to {lines}, and each line may be named once."
                );
            }

            if (price.UnitPrice is <= 0 or > HighestPrice)
            {
                yield return new(
                    $"prices[{index}].unitPrice",
                    FormattableString.Invariant($"It must be above 0, and at most {HighestPrice}.")
                );
            }
            else if (RoundsToNothing(price, order))
            {
                yield return new(
                    $"prices[{index}].unitPrice",
                    $"It rounds to 0 {order.Currency}, which is never quoted."
                );
            }
        }
    }
}
